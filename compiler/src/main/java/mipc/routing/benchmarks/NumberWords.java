package mipc.routing.benchmarks;

import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.TableCell;
import mipc.routing.InstanceField;
import mipc.routing.RoutingProblem;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleValues;

/** The words of a file that lists numbers between blanks, as the formats of OR-Library and VRPLIB do. */
final class NumberWords {
    private NumberWords() {}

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

    /** Numbers from 0 up. */
    static RuleValues amounts(List<Span> words) {
        double[] numbers = words.stream().mapToDouble(NumberWords::number).toArray();
        for (int k = 0; k < numbers.length; k++) {
            if (numbers[k] < 0) {
                throw Problem.EXPECTED.at(
                        words.get(k), "a number from 0 up", "'" + words.get(k).text() + "'");
            }
        }
        return new RuleValues(numbers, words, false);
    }

    static InstanceField field(
            String name, Span place, InstanceField.Weight weight, List<Span> values, List<RuleData> rules) {
        return new InstanceField(
                name,
                place,
                weight,
                values.stream()
                        .map(word -> TableCell.untyped(word.text(), word.text(), word))
                        .toList(),
                cell -> Decimals.ofWord(cell.span()),
                rules);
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
