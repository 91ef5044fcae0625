package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverProblem;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.GapMonitor;
import mipc.pipeline.Heuristic;
import mipc.pipeline.Outcome;
import mipc.solving.reduce.ReducedCostFixing;
import mipc.solving.reduce.Reduction;
import mipc.solving.relax.DualBound;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** What comes before an integer solve: a start, the relaxation with its cuts, and the reduction that the two allow. */
public final class Preparation implements AutoCloseable {
    /** Unless the user insists, a reduction that leaves more than this share of the columns is not made. */
    private static final double WORTHWHILE = 0.9;

    private final GapMonitor progress;
    private boolean insists;
    private @Nullable StartSearch search;
    private @Nullable MipStart start;
    private @Nullable Reduced reduced;

    /**
     * A reduction, with what it rests on.
     *
     * @param known the objective of the solution that it keeps
     */
    public record Reduced(Reduction reduction, double known, double bound, Matrix whole, Matrix matrix) {
        /** The smaller form of the whole matrix, which may have gained cuts since. */
        Matrix of(Matrix latest) {
            return latest.rows().size() == whole.rows().size() ? matrix : reduction.apply(latest);
        }
    }

    /** A model with its cuts, and its reduction. */
    public record Shrunk(Compilation whole, Reduced reduced) {
        /** The smaller model, which tells its readers what it is. */
        public Compilation forFile() {
            Matrix smaller = reduced.matrix;
            return whole.with(smaller.withNote("This model is reduced to "
                            + smaller.columns().size() + " of its "
                            + reduced.whole.columns().size()
                            + " columns. The others are 0, and some bounds may be tighter.")
                    .withNote("It keeps a known solution with the objective " + Numerals.brief(reduced.known)
                            + " and every better one, but not every worse one."));
        }
    }

    Preparation(GapMonitor progress) {
        this.progress = progress;
    }

    /** Reduces a model for a file. The search does its fixed amount of work, so that the same file comes out again. */
    public static Shrunk shrink(Compilation plain, MipStrategy strategy, double timeLimit, Monitor monitor) {
        SolverOptions options = SolverOptions.DEFAULT.withTimeLimit(timeLimit);
        Deadline deadline = Deadline.in(timeLimit);
        try (Preparation preparation = new Preparation(
                new GapMonitor(monitor, plain.matrix().objective().sign()))) {
            preparation.begin(plain, strategy, deadline, false);
            CutRounds cuts = preparation.finish(plain, true, options, deadline);
            if (preparation.reduced == null) {
                throw SolverProblem.NOT_REDUCED.failure(preparation.obstacle(plain));
            }
            return new Shrunk(cuts.compilation(), preparation.reduced);
        }
    }

    /** Takes the user's start, or else sets the search going. Says whether the model is of a kind that has a search. */
    boolean begin(Compilation plain, MipStrategy strategy, Deadline deadline, boolean beside) {
        insists = strategy.reduces();
        Outcome given = strategy.given();
        start = given == null
                ? MipStart.ofInitialValues(plain, deadline)
                : MipStart.of(given, plain, deadline, progress);
        Heuristic heuristic = strategy.searches() && plain.matrix().hasIntegers()
                ? plain.plugin().heuristic(plain.matrix())
                : null;
        if (heuristic == null || !SolverSession.isAvailable()) {
            return false;
        }
        if (given == null || usable() == null) {
            search = new StartSearch(heuristic, strategy.seed(), deadline, beside, progress);
        }
        return true;
    }

    /** Solves the relaxation, with the plugin's cuts, waits for the start, and reduces the model if it {@code reduces}. */
    CutRounds finish(Compilation plain, boolean reduces, SolverOptions options, Deadline deadline) {
        boolean wantsBound = plain.matrix().hasIntegers() && (search != null || (reduces && usable() != null));
        CutRounds cuts = CutRounds.afterRelaxation(plain, wantsBound, options, deadline, progress);
        improve(plain);
        MipStart from = usable();
        DualBound proof = cuts.proof();
        progress.retract();
        progress.reached(from == null ? Double.NaN : from.objective(), Double.NaN);
        if (reduces && wantsBound && from != null && proof != null && (insists || !deadline.hasPassed())) {
            reduced = reduce(cuts.compilation().matrix(), requireNonNull(from.usable()), proof);
        }
        return cuts;
    }

    /** Null unless the start holds in the rows themselves. Its check has gone by the formulas, and has not seen the cuts. */
    private @Nullable Reduced reduce(Matrix whole, Outcome known, DualBound proof) {
        Verdict verdict =
                new Verifier(whole).check(requireNonNull(known.solution().point()), Verifier.ToleranceLevel.ORDINARY);
        if (!verdict.isFeasible()) {
            return null;
        }
        double atWorst = verdict.objective() + whole.objective().sign() * verdict.objectiveError();
        Reduction reduction = ReducedCostFixing.of(whole, proof, verdict.values(), atWorst);
        return !insists && reduction.share() > WORTHWHILE
                ? null
                : new Reduced(reduction, known.objective(), proof.value(), whole, reduction.apply(whole));
    }

    /** Why there is no reduction, as a clause. */
    String obstacle(Compilation plain) {
        return !plain.matrix().hasIntegers()
                ? "it has no integer variables"
                : usable() == null
                        ? "no solution is known; give one with --start FILE"
                        : "its relaxation gave no bound that fits the start";
    }

    private void improve(Compilation plain) {
        MipStart found = search == null ? null : search.take(plain);
        MipStart before = usable();
        if (found != null
                && (before == null
                        || plain.matrix().objective().sign() * (found.objective() - before.objective()) < 0)) {
            start = found;
        }
    }

    private @Nullable MipStart usable() {
        return start == null || start.usable() == null ? null : start;
    }

    @Nullable
    MipStart start() {
        return start;
    }

    @Nullable
    Reduced reduced() {
        return reduced;
    }

    /** Whether little is left to the solver but the proof. */
    boolean hasGoodStart() {
        return search != null && search.isInformed();
    }

    /** Ends the search, and gives the best start that it has found by now. */
    @Nullable
    MipStart lastStart(Compilation plain) {
        close();
        improve(plain);
        return start;
    }

    @Override
    public void close() {
        if (search != null) {
            search.close();
        }
    }
}
