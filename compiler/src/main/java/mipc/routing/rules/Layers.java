package mipc.routing.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.base.support.IntList;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;

/**
 * Reads a variable {@code z[i,j,h]} that splits each arc by position or by load, after Picard and Queyranne. Each row that
 * conserves it at a customer is a node of a layered graph, and every route is a path through those nodes.
 */
final class Layers {
    /** In the place of a node: the depot, and an end that no row conserves. */
    private static final int DEPOT = -1;

    private static final int OPEN = -2;

    private final Routing routing;
    private final ArcFamily arcs;
    private final Map<Integer, LayerArc> members = new HashMap<>();
    private final Map<Integer, Integer> counts = new HashMap<>();
    private final Set<Integer> split = new HashSet<>();

    /** The customer of each node. */
    private final IntList nodes = new IntList();

    /** A column, with the vertices and the nodes at its ends. */
    private record LayerArc(int from, int to, int[] ends) {}

    private Layers(Routing routing, ArcFamily arcs) {
        this.routing = routing;
        this.arcs = arcs;
    }

    /** The most load that a route can have; infinite if the variable is of another kind, or allows a cycle. */
    static double mostLoad(Routing routing, Matrix matrix, ColumnRanges ranges, ArcFamily arcs, String name) {
        Layers layers = new Layers(routing, arcs);
        for (int column = 0; column < matrix.columnCount(); column++) {
            if (matrix.columns().block(column).family().name().equals(name) && !ranges.isZero(column)) {
                int[] subscripts = matrix.columns().subscripts(column);
                int from = routing.vertex(subscripts[0]);
                int to = routing.vertex(subscripts[1]);
                if (from < 0 || to < 0 || arcs.column(from, to) < 0 || ranges.lower()[column] < 0) {
                    return Double.POSITIVE_INFINITY;
                }
                layers.members.put(column, new LayerArc(from, to, new int[] {
                    from == routing.depot() ? DEPOT : OPEN, to == routing.depot() ? DEPOT : OPEN
                }));
                layers.counts.merge(arcs.column(from, to), 1, Integer::sum);
            }
        }
        Inequality.forEach(matrix, row -> layers.read(row, ranges));
        return layers.isWhole() ? layers.longestPath() : Double.POSITIVE_INFINITY;
    }

    private void read(Inequality row, ColumnRanges ranges) {
        if (row.sign() < 0 || row.limit() != 0 || row.block().lower().get(row.row()) != 0) {
            return;
        }
        int[] own = row.terms(members::containsKey);
        int[] others = row.terms(column -> !members.containsKey(column) && !ranges.isZero(column));
        if (others.length == 1 && arcs.has(row.column(others[0]))) {
            int arc = row.column(others[0]);
            if (own.length == counts.getOrDefault(arc, 0)
                    && Arrays.stream(own)
                            .allMatch(term -> row.weight(term) == -row.weight(others[0])
                                    && arcs.column(member(row, term).from, member(row, term).to) == arc)) {
                split.add(arc);
            }
        } else if (others.length == 0 && own.length > 0) {
            LayerArc first = member(row, own[0]);
            if (!conserves(row, own, first.to, row.weight(own[0]))) {
                conserves(row, own, first.from, -row.weight(own[0]));
            }
        }
    }

    private LayerArc member(Inequality row, int term) {
        return requireNonNull(members.get(row.column(term)));
    }

    /** Makes a node of a row in which the columns into a customer have one weight, and those out of it the opposite. */
    private boolean conserves(Inequality row, int[] terms, int customer, double entering) {
        for (int term : terms) {
            LayerArc arc = member(row, term);
            boolean enters = row.weight(term) == entering;
            if (Math.abs(row.weight(term)) != Math.abs(entering)
                    || (enters ? arc.to : arc.from) != customer
                    || arc.ends[enters ? 1 : 0] != OPEN) {
                return false;
            }
        }
        Arrays.stream(terms)
                .forEach(term -> member(row, term).ends[row.weight(term) == entering ? 1 : 0] = nodes.size());
        nodes.add(customer);
        return true;
    }

    private boolean isWhole() {
        return members.values().stream().allMatch(arc -> arc.ends[0] != OPEN && arc.ends[1] != OPEN)
                && IntStream.range(0, routing.size() * routing.size())
                        .map(k -> arcs.column(k / routing.size(), k % routing.size()))
                        .allMatch(column -> column < 0 || split.contains(column));
    }

    private double longestPath() {
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, nodes.size()).forEach(graph::addVertex);
        members.values().stream()
                .filter(arc -> arc.ends[0] != DEPOT && arc.ends[1] != DEPOT)
                .forEach(arc -> graph.addEdge(arc.ends[0], arc.ends[1]));
        double[] loads = new double[nodes.size()];
        try {
            new TopologicalOrderIterator<>(graph)
                    .forEachRemaining(node -> loads[node] = routing.demands()[nodes.get(node)]
                            + Graphs.predecessorListOf(graph, node).stream()
                                    .mapToDouble(before -> loads[before])
                                    .max()
                                    .orElse(0));
        } catch (NotDirectedAcyclicGraphException cycle) {
            return Double.POSITIVE_INFINITY;
        }
        return Arrays.stream(loads).max().orElse(Double.POSITIVE_INFINITY);
    }
}
