package mipc.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mipc.support.Numerals;

/** The means of some entries, over those that have a gap. It says so when that is not all of them. */
record Means(List<Entry> all) {
    List<Entry> counted() {
        return all.stream().filter(entry -> !Double.isNaN(entry.gap())).toList();
    }

    double of(ToDoubleFunction<Entry> figure) {
        return counted().stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    /** A star for an unproved optimum, and a count for missing runs. */
    String marks() {
        return (counted().stream().allMatch(Entry::proved) ? "" : "*")
                + (counted().size() == all.size() ? "" : " (" + counted().size() + "/" + all.size() + ")");
    }

    static String shown(double value, int decimals) {
        return Double.isNaN(value) ? "-" : Numerals.fixed(value, decimals);
    }
}
