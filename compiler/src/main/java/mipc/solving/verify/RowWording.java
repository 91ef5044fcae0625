package mipc.solving.verify;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import mipc.base.support.Numerals;
import mipc.matrix.Axis;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaText;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Requirement;
import mipc.matrix.formula.Requirement.Role;

/** Rows and bounds in the model's terms. */
public final class RowWording {
    private static final int TERMS_SHOWN = 6;

    private RowWording() {}

    static String entry(Axis<?> axis, int index, String fact) {
        Family family = axis.block(index).family();
        return axis.label(index) + (family.label().isEmpty() ? "" : " " + family.label()) + ": " + fact + "  ("
                + axis.place(index).fileAndLine() + ")";
    }

    /** A row with its first terms. */
    public static String row(Matrix matrix, int row) {
        return entry(matrix.rows(), row, statement(matrix, row, TERMS_SHOWN));
    }

    /** What a row says, with at {@code most} so many terms, and without its name and its place. */
    public static String statement(Matrix matrix, int row, int most) {
        RowBlock block = matrix.rows().block(row);
        int from = block.starts()[matrix.rows().offset(row)];
        int count = block.starts()[matrix.rows().offset(row) + 1] - from;
        return between(
                matrix.rows(),
                row,
                terms(
                        matrix,
                        count,
                        k -> block.columns()[from + k],
                        k -> block.values().get(from + k),
                        most));
    }

    /** The same for the objective, as the solver gets it. */
    public static String objective(Matrix matrix, int most) {
        int[] columns = matrix.columnsWithCost().toArray();
        double constant = matrix.objective().constant();
        return (matrix.objective().maximize() ? "maximize " : "minimize ")
                + terms(matrix, columns.length, k -> columns[k], k -> matrix.cost(columns[k]), most)
                + (constant == 0 ? "" : (constant < 0 ? " - " : " + ") + Numerals.brief(Math.abs(constant)));
    }

    private static String terms(
            Matrix matrix, int count, IntUnaryOperator columns, IntToDoubleFunction values, int most) {
        StringBuilder form = new StringBuilder(count == 0 ? "0" : "");
        for (int k = 0; k < Math.min(count, most); k++) {
            double value = values.applyAsDouble(k);
            form.append(k > 0 ? (value < 0 ? " - " : " + ") : value < 0 ? "-" : "");
            form.append(Math.abs(value) == 1 ? "" : Numerals.brief(Math.abs(value)) + " ")
                    .append(matrix.columns().label(columns.applyAsInt(k)));
        }
        return form + (count > most ? " ... (" + count + " terms)" : "");
    }

    /** A formula that does not hold, as it was written. */
    static String broken(Matrix matrix, Requirement requirement, double excess) {
        return written(
                matrix,
                requirement,
                requirement.role() == Role.ROW ? " fails by " + Numerals.general(excess, 6) : " does not hold");
    }

    /** The same as for a row. */
    public static String statement(Matrix matrix, Requirement requirement, int most) {
        FormulaText text = new FormulaText(matrix.formulas(), matrix.columns()::label, most);
        Affine form = requirement.form();
        return switch (requirement.role()) {
            case ROW -> text.of(form, requirement.bounds());
            case CONDITION -> text.ofTruth(form);
            case OBJECTIVE -> text.of(form);
            case DEFINITION -> text.of(((Node.Definition) matrix.formulas().node(form.id(0))).value());
        };
    }

    private static String written(Matrix matrix, Requirement requirement, String remark) {
        return requirement.origin().label() + ": " + statement(matrix, requirement, TERMS_SHOWN) + remark + "  ("
                + requirement.origin().place().fileAndLine() + ")";
    }

    /** A row as the user wrote it, with its formulas in the place of auxiliary variables. */
    public static String asWritten(Matrix matrix, int row) {
        Requirement stated = matrix.formulas().byRow().get(row);
        return stated == null ? row(matrix, row) : asWritten(matrix, stated);
    }

    public static String asWritten(Matrix matrix, Requirement requirement) {
        return written(matrix, requirement, "");
    }

    public static String bounds(Matrix matrix, int column) {
        return "bound " + between(matrix.columns(), column, matrix.columns().label(column)) + "  ("
                + matrix.columns().place(column).fileAndLine() + ")";
    }

    private static String between(Axis<?> axis, int index, String form) {
        return FormulaText.between(form, new Interval(axis.lower(index), axis.upper(index)));
    }
}
