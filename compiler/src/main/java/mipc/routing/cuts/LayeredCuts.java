package mipc.routing.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mipc.base.system.Deadline;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.LayeredGraph;
import mipc.solving.cuts.Separator;
import mipc.solving.cuts.Separator.Cut;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jspecify.annotations.Nullable;

/**
 * Separates (4.47): in the layered graph with capacities z, a flow of 1 goes from the depot to the copies of each customer.
 *
 * <pre>{@code
 * customer k has copies at the positions 1 to Q, which are merged into one target
 * the maximum flow from the depot to that target is 0.6
 * the arcs of its minimum cut give the row: their z add up to at least 1
 * }</pre>
 */
final class LayeredCuts implements Separator {
    private static final int DEPOT = -1;
    private static final int TARGET = -2;

    private final Family family = CutFamily.LAYERED.rows();
    private final Routing routing;
    private final List<LayeredGraph.Arc> arcs;
    private int numbered;

    LayeredCuts(Routing routing, Matrix matrix) {
        this.routing = routing;
        this.arcs = LayeredGraph.ofPositions(routing, matrix).stream()
                .filter(arc -> arc.to() != routing.depot())
                .toList();
        if (arcs.isEmpty()) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    "--cuts layered", "position variables z[i,j,h], as in pq and cvrp-pq");
        }
    }

    @Override
    public Family family() {
        return family;
    }

    @Override
    public List<Cut> quickly(double[] values, Deadline deadline) {
        List<LayeredGraph.Arc> support =
                arcs.stream().filter(arc -> values[arc.column()] > 1e-9).toList();
        List<Cut> cuts = new ArrayList<>();
        for (int customer : routing.instance().customers()) {
            if (deadline.hasPassed()) {
                break;
            }
            // The arcs are reversed, so that the minimum cut lies close to the customer and its row is short.
            SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> graph =
                    new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
            graph.addVertex(DEPOT);
            graph.addVertex(TARGET);
            for (LayeredGraph.Arc arc : support) {
                int head = head(arc, customer);
                int tail = tail(arc, customer);
                if (tail != TARGET) {
                    graph.addVertex(head);
                    graph.addVertex(tail);
                    DefaultWeightedEdge parallel = graph.getEdge(head, tail);
                    graph.setEdgeWeight(
                            parallel == null ? graph.addEdge(head, tail) : parallel,
                            values[arc.column()] + (parallel == null ? 0 : graph.getEdgeWeight(parallel)));
                }
            }
            EdmondsKarpMFImpl<Integer, DefaultWeightedEdge> flow = new EdmondsKarpMFImpl<>(graph);
            if (flow.calculateMinCut(TARGET, DEPOT) < 1 - VIOLATED) {
                Set<Integer> side = flow.getSourcePartition();
                int[] columns = arcs.stream()
                        .filter(arc -> side.contains(head(arc, customer)) && !side.contains(tail(arc, customer)))
                        .mapToInt(LayeredGraph.Arc::column)
                        .toArray();
                cuts.add(new Cut(family, ++numbered, columns, 1, Double.POSITIVE_INFINITY));
            }
        }
        return cuts;
    }

    private int head(LayeredGraph.Arc arc, int customer) {
        return arc.to() == customer ? TARGET : arc.position() * routing.size() + arc.to();
    }

    private int tail(LayeredGraph.Arc arc, int customer) {
        return arc.from() == routing.depot()
                ? DEPOT
                : arc.from() == customer ? TARGET : arc.tail() * routing.size() + arc.from();
    }

    /** The maximum flows are exact already, if there was time for all. */
    @Override
    public @Nullable List<Cut> exactly(double[] values, Deadline deadline) {
        return deadline.hasPassed() ? null : List.of();
    }
}
