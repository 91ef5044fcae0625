package mipc.routing;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import mipc.base.source.Span;
import mipc.base.tables.TableCell;

/**
 * A column of an instance's table, or a keyword or section of its file, that a model may take as a parameter.
 *
 * @param cells one for each vertex, or a single one for a keyword; none if no parameter could hold the values
 * @param numbers the number in a cell, or NaN
 * @param rules what it says of times or vehicles
 */
public record InstanceField(
        String name,
        Span place,
        Weight weight,
        List<TableCell> cells,
        ToDoubleFunction<TableCell> numbers,
        List<RuleData> rules) {
    /** What it would mean to do without a field. */
    public enum Weight {
        /** Nothing, since mipc has read it too. */
        READ,
        /** It is of an unknown kind. */
        UNKNOWN,
        /** It may hold the demands. */
        AMOUNT,
        /** It states a rule, such as a time window. */
        LIMIT
    }

    /** One that only the built-in parts for times and vehicles can take. */
    public static InstanceField ofRules(String name, Span place, Weight weight, List<RuleData> rules) {
        return new InstanceField(name, place, weight, List.of(), cell -> Double.NaN, rules);
    }

    /** Whether a model that goes without its rules has another problem. */
    boolean statesLimit() {
        return rules.stream().anyMatch(rule -> rule.parameter().isLimit());
    }

    /** A name without its unit, blanks, punctuation and letter case. */
    public static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|\\[.*]|[^\\p{L}\\d]", "");
    }

    /** The name that a parameter would need. */
    String parameterName() {
        return name.replaceAll("\\(.*\\)|\\[.*]|_SECTION$", "").strip().replaceAll("\\W+", "_");
    }

    boolean isColumn() {
        return cells.size() > 1 && !name.endsWith("_SECTION");
    }

    public static boolean holdsNumbers(List<TableCell> cells) {
        return cells.stream().anyMatch(cell -> !cell.isEmpty())
                && cells.stream().allMatch(cell -> cell.isEmpty() || cell.text().matches("[-+\\d.,eE]+"));
    }
}
