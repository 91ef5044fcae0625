package mipc.solving.proof;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.Cleanup;
import mipc.base.system.Deadline;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * Does the further solves that check or repair an answer. It is the embedded HiGHS wherever that loads, so that another
 * solver is checked by a different one, and it knows none of the user's solver options.
 */
public record CheckingSolver(Solver asked, SolverOptions options, Monitor monitor) {
    /** How much speed a solve gives up for accuracy. */
    enum NumericFocus {
        PLAIN,
        TIGHT,
        WITHOUT_PRESOLVE,
        TIGHT_WITHOUT_PRESOLVE;
    }

    private static final String TOLERANCE = "1e-9";

    Solver solver() {
        return SolverSession.isAvailable() ? Solver.EMBEDDED : asked;
    }

    /** An answer in the terms of the original model, and the multipliers that came with a linear program's denial. */
    record Run(Solution solution, double @Nullable [] farkas) {}

    /** Solves a form of a model, {@code from} a solution of the original or its basis if one is given. */
    Run run(Conditioned form, NumericFocus focus, Solution.@Nullable Point from, Deadline deadline) {
        Solver solver = solver();
        if (deadline.hasPassed()) {
            return new Run(Solution.stopped(solver.title(), deadline), null);
        }
        SolverOptions own = new SolverOptions(
                deadline.remaining(), options.gap(), 0, SolverOptions.Method.AUTOMATIC, settings(solver, focus));
        try {
            return solver == Solver.EMBEDDED
                    ? inMemory(form, own, from, deadline)
                    : new Run(form.restore(throughFiles(form.matrix(), own, deadline)), null);
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED)) {
                throw failure;
            }
            // What is known already must not be lost to a failed check of it.
            return new Run(
                    Solution.none(
                            solver.title(),
                            SolverStatus.UNKNOWN,
                            failure.first().text()),
                    null);
        }
    }

    private Run inMemory(Conditioned form, SolverOptions own, Solution.@Nullable Point from, Deadline deadline) {
        monitor.progress("checking the answer with " + Solver.EMBEDDED.title());
        Matrix matrix = form.matrix();
        try (SolverSession session = SolverSession.of(matrix.minimised(), deadline)) {
            own.forHighs(matrix.hasIntegers()).forEach(session::set);
            // This heuristic alone takes longer than the whole search of a tiny model.
            session.set(
                    "mip_heuristic_run_feasibility_jump",
                    Boolean.toString(from == null && !TimeBudget.isSmall(matrix)));
            if (from != null) {
                session.start(matrix, from.withValues(form.conditioned(from.values())));
            }
            session.watch((dualBound, incumbent) -> {});
            boolean denied = session.solve(deadline).status() == SolverStatus.INFEASIBLE && !matrix.hasIntegers();
            Solution solution = session.solution(matrix);
            double[] farkas = denied ? session.farkas(deadline) : null;
            return new Run(form.restore(solution), farkas == null ? null : form.restoreMultipliers(farkas));
        }
    }

    private Solution throughFiles(Matrix matrix, SolverOptions own, Deadline deadline) {
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            return asked.solve(new FileLayout(matrix), own, deadline, scratch.value(), false, monitor);
        }
    }

    private static Map<String, String> settings(Solver solver, NumericFocus focus) {
        Map<String, String> settings = new LinkedHashMap<>();
        boolean tight = focus == NumericFocus.TIGHT || focus == NumericFocus.TIGHT_WITHOUT_PRESOLVE;
        if (tight) {
            settings.putAll(
                    switch (solver) {
                        case EMBEDDED, HIGHS ->
                            Map.of(
                                    "mip_feasibility_tolerance",
                                    TOLERANCE,
                                    "primal_feasibility_tolerance",
                                    TOLERANCE,
                                    "dual_feasibility_tolerance",
                                    TOLERANCE);
                        case CBC ->
                            Map.of(
                                    "integerTolerance",
                                    TOLERANCE,
                                    "primalTolerance",
                                    TOLERANCE,
                                    "dualTolerance",
                                    TOLERANCE);
                        // It has no options for its tolerances, but can check a basis in exact arithmetic.
                        case GLPK -> Map.of("xcheck", "");
                        case SCIP -> Map.of("numerics/feastol", TOLERANCE, "numerics/dualfeastol", TOLERANCE);
                    });
        }
        if (focus == NumericFocus.WITHOUT_PRESOLVE || focus == NumericFocus.TIGHT_WITHOUT_PRESOLVE) {
            settings.putAll(
                    switch (solver) {
                        case EMBEDDED, HIGHS -> Map.of("presolve", "off");
                        case CBC -> Map.of("preprocess", "off", "presolve", "off");
                        case GLPK -> Map.of("nopresol", "", "nointopt", "");
                        case SCIP -> Map.of("presolving/maxrounds", "0");
                    });
        }
        return settings;
    }
}
