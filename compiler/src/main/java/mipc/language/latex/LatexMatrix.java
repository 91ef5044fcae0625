package mipc.language.latex;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.template.Escapes;
import mipc.language.ir.Entity.EntityKind;
import mipc.matrix.Axis;
import mipc.matrix.Family;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** Typesets a matrix that no model states, row by row. */
public record LatexMatrix(Matrix matrix) {

    public static String document(Matrix matrix) {
        LatexMatrix latex = new LatexMatrix(matrix);
        return LatexModel.document(
                matrix.name(),
                Map.of(
                        EntityKind.VARIABLE,
                        IntStream.range(0, matrix.columnCount())
                                .mapToObj(latex::column)
                                .toList(),
                        EntityKind.OBJECTIVE,
                        Stream.ofNullable(matrix.objective().family())
                                .map(latex::objective)
                                .toList(),
                        EntityKind.CONSTRAINT,
                        IntStream.range(0, matrix.rowCount())
                                .mapToObj(latex::row)
                                .toList()));
    }

    private Map<String, Object> column(int column) {
        String kind = matrix.isInteger(column) ? "Z" : "R";
        String bounds = between(matrix.columns(), column, name(column));
        return LatexModel.line(
                "",
                "",
                name(column) + " \\in \\mathbb{" + kind + "}" + (bounds.isEmpty() ? "" : ",\\quad " + bounds),
                "");
    }

    private Map<String, Object> objective(Family family) {
        LinearObjective objective = matrix.objective();
        StringBuilder sum = new StringBuilder();
        for (int column = 0; column < matrix.columnCount(); column++) {
            add(sum, objective.costs().get(column), name(column));
        }
        add(sum, objective.constant(), "");
        return LatexModel.line(
                family.name(),
                "",
                (objective.maximize() ? "\\max\\; " : "\\min\\; ") + (sum.isEmpty() ? "0" : sum),
                "");
    }

    private Map<String, Object> row(int row) {
        RowBlock block = matrix.rows().block(row);
        int offset = matrix.rows().offset(row);
        StringBuilder sum = new StringBuilder();
        for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
            add(sum, block.values().get(k), name(block.columns()[k]));
        }
        return LatexModel.line(
                matrix.rows().label(row), "", between(matrix.rows(), row, sum.isEmpty() ? "0" : sum.toString()), "");
    }

    private String name(int column) {
        return "\\textit{" + Escapes.latex(matrix.columns().label(column)) + "}";
    }

    private static void add(StringBuilder sum, double coefficient, String name) {
        if (coefficient != 0) {
            sum.append(coefficient < 0 ? " - " : sum.isEmpty() ? "" : " + ")
                    .append(
                            Math.abs(coefficient) == 1 && !name.isEmpty()
                                    ? ""
                                    : LatexMath.number(Math.abs(coefficient)) + "\\,")
                    .append(name);
        }
    }

    /** Empty if there is no bound. */
    private static String between(Axis<?> axis, int index, String form) {
        double lower = axis.lower(index);
        double upper = axis.upper(index);
        if (Double.isInfinite(upper)) {
            return Double.isInfinite(lower) ? "" : form + " \\ge " + LatexMath.number(lower);
        }
        return lower == upper
                ? form + " = " + LatexMath.number(lower)
                : (Double.isFinite(lower) ? LatexMath.number(lower) + " \\le " : "") + form + " \\le "
                        + LatexMath.number(upper);
    }
}
