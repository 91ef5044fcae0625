package mipc.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.support.Ascii;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.tabular.Decimals;
import mipc.syntax.Scanner;

/** Tells instance files from MathProg data, and one instance format from another, by content. */
public final class InstanceFiles {
    private static final int HEAD = 1 << 14;

    private InstanceFiles() {}

    /** Whether a file is MathProg data: it is empty, begins with a data statement, or holds a {@code :=}. */
    public static boolean isMathProg(Source source) {
        String text = source.text();
        int start = Scanner.skipBlanks(source, 0);
        int end = start;
        while (end < text.length() && Ascii.isLetter(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        if (word.equals("data") || word.equals("end")) {
            return text.startsWith(";", Scanner.skipBlanks(source, end));
        }
        return start == text.length()
                || text.lastIndexOf(":=", HEAD) >= start
                || ((word.equals("set") || word.equals("param"))
                        && end < text.length()
                        && ",;".indexOf(text.charAt(end)) < 0);
    }

    /** The one instance of a file, or the one that the options name. */
    public static Instance read(Source source, InstanceOptions options, Monitor monitor) {
        List<Instance> all = readAll(source, options, monitor);
        if (all.size() > 1) {
            throw RoutingProblem.CHOOSE_INSTANCE.failure(
                    source.name() + " holds " + all.size() + " instances", names(all));
        }
        return all.get(0);
    }

    public static List<Instance> readAll(Source source, InstanceOptions options, Monitor monitor) {
        String head = source.text().substring(0, Math.min(HEAD, source.text().length()));
        List<Instance> all = VrplibReader.recognises(head)
                ? List.of(new VrplibReader(source, options, monitor).read())
                : OrLibraryReader.recognises(source)
                        ? OrLibraryReader.read(source, options)
                        : List.of(CsvInstances.read(source, options, monitor));
        String wanted = options.name();
        List<Instance> chosen = all.stream()
                .filter(instance -> wanted == null || instance.name().equalsIgnoreCase(OrLibraryReader.stem(wanted)))
                .toList();
        if (chosen.isEmpty()) {
            throw RoutingProblem.CHOOSE_INSTANCE.failure(
                    source.name() + " has no instance '" + wanted + "'", names(all));
        }
        return chosen;
    }

    private static String names(List<Instance> instances) {
        return instances.stream().map(Instance::name).collect(Collectors.joining(", "));
    }

    /** The words of a line; a semicolon separates them as a blank does. */
    static List<Span> words(Span line) {
        List<Span> words = new ArrayList<>();
        for (Span word : line.words()) {
            int from = word.start();
            for (int at = from; at <= word.end(); at++) {
                if (at == word.end() || word.source().text().charAt(at) == ';') {
                    if (at > from) {
                        words.add(word.source().span(from, at));
                    }
                    from = at + 1;
                }
            }
        }
        return words;
    }

    /** A word's value, with a point or a comma as its decimal mark; NaN if it is no number. */
    static double peek(Span word) {
        return Numerals.parse(word.text().replace(',', '.').replace('\u2212', '-'));
    }

    static double number(Span word) {
        double value = Decimals.ofWord(word);
        if (!Double.isFinite(value)) {
            throw Problem.EXPECTED.at(word, "a number", "'" + word.text() + "'");
        }
        return value;
    }

    static int count(Span word, String what) {
        double value = number(word);
        if (value != (int) value || value < 0) {
            throw Problem.EXPECTED.at(word, what, "'" + word.text() + "'");
        }
        return (int) value;
    }

    /** Refuses a list of the wrong length, at its first extra value or at its end. */
    static void requireCount(List<Span> values, double wanted, String what, Span heading) {
        if (values.size() != wanted) {
            Span place = values.size() > wanted
                    ? values.get((int) wanted)
                    : values.isEmpty() ? heading : values.get(values.size() - 1);
            throw RoutingProblem.VALUE_COUNT.at(place, what, Numerals.count(values.size()), Numerals.count(wanted));
        }
    }
}
