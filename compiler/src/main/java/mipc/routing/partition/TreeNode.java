package mipc.routing.partition;

import java.util.List;
import java.util.stream.Stream;
import mipc.routing.labels.Route;
import mipc.routing.master.FleetGraphs;
import mipc.routing.master.RoutePool;
import mipc.routing.master.RouteRow;
import org.jspecify.annotations.Nullable;

/**
 * A part of the search: the solutions that keep to some branching decisions.
 *
 * @param graphs without the arcs that the decisions or reduced costs rule out
 * @param rows those of the model, the cuts and the decisions
 * @param columns routes to begin with
 * @param pool all routes that matter, once they have been listed
 * @param failedGap the least gap at which there were too many to list
 */
record TreeNode(
        double bound,
        FleetGraphs graphs,
        List<RouteRow> rows,
        List<Route> columns,
        @Nullable RoutePool pool,
        double failedGap) {

    TreeNode with(RouteRow decision) {
        if (decision instanceof RouteRow.EdgeRow edge && edge.upper() == 0) {
            return new TreeNode(
                    bound, graphs.without(edge), rows, columns, pool == null ? null : pool.admittedBy(edge), failedGap);
        }
        List<RouteRow> more = Stream.concat(rows.stream(), Stream.of(decision)).toList();
        return new TreeNode(bound, graphs, more, columns, pool == null ? null : pool.admittedBy(decision), failedGap);
    }
}
