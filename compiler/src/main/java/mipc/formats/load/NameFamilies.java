package mipc.formats.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.Limits;
import mipc.base.support.Ascii;
import mipc.base.support.Numerals;
import mipc.formats.emit.spell.PortableNames;
import mipc.formats.load.NamePattern.Style;
import mipc.matrix.NameList;

/**
 * Sorts the names of a file's rows, or of its columns, into families.
 *
 * <pre>{@code
 * x(1,2), x[1,2], x_1_2       are of x, with two subscripts
 * ship_A_1, ship_B_1          are of ship: the stem is the words that names of one shape share, up to a number
 * C1 to C99                   are of C, since they are many; x1 and x2 alone are each a family
 * cost                        is a family of its own, unless there are too many such names
 * }</pre>
 */
final class NameFamilies {
    private static final int FEWEST_NUMBERED = 10;
    private static final int MOST_FAMILIES = 200;

    /** Names of one shape, whose pattern is settled when all have been seen. */
    private static final class Shape {
        NamePattern pattern;
        List<String> shared = List.of();
        int words;
        int count;

        Shape(NamePattern pattern) {
            this.pattern = pattern;
        }
    }

    private final NameList names;
    private final Map<String, Shape> shapes = new LinkedHashMap<>();

    /** Where the brackets of the last names open, if only their last byte closes any; else -1. */
    private int opening = -1;

    private NameFamilies(NameList names) {
        this.names = names;
    }

    /** The pattern of each name. {@code others} is the family of those that are too many to have one each. */
    static NamePattern[] of(NameList names, String others) {
        NameFamilies families = new NameFamilies(names);
        List<Shape> runs = new ArrayList<>();
        BitSet starts = new BitSet();
        Shape shape = null;
        for (int k = 0; k < names.size(); k++) {
            if (shape == null || shape.pattern.style() != Style.BRACKETS || !families.differsInDigits(k)) {
                Shape next = families.shape(names.get(k));
                families.opening = next.pattern.style() == Style.BRACKETS ? opening(names, k) : -1;
                if (!next.equals(shape)) {
                    runs.add(next);
                    starts.set(k);
                }
                shape = next;
            }
            shape.count++;
        }
        boolean tooMany = families.settle() > MOST_FAMILIES;
        NamePattern rest = new NamePattern(Style.WHOLE, others, 1);
        NamePattern[] patterns = new NamePattern[names.size()];
        starts.set(patterns.length);
        int from = 0;
        for (Shape run : runs) {
            int to = starts.nextSetBit(from + 1);
            Arrays.fill(patterns, from, to, run.pattern.style() == Style.WHOLE ? rest : run.pattern);
            for (int k = from; k < to && run.pattern.style() == Style.WHOLE && !tooMany; k++) {
                patterns[k] = new NamePattern(Style.WHOLE, names.get(k), 0);
            }
            from = to;
        }
        return patterns;
    }

    private static int opening(NameList names, int position) {
        byte[] bytes = names.bytes(position);
        int opening = -1;
        for (int at = names.end(position) - 2; at >= names.start(position); at--) {
            if (bytes[at] == ')' || bytes[at] == ']') {
                return -1;
            }
            opening = bytes[at] == '(' || bytes[at] == '[' ? at - names.start(position) : opening;
        }
        return opening;
    }

    /** Whether a name is the one before it with other numbers in its brackets, as most are. That is seen without a string. */
    private boolean differsInDigits(int position) {
        byte[] own = names.bytes(position);
        byte[] other = names.bytes(position - 1);
        int at = names.start(position);
        int end = names.end(position);
        int before = names.start(position - 1);
        int stop = names.end(position - 1);
        // The bytes that the two begin with need no look, but for the last that is no digit.
        int shared = names.sharedStart(position);
        while (shared > 0 && own[at + shared - 1] >= '0' && own[at + shared - 1] <= '9') {
            shared--;
        }
        int skipped = opening >= 0 && shared > opening + 1 && own[at + shared - 1] == ',' ? shared - 1 : 0;
        at += skipped;
        before += skipped;
        boolean inside = skipped > 0;
        while (at < end && before < stop && own[at] == other[before]) {
            int c = own[at++];
            before++;
            inside = c == '(' || c == '[' || (inside && c != ')' && c != ']');
            while (inside && at < end && own[at] >= '0' && own[at] <= '9') {
                at++;
            }
            while (inside && before < stop && other[before] >= '0' && other[before] <= '9') {
                before++;
            }
        }
        return at == end && before == stop;
    }

    private Shape shape(String name) {
        NamePattern bracketed = NamePattern.ofBrackets(name);
        if (bracketed != null && bracketed.arity() <= Limits.DIMENSION) {
            return shapes.computeIfAbsent(bracketed.key(), key -> new Shape(bracketed));
        }
        List<String> words = NamePattern.words(name);
        if (words.size() > 1 && words.size() <= Limits.DIMENSION && !name.startsWith(PortableNames.PREFIX)) {
            return underscored(words);
        }
        int stem = name.length();
        while (stem > 0 && Ascii.isDigit(name.charAt(stem - 1))) {
            stem--;
        }
        NamePattern pattern = stem > 0 && stem < name.length()
                ? new NamePattern(Style.DIGITS, name.substring(0, stem), 1)
                : new NamePattern(Style.WHOLE, "", 0);
        return shapes.computeIfAbsent(pattern.key(), key -> new Shape(pattern));
    }

    private Shape underscored(List<String> words) {
        StringBuilder key = new StringBuilder(words.get(0)).append(' ');
        int stem = words.size();
        for (int k = 1; k < words.size(); k++) {
            boolean numeric = !Double.isNaN(Numerals.parse(words.get(k)));
            key.append(numeric ? '#' : 'a');
            stem = numeric ? Math.min(stem, k) : stem;
        }
        Shape shape =
                shapes.computeIfAbsent(key.toString(), unused -> new Shape(new NamePattern(Style.UNDERSCORES, "", 0)));
        int shared = shape.count == 0 ? stem : 0;
        while (shared < shape.shared.size() && shape.shared.get(shared).equals(words.get(shared))) {
            shared++;
        }
        shape.shared = words.subList(0, shared);
        shape.words = words.size();
        return shape;
    }

    /** Gives each shape its pattern, and counts the families that the names without subscripts would make. */
    private long settle() {
        Map<String, Integer> arities = new HashMap<>();
        for (Shape shape : shapes.values()) {
            if (shape.words > shape.shared.size()) {
                // Where a member may hold an underscore, nothing tells the subscripts apart.
                arities.merge(
                        String.join("_", shape.shared),
                        shape.words - shape.shared.size(),
                        (a, b) -> a.equals(b) ? a : 1);
            }
        }
        long alone = 0;
        for (Shape shape : shapes.values()) {
            String stem = String.join("_", shape.shared);
            Style style = shape.pattern.style();
            if (shape.words > shape.shared.size()) {
                shape.pattern = new NamePattern(style, stem, requireNonNull(arities.get(stem)));
            } else if (style != Style.BRACKETS && (style != Style.DIGITS || shape.count < FEWEST_NUMBERED)) {
                shape.pattern = new NamePattern(Style.WHOLE, "", 0);
                alone += shape.count;
            }
        }
        return alone;
    }
}
