package mipc.cli.glpsol.answer;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import mipc.base.source.Diagnostic;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.cli.glpsol.dialect.GlpsolNames;
import mipc.cli.glpsol.dialect.GlpsolProblem;
import mipc.formats.load.StatedProblem;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolutionFiles;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.solving.verify.DualValues;
import mipc.solving.verify.Optimality;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** The solution in the file of {@code -r}. That file has no names, so only a check can tell that it is for this model. */
public record GivenSolution(StatedProblem problem, SolutionKind kind, Source file, Monitor monitor) {
    /** Of each value. Fixed MPS keeps as few as 7 digits of a coefficient, and solvers' tolerances apply to a scaled model. */
    private static final float ROUGH = 2e-6f;

    private static final int FAULTS_SHOWN = 3;

    public StatedSolution read() {
        Matrix matrix = problem.matrix();
        Solution read = SolutionFiles.readGlpk(file, GlpsolNames.plain(problem), kind.designator());
        if (read.rows() != matrix.rowCount()) {
            throw GlpsolProblem.OTHER_ROWS
                    .failure(Numerals.count(read.rows()), Numerals.count(matrix.rowCount()))
                    .note("HiGHS counts only the first free row of an MPS file");
        }
        Solution.Point point = read.point();
        if (point == null) {
            boolean infeasible =
                    read.status() == SolverStatus.INFEASIBLE || read.claim().contains("ipt n");
            return StatedSolution.none(matrix, kind, infeasible ? GlpkStatus.INFEASIBLE : GlpkStatus.UNDEFINED);
        }
        double[] values = verified(read, point).values();
        boolean optimal = read.status() == SolverStatus.OPTIMAL;
        return StatedSolution.of(
                matrix, kind, optimal ? GlpkStatus.OPTIMAL : GlpkStatus.FEASIBLE, values, duals(point, optimal));
    }

    private Verdict verified(Solution read, Solution.Point point) {
        Matrix matrix = problem.matrix();
        Verdict verdict = new Verifier(matrix).check(point, ToleranceLevel.ORDINARY);
        if (holds(verdict, read)) {
            return verdict;
        }
        float[] errors = new float[point.values().length];
        for (int column = 0; column < errors.length; column++) {
            errors[column] = ROUGH * (float) (1 + Math.abs(point.values()[column]));
        }
        Verdict rough = new Verifier(matrix)
                .check(new Solution.Point(point.values(), errors, null, false), ToleranceLevel.ORDINARY);
        if (holds(rough, read)) {
            monitor.warn(GlpsolProblem.ROUGH_SOLUTION
                    .warning(null, file.name())
                    .withNote(faults(verdict, read).get(0)));
            return rough;
        }
        throw GlpsolProblem.OTHER_SOLUTION
                .failure(file.name())
                .notes(faults(rough, read))
                .note(
                        "it must be for a file that mipc wrote from the same data; the real glpsol has another order of columns");
    }

    /** A solver states the objective without the constant, if it has read a file in glpsol's dialect; or subtracts it, if it is a right-hand side there. */
    private boolean holds(Verdict verdict, Solution read) {
        LinearObjective objective = problem.matrix().objective();
        return verdict.isFeasible()
                && (verdict.agreesWith(read, objective)
                        || verdict.agreesWith(read, objective, objective.constant())
                        || (problem.objectiveRow() < 0
                                && verdict.agreesWith(read, objective, 2 * objective.constant())));
    }

    private List<String> faults(Verdict verdict, Solution read) {
        return verdict.isFeasible()
                ? List.of("it states the objective " + Numerals.brief(read.objective()) + ", and its values give "
                        + Numerals.brief(verdict.objective()))
                : verdict.worst().stream()
                        .limit(FAULTS_SHOWN)
                        .map(violation -> violation.describe(problem.matrix()))
                        .toList();
    }

    private Solution.@Nullable Duals duals(Solution.Point point, boolean optimal) {
        Matrix matrix = problem.matrix();
        Solution.Duals duals = point.duals();
        if (duals == null) {
            return null;
        }
        Optimality optimality = optimal ? Optimality.of(matrix, point) : null;
        if (optimality != null && !optimality.proved()) {
            Solution.Duals moved = objectiveMovedBack(duals);
            if (requireNonNull(Optimality.of(matrix, new Solution.Point(point.values(), point.errors(), moved, false)))
                    .proved()) {
                duals = moved;
            } else {
                Diagnostic warning = GlpsolProblem.UNPROVED.warning(
                        null, file.name(), optimality.describe().replace("feasible, and", "feasible and"));
                monitor.warn(
                        matrix.objective().maximize()
                                ? warning.withNote(
                                        "the model maximises, and a solver minimises an MPS file unless it is told otherwise")
                                : warning);
                return duals;
            }
        }
        DualValues dualValues = DualValues.of(matrix, duals);
        return new Solution.Duals(
                dualValues.shadowPrices(), dualValues.reducedCosts(), duals.basicRows(), duals.basicColumns(), 0);
    }

    /** HiGHS lists the objective last if it has read an LP file. */
    private Solution.Duals objectiveMovedBack(Solution.Duals duals) {
        int own = problem.objectiveRow();
        double[] rows = new double[duals.rows().length];
        BitSet basic = new BitSet();
        for (int row = 0; row < rows.length; row++) {
            int listed = own < 0 || row < own ? row : row == own ? rows.length - 1 : row - 1;
            rows[row] = duals.rows()[listed];
            basic.set(row, duals.basicRows().get(listed));
        }
        return new Solution.Duals(rows, duals.columns(), basic, duals.basicColumns(), duals.precision());
    }
}
