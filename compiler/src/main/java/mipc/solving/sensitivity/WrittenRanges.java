package mipc.solving.sensitivity;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.matrix.formula.FormulaValues;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Requirement;
import mipc.matrix.ranges.ImpliedBounds;
import mipc.solving.session.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Turns the ranges of a matrix's sides into those of the constraints as they were written. The two differ where there are
 * formulas: a row in the matrix has their constants on its side, and lacks the pieces that other rows rule out.
 *
 * <pre>{@code
 * maximise <<10; 5, 1>> x with x <= 8    is the matrix 5 x, whose side could rise without end
 * as written                             it can rise to 10, where the slope changes
 * }</pre>
 */
final class WrittenRanges {
    /** An end that is infinite is tried so many times further out than the side is large. */
    private static final double FAR = 1e9;

    private static final int HALVINGS = 100;
    private static final int DIGITS = 8;

    private final Matrix matrix;
    private final double[] vertex;
    private final double[] excessAtVertex;

    private WrittenRanges(Matrix matrix, double[] vertex) {
        this.matrix = matrix;
        this.vertex = vertex;
        FormulaValues nodes = nodes(vertex);
        this.excessAtVertex = matrix.formulas().requirements().stream()
                .mapToDouble(requirement -> nodes.of(requirement.form()) - linear(requirement, vertex))
                .toArray();
    }

    /** The sides of the ranging are changed in place. */
    static Ranging of(Matrix matrix, Solution.Point vertex, @Nullable Tableau tableau, Ranging ranging) {
        if (matrix.formulas().isEmpty()) {
            return ranging;
        }
        WrittenRanges written = new WrittenRanges(matrix, vertex.values());
        Solution.Duals basis = requireNonNull(vertex.duals());
        double[] lower = ranging.rhsLower();
        double[] upper = ranging.rhsUpper();
        if (tableau != null && leansOnRows(matrix)) {
            written.stopAtMissingPieces(tableau, basis, lower, upper);
        }
        FormulaValues nodes = written.nodes(written.vertex);
        matrix.formulas().byRow().forEach((row, requirement) -> {
            double shift = basis.basicRows().get(row)
                    ? nodes.of(requirement.form()) - matrix.activity(row, written.vertex)
                    : written.shift(requirement);
            lower[row] += shift;
            upper[row] += shift;
        });
        return ranging;
    }

    /** Whether the rows bound a column of a formula more tightly than its declaration does. */
    private static boolean leansOnRows(Matrix matrix) {
        List<Interval> implied = ImpliedBounds.of(matrix);
        AtomicBoolean tighter = new AtomicBoolean();
        matrix.formulas()
                .forEachColumn(column -> tighter.compareAndSet(
                        false,
                        !implied.get(column)
                                .equals(new Interval(
                                        matrix.columns().lower(column),
                                        matrix.columns().upper(column)))));
        return tighter.get();
    }

    /** How much higher the sides of a row are as written. */
    private double shift(Requirement requirement) {
        Interval bounds = requirement.bounds();
        return Double.isFinite(bounds.upper())
                ? bounds.upper() - matrix.rows().upper(requirement.row())
                : bounds.lower() - matrix.rows().lower(requirement.row());
    }

    private void stopAtMissingPieces(Tableau tableau, Solution.Duals basis, double[] lower, double[] upper) {
        int rows = matrix.rowCount();

        for (int row = basis.basicRows().nextClearBit(0);
                row < rows;
                row = basis.basicRows().nextClearBit(row + 1)) {
            if (!matrix.rows().block(row).family().statesFormula()) {
                double[] rates = tableau.column(row);
                double[] direction = new double[vertex.length];
                for (int position = 0; position < rows; position++) {
                    if (tableau.basic(position) >= rows) {
                        direction[tableau.basic(position) - rows] = rates[position];
                    }
                }
                lower[row] = end(row, direction, lower[row]);
                upper[row] = end(row, direction, upper[row]);
            }
        }
    }

    /** How far toward an end a row's side can move while the matrix still says what was written. */
    private double end(int row, double[] direction, double end) {
        double side = matrix.activity(row, vertex);
        double good = 0;
        double bad = Double.isFinite(end) ? end - side : Math.signum(end) * FAR * (1 + Math.abs(side));
        if (agrees(row, direction, bad)) {
            return end;
        }
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (good + bad) / 2;
            if (agrees(row, direction, middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return Numerals.parse(Numerals.general(side + good, DIGITS));
    }

    private boolean agrees(int moved, double[] direction, double step) {
        double[] point = vertex.clone();
        for (int column = 0; column < point.length; column++) {
            point[column] += step * direction[column];
        }
        FormulaValues nodes = nodes(point);
        for (int k = 0; k < excessAtVertex.length; k++) {
            Requirement requirement = matrix.formulas().requirements().get(k);
            double value = nodes.of(requirement.form());
            double linear = linear(requirement, point);
            double tolerance = 10 * Tolerances.RELATIVE * (1 + Math.abs(linear));
            // The rows of a formula that does not bind need not follow it.
            boolean agrees = Math.abs(excessAtVertex[k]) <= tolerance
                    ? Math.abs(value - linear) <= tolerance || hasRoom(requirement, value, moved)
                    : requirement.role() != Requirement.Role.ROW || hasRoom(requirement, value, moved);
            if (!agrees) {
                return false;
            }
        }
        return true;
    }

    private boolean hasRoom(Requirement requirement, double value, int moved) {
        Interval bounds = requirement.bounds();
        return requirement.role() == Requirement.Role.ROW
                && requirement.row() != moved
                && bounds.contains(Interval.point(value))
                && bounds.contains(Interval.point(linear(requirement, vertex)).widened(Tolerances.FEASIBILITY));
    }

    private FormulaValues nodes(double[] point) {
        return FormulaValues.at(matrix.formulas(), column -> point[column], 0);
    }

    /** What the matrix has in the place of a requirement's form. */
    private double linear(Requirement requirement, double[] point) {
        return switch (requirement.role()) {
            case CONDITION -> 1;
            case ROW -> matrix.activity(requirement.row(), point) + shift(requirement);
            case DEFINITION ->
                point[
                        ((Node.Definition) matrix.formulas()
                                        .node(requirement.form().id(0)))
                                .column()
                                .id(0)];
            case OBJECTIVE -> matrix.objective().constant() + matrix.objective().terms(point, matrix.columnCount());
        };
    }
}
