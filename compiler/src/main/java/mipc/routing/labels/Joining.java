package mipc.routing.labels;

import static java.util.Objects.requireNonNull;

import mipc.base.support.IntList;
import org.jspecify.annotations.Nullable;

/** One thread's search for the backward labels that complete forward ones to cheap routes. */
final class Joining {

    private final Direction direction;
    private final Labelling backward;
    private final Label label;

    /** The backward label of the last route that was found. */
    private @Nullable LabelBatch batch;

    private int index;

    /** Hears of routes. */
    interface RouteSink {
        /** Gives the cost that further routes must be below. */
        double take(LabelBatch from, int index, double cost);
    }

    Joining(Direction direction, Labelling backward) {
        this.direction = direction;
        this.backward = backward;
        this.label = new Label(direction);
    }

    Label label() {
        return label;
    }

    /**
     * Joins the labels at the tail of an arc with those at its head, and gives the cost that routes must then be below.
     *
     * @param crossing only labels that reach this level with the arc are joined, unless it leads to the depot
     */
    double along(Labelling forward, int tail, int head, int crossing, double below, RouteSink sink) {
        int arc = tail * direction.size() + head;
        double use = direction.resources()[0].uses()[arc];
        boolean all = head == direction.depot()
                || direction.level(direction.resources()[0].least()[head]) >= crossing;
        double limit = below;
        for (int level = all ? 0 : Math.max(0, (int) (crossing - use * direction.scale()) - 1);
                level < forward.levelsDone();
                level++) {
            double rest = direction.costs()[arc]
                    + backward.floor(head, direction.lastLevelBeside(direction.start(level) + use));
            for (LabelBatch from = forward.batch(tail, level); from != null; from = from.earlier) {
                for (int k = 0; k < from.size && from.costs[k] + rest < limit; k++) {
                    if (label.travel(from, k, head)
                            && (all || direction.level(label.used[0]) >= crossing)
                            && label.remember(from, k, head)) {
                        double cost = complete(head, limit, false);
                        limit = cost < limit ? sink.take(from, k, cost) : limit;
                    }
                }
            }
        }
        return limit;
    }

    /** Whether the label, which has arrived at a vertex, is too dear for that to need a closer look. */
    boolean isHopeless(int head, double below) {
        return label.cost + backward.floor(head, direction.lastLevelBeside(label.used[0])) >= below;
    }

    /** The cost of the label's cheapest route, or with {@code any} of some route, if that is below a cost; or else that cost. */
    double complete(int head, double below, boolean any) {
        double best = below;
        int level = Math.min(backward.levelsDone() - 1, direction.lastLevelBeside(label.used[0]));
        for (; label.cost + backward.floor(head, level) < best; level--) {
            for (LabelBatch other = backward.batch(head, level); other != null; other = other.earlier) {
                for (int k = 0; k < other.size && label.cost + other.costs[k] < best; k++) {
                    double cost = label.joined(other, k, best);
                    if (cost < best) {
                        best = cost;
                        batch = other;
                        index = k;
                        if (any) {
                            return best;
                        }
                    }
                }
            }
        }
        return best;
    }

    /** The customers of the route that a forward label has just been completed to. */
    int[] stops(LabelBatch from, int position) {
        IntList stops = from.path(position);
        requireNonNull(batch).trace(index, stops);
        return stops.toArray();
    }
}
