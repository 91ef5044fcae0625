package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverProblem;
import mipc.matrix.Matrix;
import mipc.pipeline.ColumnGenerator;
import mipc.pipeline.Compilation;
import mipc.pipeline.GapMonitor;
import mipc.pipeline.Heuristic;
import mipc.pipeline.Outcome;
import mipc.pipeline.solve.MipStrategy.Reducing;
import mipc.solving.cuts.CutLoop;
import mipc.solving.cuts.CutLoop.CutResult;
import mipc.solving.reduce.ReducedCostFixing;
import mipc.solving.reduce.Reduction;
import mipc.solving.relax.DualBound;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** The steps that come before the solver: a MIP start, the relaxation with its cuts, and the reduction that the two allow. */
public record Preparation(SolverOptions options, Deadline deadline, GapMonitor progress) {
    /** Unless the user insists, a reduction that leaves more than this share of the columns is not made. */
    private static final double WORTHWHILE = 0.9;

    /** The time limit counts from now. */
    static Preparation of(Compilation plain, SolverOptions options, Monitor monitor) {
        return new Preparation(
                options,
                Deadline.in(options.timeLimit()),
                new GapMonitor(monitor, plain.matrix().objective().sign()));
    }

    /** A model as it is written to a file: with its generated columns, or else with its cuts. */
    public static Compilation forFile(Compilation plain, double timeLimit, Monitor monitor) {
        return plain.awaitsColumns()
                ? generateForFile(plain, MipStrategy.DEFAULT, timeLimit, monitor)
                : plain.strengthened(SolverOptions.Method.AUTOMATIC, Deadline.in(timeLimit), monitor);
    }

    private static Compilation generateForFile(
            Compilation first, MipStrategy strategy, double timeLimit, Monitor monitor) {
        Preparation steps = of(first, SolverOptions.DEFAULT.withTimeLimit(timeLimit), monitor);
        Compilation last = steps.generate(first, steps.givenStart(first, strategy), strategy, Solver.EMBEDDED, true);
        ColumnGenerator.Generation generation = requireNonNull(last.generation());
        if (!generation.complete()) {
            monitor.warn(SolverProblem.PRICING_STOPPED.warning(null, Numerals.brief(generation.bound())));
        }
        return last;
    }

    /** The user's start for a model whose columns are generated. It was checked with the columns that it names. */
    @Nullable
    MipStart givenStart(Compilation first, MipStrategy strategy) {
        Outcome given = strategy.given();
        return given == null
                ? null
                : MipStart.of(
                        given, first.with(requireNonNullElse(given.matrix(), first.matrix())), deadline, progress);
    }

    /** Has the plugin generate the columns, unless that has been done. */
    Compilation generate(
            Compilation first, @Nullable MipStart start, MipStrategy strategy, Solver solver, boolean repeatable) {
        return !first.awaitsColumns()
                ? first
                : requireNonNull(first.plugin().generator())
                        .generate(
                                first,
                                new ColumnGenerator.GenerationRequest(
                                        start == null ? null : start.usable(),
                                        strategy.seed(),
                                        options.gap(),
                                        options.threads(),
                                        repeatable,
                                        GeneratedSolve.forBranches(solver, this),
                                        deadline,
                                        progress));
    }

    /** Reduces a model for a file. On one thread the search does a fixed amount of work, so that the same file comes out again. */
    public static Reduced reduceForFile(Compilation model, MipStrategy strategy, double timeLimit, Monitor monitor) {
        Compilation plain = model.awaitsColumns() ? generateForFile(model, strategy, timeLimit, monitor) : model;
        Preparation steps =
                of(plain, new SolverOptions(timeLimit, 0, 1, SolverOptions.Method.AUTOMATIC, Map.of()), monitor);
        ColumnGenerator.Generation generation = plain.generation();
        if (generation != null && !generation.complete()) {
            throw SolverProblem.NOT_REDUCED.failure("pricing was stopped");
        }
        MipStart known = generation == null ? null : GeneratedSolve.start(plain, generation.start());
        Started started = steps.start(
                plain,
                new MipStrategy(known == null ? strategy.given() : known.usable(), strategy.seed(), Reducing.ALWAYS));
        try (StartSearch search = steps.search(started)) {
            Strengthened strengthened = steps.strengthen(started);
            Started improved = started.improvedBy(search);
            Reduced reduced = steps.reduce(improved, strengthened);
            if (reduced == null) {
                throw SolverProblem.NOT_REDUCED.failure(improved.obstacle());
            }
            return reduced;
        }
    }

    /** Takes the user's start or the model's initial values, and settles what else is to be done for this model. */
    Started start(Compilation plain, MipStrategy strategy) {
        Outcome given = strategy.given();
        MipStart start = given == null
                ? MipStart.ofInitialValues(plain, deadline)
                : MipStart.of(given, plain, deadline, progress);
        Heuristic heuristic = strategy.seed().isPresent() && plain.matrix().hasIntegers()
                ? plain.plugin().heuristic(plain.matrix())
                : null;
        if (heuristic == null || !SolverSession.isAvailable()) {
            return new Started(plain, strategy.reducingOnlyIfAsked(), start, null, false);
        }
        return new Started(
                plain,
                plain.matrix().formulas().isEmpty() ? strategy : strategy.reducingOnlyIfAsked(),
                start,
                given != null && start != null && start.usable() != null ? null : heuristic,
                false);
    }

    /** Sets the heuristic going, if there is one. */
    @Nullable
    StartSearch search(Started started) {
        Heuristic heuristic = started.heuristic();
        return heuristic == null
                ? null
                : new StartSearch(
                        heuristic, started.strategy().seed().orElseThrow(), deadline, options.threads(), progress);
    }

    /** Adds the plugin's cuts. Where a dual bound will be of use, the relaxation is solved even if there are none to add. */
    Strengthened strengthen(Started started) {
        Compilation plain = started.plain();
        boolean wantsBound = plain.matrix().hasIntegers()
                && (started.heuristic() != null
                        || (started.strategy().reducing() != Reducing.NEVER && started.incumbent() != null));
        // An integer solve must be left some of the time.
        Deadline due = plain.relaxed() ? deadline : deadline.within(options.timeLimit() / 2);
        Compilation stronger = plain.strengthened(options.method(), !wantsBound, due, progress);
        CutResult relaxation = stronger.cutting() == null && wantsBound ? relaxation(plain, due) : stronger.cutting();
        return relaxation == null || relaxation.proof() == null
                ? new Strengthened(stronger, null, Double.NaN)
                : new Strengthened(stronger, relaxation.proof(), relaxation.bound());
    }

    private @Nullable CutResult relaxation(Compilation plain, Deadline due) {
        CutLoop.Aim aim = new CutLoop.Aim(plain.plugin().lazyColumns(plain.matrix()), options.method(), false);
        try {
            return CutLoop.run(plain.matrix(), List.of(), aim, due, progress);
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED)) {
                throw failure;
            }
            // The solver can do without it.
            return null;
        }
    }

    /** Fixes the columns whose reduced costs exceed the gap between the incumbent and the dual bound. Null if none are fixed. */
    @Nullable
    Reduced reduce(Started started, Strengthened strengthened) {
        Outcome known = started.incumbent();
        DualBound proof = strengthened.proof();
        Matrix whole = strengthened.compilation().matrix();
        Reducing reducing = started.strategy().reducing();
        progress.retract();
        progress.reached(known == null ? Double.NaN : known.objective(), Double.NaN);
        if (known == null
                || proof == null
                || !whole.hasIntegers()
                || reducing == Reducing.NEVER
                || (reducing == Reducing.IF_WORTHWHILE && deadline.hasPassed())) {
            return null;
        }
        // The start must hold in the rows themselves. Its check has gone by the formulas, and has not seen the cuts.
        Verdict verdict =
                new Verifier(whole).check(requireNonNull(known.solution().point()), ToleranceLevel.ORDINARY);
        if (!verdict.isFeasible()) {
            return null;
        }
        double atWorst = verdict.objective() + whole.objective().sign() * verdict.objectiveError();
        Reduction reduction = ReducedCostFixing.of(whole, proof, verdict.values(), atWorst);
        return reducing == Reducing.IF_WORTHWHILE && reduction.share() > WORTHWHILE
                ? null
                : new Reduced(
                        reduction,
                        known.objective(),
                        proof.value(),
                        strengthened.compilation(),
                        reduction.apply(whole));
    }
}
