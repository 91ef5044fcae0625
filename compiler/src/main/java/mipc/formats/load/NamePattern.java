package mipc.formats.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.support.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * How the names of one family hold their subscripts.
 *
 * @param stem what they begin with, which names the family
 */
record NamePattern(Style style, String stem, int arity) {
    /** The ways of writing subscripts. */
    enum Style {
        /** {@code x(1,2)} or {@code x[1,2]}; what follows the bracket is part of the stem. */
        BRACKETS,
        /** {@code x_1_2}. */
        UNDERSCORES,
        /** {@code x12}. */
        DIGITS,
        /** The whole name is the subscript, if there is one. */
        WHOLE
    }

    /** For maps. A record's own hash code takes a fortieth of a second to link. */
    String key() {
        return style.name() + arity + " " + stem;
    }

    /** The pattern of a name with brackets, or null. */
    static @Nullable NamePattern ofBrackets(String name) {
        int open = opening(name);
        int close = Math.max(name.lastIndexOf(')'), name.lastIndexOf(']'));
        if (open <= 0 || close < open) {
            return null;
        }
        return new NamePattern(
                Style.BRACKETS,
                trimmed(name.substring(0, open) + name.substring(close + 1)),
                inBrackets(name).size());
    }

    private static int opening(String name) {
        int round = name.indexOf('(');
        int square = name.indexOf('[');
        return round < 0 || (square >= 0 && square < round) ? square : round;
    }

    /** PuLP, Pyomo and JuMP leave underscores at the end of a name or a stem. */
    static String trimmed(String name) {
        int end = name.length();
        while (end > 1 && name.charAt(end - 1) == '_') {
            end--;
        }
        return name.substring(0, end);
    }

    /** The words between underscores, and between the commas that JuMP leaves. Underscores in front belong to the first. */
    static List<String> words(String name) {
        String text = trimmed(name);
        List<String> words = new ArrayList<>();
        int from = 0;
        for (int at = 1; at < text.length(); at++) {
            if ((text.charAt(at) == '_' || text.charAt(at) == ',') && (from > 0 || text.charAt(at - 1) != '_')) {
                words.add(text.substring(from, at));
                from = at + 1;
            }
        }
        words.add(text.substring(from));
        return words;
    }

    private static List<String> inBrackets(String name) {
        List<String> parts = new ArrayList<>();
        int close = Math.max(name.lastIndexOf(')'), name.lastIndexOf(']'));
        int from = opening(name) + 1;
        int depth = 0;
        boolean quoted = false;
        for (int at = from; at < close; at++) {
            char c = name.charAt(at);
            quoted = c == '\'' ? !quoted && name.indexOf(c, at + 1) > 0 : quoted;
            depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                parts.add(name.substring(from, at));
                from = at + 1;
            }
        }
        parts.add(name.substring(from, close));
        return parts;
    }

    /** The subscripts in a name of this family. */
    int[] members(String name, Members members) {
        List<String> parts =
                switch (style) {
                    case BRACKETS -> inBrackets(name);
                    case UNDERSCORES ->
                        arity == 1
                                ? List.of(trimmed(name).substring(stem.length() + 1))
                                : words(name)
                                        .subList(words(stem).size(), words(stem).size() + arity);
                    case DIGITS -> List.of(name.substring(stem.length()));
                    case WHOLE -> List.of(name);
                };
        // PuLP writes the pair ('a', 2) as x_('a',_2).
        boolean fromPython = style == Style.BRACKETS && name.charAt(opening(name) - 1) == '_';
        int[] tuple = new int[arity];
        for (int k = 0; k < arity; k++) {
            String part =
                    parts.get(k).substring(fromPython && k > 0 && parts.get(k).startsWith("_") ? 1 : 0);
            tuple[k] = member(part, members);
        }
        return tuple;
    }

    /** A numeral is a number only as a model would spell it, so 007 stays text. Between brackets, escapes and quotes are undone. */
    private int member(String part, Members members) {
        String text = style == Style.BRACKETS ? part.replace('~', '-') : part;
        double number = Numerals.parseExact(text);
        if (Double.isFinite(number)) {
            return members.of(number);
        }
        if (style == Style.BRACKETS && text.length() > 1 && text.startsWith("'") && text.endsWith("'")) {
            return members.of(text.substring(1, text.length() - 1).replace("''", "'"));
        }
        boolean escaped = style == Style.BRACKETS && text.contains("%") && text.matches("([^%+]|%\\p{XDigit}{2})*+");
        return members.of(escaped ? URLDecoder.decode(text, UTF_8) : text);
    }
}
