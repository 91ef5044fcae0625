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
 */
public record InstanceField(
        String name, Span place, Weight weight, List<TableCell> cells, ToDoubleFunction<TableCell> numbers) {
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
