package mipc.pipeline.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mipc.base.support.Json;
import mipc.base.support.Numerals;

/**
 * Changes that together give an infeasible model a solution, as a solve has shown.
 *
 * @param least whether it is one change, and no smaller one of that number would do
 */
record Repair(List<Change> changes, boolean least) {
    /** A number that stands out from its neighbours is the likely mistake. Otherwise the smallest change comes first. */
    static final Comparator<Repair> ORDER = Comparator.comparing(
                    (Repair repair) -> Double.isNaN(repair.changes.get(0).neighbour()))
            .thenComparingDouble(repair -> repair.changes.get(0).size());

    private static final int CHANGES_SHOWN = 5;

    /** The lines of a report for some repairs of one change each, or for one of several. */
    static List<String> lines(List<Repair> repairs) {
        if (repairs.isEmpty()) {
            return List.of("mipc found no change that gives a solution, among those that it tried.");
        }
        List<Change> first = repairs.get(0).changes;
        List<String> lines = new ArrayList<>(List.of(
                first.size() > 1
                        ? "No single change was found. These together give a solution, which mipc has checked:"
                        : repairs.size() > 1
                                ? "Any one of these changes gives a solution, which mipc has checked:"
                                : "This change gives a solution, which mipc has checked:"));
        for (Repair repair : repairs) {
            repair.changes.stream()
                    .limit(CHANGES_SHOWN)
                    .forEach(change -> lines.add("  " + change.describe(repair.least)));
        }
        if (first.size() > CHANGES_SHOWN) {
            lines.add("  and " + Numerals.count(first.size() - CHANGES_SHOWN) + " more, which --json lists");
        }
        return lines;
    }

    Json.JsonObject fields() {
        return Json.object("changes", changes.stream().map(Change::fields).toList())
                .with("least", least);
    }
}
