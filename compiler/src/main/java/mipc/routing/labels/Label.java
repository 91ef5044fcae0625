package mipc.routing.labels;

import org.jspecify.annotations.Nullable;

/** One thread's label under construction: a path from the depot, as far as it matters to the rest of a route. */
final class Label {

    double cost;

    /** The amount of each resource. With a shift, two more follow: its least duration, and how long before the end of time it must begin. */
    final double[] used;

    long memory;
    final long[] state;

    /** How many labels it has been compared with, which measures the work of a search. */
    long comparisons;

    private final Direction direction;
    private final ArcResource[] resources;
    private final RouteGraph.@Nullable ShiftLimit shift;

    /** What its amounts and those of a label of the other direction may add up to. */
    private final double[] limits;

    /** It begins at the depot. */
    Label(Direction direction) {
        this.direction = direction;
        this.resources = direction.resources();
        this.shift = direction.shift();
        this.used = new double[resources.length + (shift == null ? 0 : 2)];
        this.limits = new double[used.length];
        for (int k = 0; k < resources.length; k++) {
            limits[k] = resources[k].limit();
        }
        if (shift != null) {
            limits[resources.length] = shift.longest();
            limits[resources.length + 1] = shift.longest() + limits[shift.resource()];
        }
        this.state = new long[direction.prices().words()];
    }

    /** Becomes a stored label after one more arc, as far as its cost and its resources go. False if those do not allow the arc. */
    boolean travel(LabelBatch from, int index, int head) {
        int arc = from.vertex * direction.size() + head;
        for (int k = 0; k < resources.length; k++) {
            ArcResource resource = resources[k];
            double amount = from.used[index * used.length + k] + resource.uses()[arc];
            if (amount > resource.most()[head]) {
                return false;
            }
            used[k] = amount < resource.least()[head] ? resource.least()[head] : amount;
        }
        cost = from.costs[index] + direction.costs()[arc];
        return shift == null || lasts(shift, from.used, index * used.length + resources.length, arc, head);
    }

    /** Waiting counts as far as a later start cannot avoid it. */
    private boolean lasts(RouteGraph.ShiftLimit limit, double[] before, int at, int arc, int head) {
        ArcResource time = resources[limit.resource()];
        double direct = before[at] + time.uses()[arc];
        used[resources.length] = Math.max(direct, before[at + 1] - time.limit() + time.least()[head]);
        used[resources.length + 1] = Math.max(before[at + 1], direct + time.limit() - time.most()[head]);
        return used[resources.length] <= limit.longest();
    }

    /** Takes what it still remembers after that arc. False if it remembers the head. */
    boolean remember(LabelBatch from, int index, int head) {
        memory = direction.neighbourhoods().carried(from.memories[index], from.vertex, head);
        int masks = (from.vertex * direction.size() + head) * state.length;
        long[] memories = direction.memories();
        for (int word = 0; word < state.length; word++) {
            state[word] = from.states[index * state.length + word] & memories[masks + word];
        }
        return (memory & 1) == 0;
    }

    /** Serves the customer that it has arrived at. */
    void visit(int customer) {
        memory |= 1;
        cost += direction.prices().visit(customer, state);
    }

    /** Becomes a stored label. */
    void copy(LabelBatch from, int index) {
        cost = from.costs[index];
        memory = from.memories[index];
        for (int k = 0; k < used.length; k++) {
            used[k] = from.used[index * used.length + k];
        }
        for (int word = 0; word < state.length; word++) {
            state[word] = from.states[index * state.length + word];
        }
    }

    /** Whether one of some labels at its vertex, which ascend in cost, can go on in every way that it can, and at no higher cost. */
    boolean isDominatedIn(LabelBatch batch) {
        double[] costs = batch.costs;
        long[] memories = batch.memories;
        long forgotten = ~memory;
        double own = cost;
        int index = 0;
        for (int size = batch.size; index < size && costs[index] <= own; index++) {
            if ((memories[index] & forgotten) == 0 && isDominatedBy(batch, index)) {
                comparisons += index;
                return true;
            }
        }
        comparisons += index;
        return false;
    }

    private boolean isDominatedBy(LabelBatch batch, int index) {
        for (int k = 0; k < used.length; k++) {
            if (batch.used[index * used.length + k] > used[k]) {
                return false;
            }
        }
        double lead = cost - batch.costs[index];
        for (int word = 0; word < state.length && lead >= 0; word++) {
            lead -= direction.prices().penalty(word, batch.states[index * state.length + word] & ~state[word], lead);
        }
        return lead >= 0;
    }

    /**
     * The cost of the route that it makes with a label of the other direction, at the vertex that it has arrived at and not yet
     * served. That is infinite if they do not fit, and need not be exact if it is not {@code below} some cost.
     */
    double joined(LabelBatch other, int index, double below) {
        comparisons++;
        if ((other.memories[index] & memory) != 0) {
            return Double.POSITIVE_INFINITY;
        }
        for (int k = 0; k < used.length; k++) {
            if (used[k] + other.used[index * used.length + k] > limits[k]) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double sum = cost + other.costs[index];
        for (int word = 0; word < state.length && sum < below; word++) {
            sum += direction
                    .prices()
                    .penalty(word, other.states[index * state.length + word] & state[word], below - sum);
        }
        return sum;
    }
}
