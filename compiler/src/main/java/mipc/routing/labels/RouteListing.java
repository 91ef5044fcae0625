package mipc.routing.labels;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import mipc.base.support.IntList;
import mipc.base.system.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Lists the elementary routes below a reduced cost, after Baldacci, Christofides and Mingozzi (2008), Mathematical Programming
 * 115(2). Paths grow by one customer in each round, and only if some backward label completes them cheaply enough.
 *
 * <p>A path gives way to one through the same customers that truly costs no more. Its reduced cost may be higher, but a solution
 * that is better than the incumbent stays so with that path, and so has no route above the limit.
 */
final class RouteListing {

    private final RouteGraph graph;
    private final Direction direction;
    private final Labelling backward;
    private final double below;
    private final SearchBudget budget;

    /** A path's key has a bit for each vertex, and then one for each set of arcs that tells routes apart. */
    private final int words;

    private final Map<Integer, BitSet> marks = new HashMap<>();
    private final BitSet marked = new BitSet();
    private final AtomicInteger labels = new AtomicInteger();

    RouteListing(
            RouteGraph graph,
            Direction direction,
            Labelling backward,
            double below,
            List<int[]> apart,
            SearchBudget budget) {
        this.graph = graph;
        this.direction = direction;
        this.backward = backward;
        this.below = below;
        this.budget = budget;
        this.words = (graph.size() + apart.size()) / Long.SIZE + 1;
        for (int k = 0; k < apart.size(); k++) {
            for (int arc : apart.get(k)) {
                marks.computeIfAbsent(arc, unmarked -> new BitSet()).set(graph.size() + k);
                marked.set(arc);
            }
        }
    }

    @Nullable
    List<Route> run(int mostLabels) {
        List<Route> routes = new ArrayList<>();
        PathTable[] round = new PathTable[graph.size()];
        Arrays.setAll(round, vertex -> new PathTable(vertex, words, false));
        round[graph.depot()].offer(new Label(direction), new long[words], 0, null, 0);
        for (int before = -1; labels.get() > before; ) {
            before = labels.get();
            PathTable[] last = round;
            PathTable[] next = new PathTable[graph.size()];
            Workers.run(next.length, budget.threadsFor(100L * before), () -> {
                Joining joining = new Joining(direction, backward);
                return head -> next[head] = extend(last, head, joining, mostLabels);
            });
            if (labels.get() > mostLabels || !budget.suffices()) {
                return null;
            }
            LabelBatch home = next[graph.depot()].labels();
            for (int index = 0; index < home.size; index++) {
                IntList stops = home.path(index);
                routes.add(graph.route(Arrays.copyOf(stops.items(), stops.size() - 1)));
            }
            next[graph.depot()] = new PathTable(graph.depot(), words, false);
            round = next;
        }
        return routes;
    }

    private PathTable extend(PathTable[] last, int head, Joining joining, int mostLabels) {
        PathTable found = new PathTable(head, words, head == graph.depot());
        Label label = joining.label();
        long[] key = new long[words];
        for (int tail : direction.tails()[head]) {
            int arc = graph.arc(tail, head);
            LabelBatch from = last[tail].labels();
            long[] keys = last[tail].keys();
            int before = found.labels().size;
            for (int index = 0, size = graph.arcs().get(arc) ? from.size : 0; index < size; index++) {
                label.comparisons++;
                if ((keys[index * words + (head >> 6)] >>> head & 1) != 0
                        || !label.travel(from, index, head)
                        || joining.isHopeless(head, below)) {
                    continue;
                }
                label.remember(from, index, head);
                label.memory = direction.neighbourhoods().ofSet(keys, index * words, head);
                if (joining.complete(head, below, true) < below) {
                    System.arraycopy(keys, index * words, key, 0, words);
                    arrive(label, key, arc);
                    found.offer(label, key, last[tail].cost(index) + graph.costs()[arc], from, index);
                }
            }
            if (labels.addAndGet(found.labels().size - before) > mostLabels || !budget.spend(label, 0)) {
                break;
            }
        }
        return found;
    }

    private void arrive(Label label, long[] key, int arc) {
        int head = arc % graph.size();
        if (head != graph.depot()) {
            label.visit(head);
            key[head >> 6] |= 1L << head;
        }
        if (marked.get(arc)) {
            requireNonNull(marks.get(arc)).stream().forEach(bit -> key[bit >> 6] |= 1L << bit);
        }
    }
}
