package mipc.solving.verify;

import java.util.Arrays;
import mipc.base.support.Numerals;
import mipc.matrix.Axis;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaText;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Origin;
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
        RowBlock block = matrix.rows().block(row);
        int from = block.starts()[matrix.rows().offset(row)];
        int to = block.starts()[matrix.rows().offset(row) + 1];
        StringBuilder form = new StringBuilder(from == to ? "0" : "");
        for (int k = from; k < Math.min(to, from + TERMS_SHOWN); k++) {
            double value = block.values().get(k);
            form.append(k > from ? (value < 0 ? " - " : " + ") : value < 0 ? "-" : "");
            form.append(Math.abs(value) == 1 ? "" : Numerals.brief(Math.abs(value)) + " ")
                    .append(matrix.columns().label(block.columns()[k]));
        }
        form.append(to - from > TERMS_SHOWN ? " ... (" + (to - from) + " terms)" : "");
        return entry(matrix.rows(), row, between(matrix.rows(), row, form.toString()));
    }

    /** A formula that does not hold, as it was written. */
    static String broken(Matrix matrix, Requirement requirement, double excess) {
        return written(
                matrix,
                requirement,
                requirement.role() == Role.ROW ? " fails by " + Numerals.general(excess, 6) : " does not hold");
    }

    private static String written(Matrix matrix, Requirement requirement, String remark) {
        FormulaText text = new FormulaText(matrix.formulas(), matrix.columns()::label, TERMS_SHOWN);
        Affine form = requirement.form();
        String statement =
                switch (requirement.role()) {
                    case ROW -> text.of(form, requirement.bounds());
                    case CONDITION -> text.ofTruth(form);
                    case OBJECTIVE -> text.of(form);
                    case DEFINITION ->
                        text.of(((Node.Definition) matrix.formulas().node(form.id(0))).value());
                };
        return requirement.origin().label() + ": " + statement + remark + "  ("
                + requirement.origin().place().fileAndLine() + ")";
    }

    /** A row as the user wrote it. An auxiliary one stands for the formula that it serves. */
    static String asWritten(Matrix matrix, int row) {
        Family family = matrix.rows().block(row).family();
        int[] subscripts = matrix.rows().subscripts(row);
        for (Requirement requirement : matrix.formulas().requirements()) {
            Origin origin = requirement.origin();
            if (family.statesFormula()
                    ? family.name().equals(origin.stem() + ".r")
                            && Arrays.equals(origin.subscripts(), Arrays.copyOf(subscripts, subscripts.length - 1))
                    : requirement.role() == Role.ROW && requirement.row() == row) {
                return written(matrix, requirement, "");
            }
        }
        return row(matrix, row);
    }

    public static String bounds(Matrix matrix, int column) {
        return "bound " + between(matrix.columns(), column, matrix.columns().label(column)) + "  ("
                + matrix.columns().place(column).fileAndLine() + ")";
    }

    private static String between(Axis<?> axis, int index, String form) {
        return FormulaText.between(form, new Interval(axis.lower(index), axis.upper(index)));
    }
}
