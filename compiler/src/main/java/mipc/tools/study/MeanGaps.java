package mipc.tools.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mipc.base.support.Numerals;

/** The means of some entries, over those that have a gap. It says so when that is not all of them. */
record MeanGaps(List<ResultRow> all) {
    List<ResultRow> counted() {
        return all.stream().filter(entry -> !Double.isNaN(entry.gap())).toList();
    }

    double of(ToDoubleFunction<ResultRow> figure) {
        return counted().stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    /** A star for an unproved optimum, and a count for missing runs. */
    String marks() {
        return (counted().stream().allMatch(ResultRow::proved) ? "" : "*")
                + (counted().size() == all.size() ? "" : " (" + counted().size() + "/" + all.size() + ")");
    }

    static String shown(double value, int decimals) {
        return Double.isNaN(value) ? "-" : Numerals.fixed(value, decimals);
    }
}
