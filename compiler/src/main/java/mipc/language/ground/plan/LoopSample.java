package mipc.language.ground.plan;

import java.util.Arrays;
import java.util.Random;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.base.support.Seeds;
import mipc.base.system.Memory;
import mipc.language.ground.access.Candidates;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scratch;

/**
 * Estimates how many tuples loops yield, by walking down random paths (Knuth, 1975). A path through loops of 100 and 50
 * members, in which 1 of 4 members tried passes the condition, counts for 100 * 50 / 4 tuples.
 */
public final class LoopSample {
    /** Loops of fewer steps are quicker to run than to worry about. */
    public static final double FEW_STEPS = 1e7;

    /** Loops of more steps take so long that the rest of the model should be looked at first. */
    private static final double MANY_STEPS = 5e7;

    private static final int GLANCES = 3;
    private static final int GLANCE_TRIES = 4;
    private static final int TRIES = 64;
    private static final int WARM_UPS = 16;

    /** An estimate is made from a multiple of so many draws. */
    public static final int GROUPS = 12;

    /** The most draws that are worth making. */
    public static final int DRAWS = 16 * GROUPS;

    /** The share of a cautious estimate that is taken as certain. */
    private static final double MARGIN = 0.9;

    private final Random random;

    /** The same paths every time keep a model's outcome the same. */
    public LoopSample() {
        this(Seeds.random(1));
    }

    LoopSample(Random random) {
        this.random = random;
    }

    /** Leaves a random tuple in the frame, and gives the number that it stands for; 0 if the path led to none. */
    public double draw(LoopPlan loops, Frame f) {
        double weight = loops.starts(f) ? 1 : 0;
        for (int depth = 0; depth < loops.depth() && weight > 0; depth++) {
            weight *= draw(loops.level(depth), f, TRIES);
        }
        return weight;
    }

    private double draw(LoopLevel level, Frame f, int most) {
        Candidates candidates = level.candidates(f);
        int tries = Math.min(candidates.count(), level.filter().isEmpty() ? 1 : most);
        int kept = 0;
        int chosen = -1;
        for (int k = 0; k < tries; k++) {
            int index = tries == candidates.count() ? k : random.nextInt(candidates.count());
            if (level.keeps(f, candidates, index) && random.nextInt(++kept) == 0) {
                chosen = index;
            }
        }
        return kept > 0 && level.keeps(f, candidates, chosen)
                ? candidates.weight() * candidates.count() * kept / tries
                : 0;
    }

    /** The same guess as {@link #steps}, once the access paths have had the time to make their indexes. */
    public double drivenSteps(LoopPlan loops, Frame f) {
        for (int round = 0; round < WARM_UPS && loops.hasPath(); round++) {
            steps(loops, f);
        }
        return steps(loops, f);
    }

    /** A quick guess at how many members the innermost loop tries in all. */
    public double steps(LoopPlan loops, Frame f) {
        double most = 0;
        for (int glance = 0; glance < GLANCES && loops.depth() > 0; glance++) {
            double steps = loops.starts(f) ? 1 : 0;
            for (int depth = 0; depth < loops.depth() - 1 && steps > 0; depth++) {
                steps *= draw(loops.level(depth), f, GLANCE_TRIES);
            }
            if (steps > 0) {
                Candidates last = loops.level(loops.depth() - 1).candidates(f);
                most = Math.max(most, steps * last.weight() * last.count());
            }
        }
        return most;
    }

    /**
     * The mean of some draws, and a figure that the truth all but surely exceeds. One draw can be far too high, where a
     * few tuples outweigh the rest; so the second figure is the least of the means of a dozen groups of draws.
     */
    public record Estimate(double mean, double least) {
        public static final Estimate NONE = new Estimate(0, 0);

        public static Estimate of(double[] draws) {
            double least = Double.POSITIVE_INFINITY;
            int size = draws.length / GROUPS;
            for (int group = 0; group < GROUPS; group++) {
                least = Math.min(
                        least,
                        Arrays.stream(draws, group * size, (group + 1) * size)
                                .average()
                                .orElse(0));
            }
            return new Estimate(Arrays.stream(draws).average().orElse(0), MARGIN * least);
        }

        public Estimate plus(Estimate other) {
            return new Estimate(mean + other.mean, least + other.least);
        }
    }

    /** Whether loops that lie in no others take more than so many steps. Loops that fail are left to say so when they run. */
    public static boolean exceeds(LoopPlan loops, Scratch scratch, double steps) {
        try {
            return !isRandom(loops)
                    && new LoopSample().drivenSteps(loops, loops.scope().newFrame(scratch)) > steps;
        } catch (Failure failure) {
            return failure.isTooLarge();
        }
    }

    /** A draw from such a model would change the numbers that it goes on to get. */
    private static boolean isRandom(LoopPlan loops) {
        return loops.scope().context().isVolatile() && !loops.scope().context().isSketch();
    }

    /** Refuses at once loops that lie in no others, and whose tuples could not be kept. */
    public static void requireRoom(LoopPlan loops, Scratch scratch) {
        if (!exceeds(loops, scratch, FEW_STEPS)) {
            return;
        }
        if (loops.scope().context().isSketch()) {
            throw Problem.SET_TOO_LARGE.at(loops.span(), "many", Numerals.count(FEW_STEPS));
        }
        Estimate tuples;
        try {
            tuples = new LoopSample().tuples(loops, loops.scope().newFrame(scratch));
        } catch (Failure later) {
            return;
        }
        int dimension = loops.slots().length;
        // The tuples are held twice, in pieces and then joined.
        Memory.require(
                loops.span(),
                "building this set",
                "this set would have about " + Numerals.roughly(tuples.mean) + " members",
                2.0 * Integer.BYTES * dimension * tuples.least,
                dimension * tuples.least > Limits.NONZEROS);
        if (exceeds(loops, scratch, MANY_STEPS)) {
            loops.scope().context().announceLargeSet();
        }
    }

    public Estimate tuples(LoopPlan loops, Frame f) {
        double[] draws = new double[DRAWS];
        Arrays.setAll(draws, k -> draw(loops, f));
        return Estimate.of(draws);
    }
}
