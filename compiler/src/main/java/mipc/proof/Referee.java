package mipc.proof;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.emit.spell.FileLayout;
import mipc.matrix.Matrix;
import mipc.solution.Solution;
import mipc.solution.SolverProblem;
import mipc.solution.SolverStatus;
import mipc.solver.Highs;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.source.Failure;
import mipc.support.Monitor;
import mipc.support.system.Cleanup;
import mipc.support.system.Deadline;

/**
 * Does the further solves that check or repair an answer. It is the embedded HiGHS wherever that loads, so that another
 * solver is checked by a different one, and it knows none of the user's solver options.
 */
public record Referee(Solver asked, SolverOptions options, Monitor monitor) {
    /** How much speed a solve gives up for accuracy. */
    enum Care {
        PLAIN,
        TIGHT,
        WITHOUT_PRESOLVE,
        TIGHT_WITHOUT_PRESOLVE;

        /** The order in which to try them when a plain solve has gone wrong. */
        static final List<Care> CAREFUL_FIRST = List.of(TIGHT, TIGHT_WITHOUT_PRESOLVE, WITHOUT_PRESOLVE, PLAIN);
    }

    private static final String TOLERANCE = "1e-9";

    Solver solver() {
        return Highs.isAvailable() ? Solver.EMBEDDED : asked;
    }

    Solution run(Matrix matrix, Care care, Deadline deadline) {
        Solver solver = solver();
        if (deadline.hasPassed()) {
            return Solution.none(solver.title(), SolverStatus.STOPPED, SolverStatus.stoppedClaim(deadline));
        }
        Scaling scaling = Scaling.ofCosts(matrix, options.gap() > 0).withRows();
        SolverOptions own = new SolverOptions(
                deadline.remaining(), options.gap(), 0, SolverOptions.Method.AUTOMATIC, settings(solver, care));
        try {
            return scaling.restore(
                    solver == Solver.EMBEDDED
                            ? inMemory(scaling.matrix(), own, deadline)
                            : throughFiles(scaling.matrix(), own, deadline));
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED)) {
                throw failure;
            }
            // What is known already must not be lost to a failed check of it.
            return Solution.none(
                    solver.title(),
                    SolverStatus.UNKNOWN,
                    failure.diagnostics().get(0).text());
        }
    }

    private Solution inMemory(Matrix matrix, SolverOptions own, Deadline deadline) {
        monitor.progress("checking the answer with " + Solver.EMBEDDED.title());
        try (Highs highs = Highs.of(matrix.minimised(), deadline)) {
            own.forHighs(matrix.hasIntegers()).forEach(highs::set);
            highs.watch();
            highs.run(deadline);
            return highs.outcome(matrix.hasIntegers(), matrix.objective().sign());
        }
    }

    private Solution throughFiles(Matrix matrix, SolverOptions own, Deadline deadline) {
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            return asked.solve(new FileLayout(matrix), own, deadline, scratch.value(), false, monitor);
        }
    }

    private static Map<String, String> settings(Solver solver, Care care) {
        Map<String, String> settings = new LinkedHashMap<>();
        boolean tight = care == Care.TIGHT || care == Care.TIGHT_WITHOUT_PRESOLVE;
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
                    });
        }
        if (care == Care.WITHOUT_PRESOLVE || care == Care.TIGHT_WITHOUT_PRESOLVE) {
            settings.putAll(
                    switch (solver) {
                        case EMBEDDED, HIGHS -> Map.of("presolve", "off");
                        case CBC -> Map.of("preprocess", "off", "presolve", "off");
                        case GLPK -> Map.of("nopresol", "", "nointopt", "");
                    });
        }
        return settings;
    }
}
