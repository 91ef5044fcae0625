package mipc.solving.results;

import java.util.List;
import java.util.function.IntFunction;
import mipc.base.support.Numerals;

/**
 * The results of one variable or constraint, with a line for each member. A cell is a string or a number; a number that is
 * infinite or not known leaves it empty.
 */
record ResultTable(String name, List<String> headings, int size, IntFunction<List<Object>> lines) {

    /** A number as a cell shows it. */
    static String numeral(Object cell) {
        return cell instanceof Double number && Double.isFinite(number) ? Numerals.exact(number) : "";
    }
}
