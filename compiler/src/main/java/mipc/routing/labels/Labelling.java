package mipc.routing.labels;

import static java.util.Objects.requireNonNull;

import mipc.base.system.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The undominated labels of one direction, level by level. Each vertex fetches its labels of a level from those that are complete,
 * so the vertices can be shared among threads, and the result is that of one thread.
 */
final class Labelling {

    /** To make a label takes as long as so many comparisons. */
    private static final int WORK_OF_LABEL = 8;

    private final Direction direction;
    private final int kept;
    private final SearchBudget budget;

    /** By vertex and level: the latest batch, and the least cost of any label up to that level. */
    private final @Nullable LabelBatch[][] batches;

    private final double[][] floors;

    /** By vertex and level: a label must cost less, or no route that it begins matters. Null while all may. */
    private double @Nullable [][] ceilings;

    private int levelsDone;
    private long lastWork;
    private volatile boolean truncated;

    /** A batch has at most so many labels {@code kept}. */
    Labelling(Direction direction, int kept, SearchBudget budget) {
        this.direction = direction;
        this.kept = kept;
        this.budget = budget;
        this.batches = new LabelBatch[direction.size()][direction.levels()];
        this.floors = new double[direction.size()][direction.levels()];
        batches[direction.depot()][0] = LabelBatch.ofDepot(direction);
    }

    Direction direction() {
        return direction;
    }

    /** Whether it has dropped a label that no other dominates. */
    boolean isTruncated() {
        return truncated;
    }

    int levelsDone() {
        return levelsDone;
    }

    /** That of its last level. */
    long lastWork() {
        return lastWork;
    }

    @Nullable
    LabelBatch batch(int vertex, int level) {
        return batches[vertex][level];
    }

    /** The least cost of a label up to a level, of those that it has made. */
    double floor(int vertex, int level) {
        return level < 0 || levelsDone == 0
                ? Double.POSITIVE_INFINITY
                : floors[vertex][level < levelsDone ? level : levelsDone - 1];
    }

    /** From now on it leaves out the labels that begin no route below a cost, as far as the levels of the other direction show. */
    void prune(Labelling other, double below) {
        double[][] limits = new double[direction.size()][direction.levels()];
        int[][] heads = direction.heads();
        for (int tail = 0; tail < limits.length; tail++) {
            for (int level = levelsDone; level < direction.levels(); level++) {
                double least = Double.POSITIVE_INFINITY;
                for (int head : heads[tail]) {
                    int arc = tail * direction.size() + head;
                    int beside = direction.lastLevelBeside(
                            direction.start(level) + direction.resources()[0].uses()[arc]);
                    least = beside >= other.levelsDone
                            ? Double.NEGATIVE_INFINITY
                            : Math.min(least, direction.costs()[arc] + other.floor(head, beside));
                }
                limits[tail][level] = below - least;
            }
        }
        ceilings = limits;
    }

    /** Makes the labels of the next level. False if the budget does not suffice. */
    boolean advance() {
        long before = budget.work();
        int level = levelsDone;
        @Nullable LabelBatch[] fresh = pass(level, null);
        while (hasStepWithinLevel(fresh) && budget.suffices()) {
            fresh = pass(level, fresh);
        }
        for (int vertex = 0; vertex < floors.length; vertex++) {
            double least = floor(vertex, level - 1);
            for (LabelBatch batch = batches[vertex][level]; batch != null; batch = batch.earlier) {
                least = Math.min(least, batch.costs[0]);
            }
            floors[vertex][level] = least;
        }
        levelsDone++;
        lastWork = budget.work() - before;
        return budget.suffices();
    }

    private boolean hasStepWithinLevel(@Nullable LabelBatch[] fresh) {
        double[] uses = direction.resources()[0].uses();
        for (int head = 0; head < fresh.length; head++) {
            for (int tail : direction.tails()[head]) {
                if (fresh[tail] != null && head != direction.depot() && isShort(uses[tail * fresh.length + head])) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isShort(double use) {
        return use * direction.scale() < 1.0001;
    }

    /** Gives the new batch of each vertex. They come from the earlier levels, or else from those of the {@code last} pass. */
    private @Nullable LabelBatch[] pass(int level, @Nullable LabelBatch @Nullable [] last) {
        @Nullable LabelBatch[] fresh = new LabelBatch[direction.size()];
        Workers.run(fresh.length, budget.threadsFor(last == null ? lastWork : lastWork / 10), () -> {
            Label label = new Label(direction);
            return head -> fresh[head] = head == direction.depot() ? null : new Fetch(head, level, label).from(last);
        });
        for (LabelBatch batch : fresh) {
            if (batch != null) {
                batch.earlier = batches[batch.vertex][level];
                batches[batch.vertex][level] = batch;
            }
        }
        return fresh;
    }

    /** The making of one batch. */
    private final class Fetch {
        private final int head;
        private final int level;
        private final Label label;
        private final LabelBatch found;
        private final @Nullable LowestValues cheapest;
        private double ceiling;

        Fetch(int head, int level, Label label) {
            this.head = head;
            this.level = level;
            this.label = label;
            this.found = new LabelBatch(head);
            this.ceiling = ceilings == null ? Double.POSITIVE_INFINITY : ceilings[head][level];
            this.cheapest = kept == Integer.MAX_VALUE ? null : new LowestValues(2 * kept, ceiling);
        }

        @Nullable
        LabelBatch from(@Nullable LabelBatch @Nullable [] last) {
            ArcResource first = direction.resources()[0];
            int firstLevel = direction.level(first.least()[head]);
            if (level < firstLevel || direction.start(level) > first.most()[head]) {
                return null;
            }
            for (int tail : direction.tails()[head]) {
                double use = first.uses()[tail * direction.size() + head];
                if (last == null) {
                    double behind = level - use * direction.scale();
                    // A label that comes too early waits, and so lands in the head's first level.
                    int from = level == firstLevel ? 0 : Math.max(0, (int) (behind - 1e-9));
                    int to = Math.min(tail == direction.depot() ? level : level - 1, (int) (behind + 2 + 1e-9) - 1);
                    for (int source = from; source <= to; source++) {
                        for (LabelBatch batch = batches[tail][source]; batch != null; batch = batch.earlier) {
                            extend(batch);
                        }
                    }
                } else if (last[tail] != null && isShort(use)) {
                    extend(requireNonNull(last[tail]));
                }
                if (label.comparisons > 1_000_000 && !budget.spend(label, 0)) {
                    return null;
                }
            }
            LabelBatch batch = found.size == 0 ? found : found.undominated(kept, label);
            if (cheapest != null && (batch.size == kept || found.size >= 2 * kept)) {
                truncated = true;
            }
            return budget.spend(label, batch.size) && batch.size > 0 ? batch : null;
        }

        private void extend(LabelBatch from) {
            double step = direction.costs()[from.vertex * direction.size() + head];
            for (int index = 0; index < from.size && from.costs[index] + step < ceiling; index++) {
                if (label.travel(from, index, head)
                        && direction.level(label.used[0]) == level
                        && label.remember(from, index, head)) {
                    label.visit(head);
                    label.comparisons += WORK_OF_LABEL;
                    if (label.cost < ceiling && !isDominated()) {
                        found.add(label, from, index);
                        if (cheapest != null) {
                            cheapest.add(label.cost);
                            ceiling = cheapest.limit();
                        }
                    }
                }
            }
        }

        private boolean isDominated() {
            @Nullable LabelBatch[] own = batches[head];
            double[] least = floors[head];
            for (int other = level; other >= 0 && (other == level || least[other] <= label.cost); other--) {
                for (LabelBatch batch = own[other]; batch != null; batch = batch.earlier) {
                    if (batch.costs[0] <= label.cost && label.isDominatedIn(batch)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
