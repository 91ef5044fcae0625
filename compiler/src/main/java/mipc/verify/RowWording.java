package mipc.verify;

import java.util.List;
import java.util.stream.Stream;
import mipc.matrix.Axis;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solver.Conflict;
import mipc.support.Numerals;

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

    public static String bounds(Matrix matrix, int column) {
        return "bound " + between(matrix.columns(), column, matrix.columns().label(column)) + "  ("
                + matrix.columns().place(column).fileAndLine() + ")";
    }

    public static List<String> conflict(Matrix matrix, Conflict conflict) {
        return Stream.concat(
                        conflict.rows().stream().map(row -> row(matrix, row)),
                        conflict.columns().stream().map(column -> bounds(matrix, column)))
                .toList();
    }

    private static String between(Axis<?> axis, int index, String form) {
        double lower = axis.lower(index);
        double upper = axis.upper(index);
        if (lower == upper) {
            return form + " = " + Numerals.brief(lower);
        }
        if (Double.isInfinite(upper)) {
            return form + " >= " + Numerals.brief(lower);
        }
        return (Double.isFinite(lower) ? Numerals.brief(lower) + " <= " : "") + form + " <= " + Numerals.brief(upper);
    }
}
