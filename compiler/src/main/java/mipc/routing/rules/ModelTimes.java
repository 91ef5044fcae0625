package mipc.routing.rules;

import java.util.List;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.Timetable;

/**
 * Reads the time windows that a user's model states in rows of its own: a variable {@code t[j]} that grows along each used arc, and has
 * bounds. This guides the search for routes and proves nothing, since the model's rows judge those routes in the end.
 */
public final class ModelTimes {
    private ModelTimes() {}

    /** The problem with the times of the first such variable that limits routes, unless it has times already. */
    public static Routing addTo(Routing routing, Matrix matrix) {
        List<Family> families = matrix.columns().blocks().stream()
                .map(ColumnBlock::family)
                .filter(family -> family.arity() == 1 && family.span().source().path() != null)
                .distinct()
                .toList();
        if (families.isEmpty() || routing.limitsTimes()) {
            return routing;
        }
        ColumnRanges ranges = ColumnRanges.of(matrix);
        ArcFamily arcs = new ArcFamily(routing, matrix, ranges, "x");
        for (Family family : families) {
            Timetable times = Potentials.read(routing, matrix, ranges, arcs, family.name())
                    .asTimes(routing);
            if (times != null) {
                return routing.withRules(times, routing.fleet());
            }
        }
        return routing;
    }
}
