package mipc.solving.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.solving.solver.Iis;
import org.jspecify.annotations.Nullable;

/**
 * How the search for an IIS of an infeasible matrix ended.
 *
 * @param iis null if none was found in time, or if the search failed
 * @param failure why it failed, if it did. The verdict stands without its explanation
 */
public record IisSearch(
        Matrix matrix, @Nullable Iis iis, @Nullable Failure failure) {
    private static final double SECONDS = 20;
    private static final int LINES = 40;

    public static IisSearch of(Matrix matrix, Deadline deadline) {
        try {
            return new IisSearch(matrix, Iis.find(matrix, deadline.within(SECONDS)), null);
        } catch (Failure failure) {
            return new IisSearch(matrix, null, failure);
        }
    }

    /** For a matrix whose bounds mipc has set, and which its user would not know. */
    public IisSearch withoutBounds() {
        return iis == null
                ? this
                : new IisSearch(matrix, new Iis(iis.rows(), List.of(), iis.needsIntegrality(), iis.minimal()), null);
    }

    /** The lines of a report. */
    public List<String> describe() {
        if (iis == null) {
            return List.of(
                    failure == null
                            ? "No small set of conflicting rows was found in time."
                            : "No conflict could be looked for: "
                                    + failure.first().text() + ".");
        }
        List<String> entries = Stream.concat(
                        iis.rows().stream().map(row -> RowWording.asWritten(matrix, row)),
                        iis.columns().stream()
                                .filter(column -> column < matrix.ownColumns())
                                .map(column -> RowWording.bounds(matrix, column)))
                .distinct()
                .toList();
        List<String> lines =
                new ArrayList<>(List.of("These cannot hold together" + (iis.needsIntegrality() ? " in integers" : "")
                        + (iis.minimal() ? ":" : " (time ran out before the set was smallest):")));
        entries.stream().limit(LINES).forEach(entry -> lines.add("  " + entry));
        if (entries.size() > LINES) {
            lines.add("  and " + Numerals.count(entries.size() - LINES) + " more");
        }
        if (iis.rows().stream()
                .anyMatch(row -> matrix.rows().block(row).family().statesFormula())) {
            lines.add("The rows for these use the bounds that other rows imply, so those may be part of the conflict.");
        }
        return lines;
    }
}
