package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.language.ground.Grounding;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.state.SolveAnswer;
import mipc.language.ground.state.SolveReport;
import mipc.language.ground.state.SolveReport.SolveResult;
import mipc.language.ir.Entity;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.solving.cuts.CutLoop;
import mipc.solving.cuts.CutLoop.CutResult;
import mipc.solving.cuts.Separator;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * A matrix, with what its source adds to solving it.
 *
 * @param grounding the run of the model that made it; null for a matrix from elsewhere
 * @param cutting how the search for cuts ended, once it has run
 * @param generation how the generation of columns ended, once it has run
 */
public record Compilation(
        Matrix matrix,
        boolean relaxed,
        Plugin plugin,
        @Nullable Grounding grounding,
        @Nullable CutResult cutting,
        ColumnGenerator.@Nullable Generation generation) {

    /** One to which nothing has been added yet. */
    public Compilation(Matrix matrix, boolean relaxed, Plugin plugin, @Nullable Grounding grounding) {
        this(matrix, relaxed, plugin, grounding, null, null);
    }

    /** A matrix that no model made. */
    public static Compilation of(Matrix matrix, Plugin plugin) {
        return new Compilation(matrix, false, plugin, null);
    }

    /** Grounds a model. The cuts are not looked for yet. */
    public static Compilation of(BoundModel model, boolean relax, GroundingOptions options) {
        return of(() -> Grounding.of(model.data(), model.fitting(options)), model.plugin(), relax, options.monitor());
    }

    /** The matrix that a grounding has built. */
    public static Compilation of(Supplier<Grounding> built, Plugin given, boolean relax, Monitor monitor) {
        try {
            Grounding grounding = built.get();
            Matrix stated = grounding.matrix(relax);
            Plugin plugin = given.fitted(relax ? () -> grounding.matrix(false) : () -> stated, relax, monitor);
            return new Compilation(stated.withRows(plugin.rows(stated)), relax, plugin, grounding);
        } catch (Failure failure) {
            String advice = failure.isTooLarge() ? given.adviceIfTooLarge() : null;
            throw advice == null ? failure : failure.note(advice);
        }
    }

    /** The same matrix with the plugin's cuts, for the best bound that they give. */
    public Compilation strengthened(SolverOptions.Method method, Deadline deadline, Monitor monitor) {
        return strengthened(
                method,
                true,
                deadline,
                new GapMonitor(monitor, matrix.objective().sign()));
    }

    /** The same, but unless {@code thorough} with only as many as repay their time before an integer solve. */
    public Compilation strengthened(SolverOptions.Method method, boolean thorough, Deadline deadline, Monitor monitor) {
        List<Separator> separators = plugin.separators(matrix);
        if (separators.isEmpty()) {
            return this;
        }
        CutResult result = CutLoop.run(
                matrix, separators, new CutLoop.Aim(plugin.lazyColumns(matrix), method, thorough), deadline, monitor);
        if (result.status() == SolverStatus.STOPPED) {
            monitor.warn(SolverProblem.CUTS_STOPPED.warning(
                    null, result.values() == null ? "without cuts" : Numerals.brief(result.bound())));
        }
        Matrix stronger = result.matrix().withNote("The last " + result.cuts() + " rows are cuts.");
        Entity replaced = plugin.replacedConstraint();
        if (replaced != null) {
            stronger = stronger.withNote("This is a relaxation: it holds only some rows of " + replaced.alias() + ".");
        }
        return new Compilation(stronger, relaxed, plugin, grounding, result, generation);
    }

    /** The same without the run that made it, and so without the data, which can take more memory than the matrix. */
    public Compilation detached() {
        return new Compilation(matrix, relaxed, plugin, null, cutting, generation);
    }

    public Compilation with(Matrix other) {
        return new Compilation(other, relaxed, plugin, grounding, cutting, generation);
    }

    public Compilation generated(ColumnGenerator.Generation ended) {
        return new Compilation(matrix, relaxed, plugin, grounding, cutting, ended);
    }

    /** Whether the matrix has only the first few of columns that are still to be generated. */
    public boolean awaitsColumns() {
        return generation == null && plugin.generator() != null;
    }

    public MatrixSize size() {
        return MatrixSize.of(matrix);
    }

    /** A value for each column, if the model gives some variables initial values; else null. */
    public double @Nullable [] initialValues() {
        double[] own = grounding == null ? null : grounding.initialValues();
        return own == null ? null : Arrays.copyOf(own, matrix.columnCount());
    }

    public boolean hasStatementsAfterSolve() {
        return grounding != null && grounding.hasStatementsAfterSolve();
    }

    /** Runs the statements after {@code solve} if the solution solves the model, or if they ask how the solve ended. */
    public void runAfterSolve(Outcome outcome, double seconds, Monitor monitor) {
        if (hasStatementsAfterSolve()
                && (outcome.solvesModel() || requireNonNull(grounding).model().asksForResult())) {
            requireNonNull(grounding).finish(answer(outcome, seconds, Deadline.never(), monitor));
        }
    }

    /** What the statements after a solve get to know of it. Whatever they have worked out from it ends by the deadline. */
    public SolveAnswer answer(Outcome outcome, double seconds, Deadline deadline, Monitor monitor) {
        Solution.Point point = outcome.solvesModel() ? outcome.solution().point() : null;
        double objective = point == null ? Double.NaN : outcome.objective() + 0.0;
        return new SolveAnswer(
                point == null
                        ? null
                        : new CheckedSolutionView(matrix, point, outcome.fixed(), outcome.comparisons(), monitor),
                new SolveReport(
                        result(outcome),
                        Explanations.message(outcome),
                        seconds,
                        objective,
                        outcome.result() == OutcomeStatus.OPTIMAL
                                ? objective
                                : outcome.solution().bound()),
                new LazyAnalysis(matrix, outcome, deadline));
    }

    private static SolveResult result(Outcome outcome) {
        return switch (outcome.result()) {
            case OPTIMAL -> SolveResult.SOLVED;
            case FEASIBLE ->
                outcome.solution().status() == SolverStatus.STOPPED
                        ? SolveResult.LIMIT
                        : outcome.solution().status() == SolverStatus.OPTIMAL
                                ? SolveResult.SOLVED
                                : SolveResult.UNPROVED;
            case INFEASIBLE -> SolveResult.INFEASIBLE;
            case UNBOUNDED -> SolveResult.UNBOUNDED;
            case TIME_LIMIT -> SolveResult.LIMIT;
            default -> SolveResult.FAILURE;
        };
    }
}
