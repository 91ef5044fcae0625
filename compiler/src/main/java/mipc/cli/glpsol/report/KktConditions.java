package mipc.cli.glpsol.report;

import java.util.Map;
import mipc.base.support.Numerals;
import mipc.cli.glpsol.answer.AxisValues;
import mipc.cli.glpsol.answer.SolutionKind;
import mipc.cli.glpsol.answer.StatedSolution;
import mipc.formats.solution.BasisStatus;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** The errors in the conditions of Karush, Kuhn and Tucker, with which glpsol's report ends. */
final class KktConditions {
    private final StatedSolution solution;
    private final Matrix matrix;

    /** The largest errors in one condition, and where they are. */
    private static final class Worst {
        double absolute;
        double relative;
        String absoluteAt;
        String relativeAt;

        Worst(String kind) {
            absoluteAt = kind + " 0";
            relativeAt = absoluteAt;
        }

        void see(double error, double size, String kind, int index) {
            if (error > absolute) {
                absolute = error;
                absoluteAt = kind + " " + (index + 1);
            }
            if (error / (1 + size) > relative) {
                relative = error / (1 + size);
                relativeAt = kind + " " + (index + 1);
            }
        }

        void addTo(Map<String, Object> context, String condition, String ifBroken) {
            context.put("absolute" + condition, Numerals.scientific(absolute, 2) + " on " + absoluteAt);
            context.put("relative" + condition, Numerals.scientific(relative, 2) + " on " + relativeAt);
            context.put(
                    "quality" + condition,
                    relative <= 1e-9
                            ? "High quality"
                            : relative <= 1e-6 ? "Medium quality" : relative <= 1e-3 ? "Low quality" : ifBroken);
        }
    }

    KktConditions(StatedSolution solution) {
        this.solution = solution;
        this.matrix = solution.matrix();
    }

    void addTo(Map<String, Object> context) {
        Worst rowSums = new Worst("row");
        Worst columnSums = new Worst("column");
        equalities(rowSums, columnSums);
        Worst primal = new Worst("row");
        Worst dual = new Worst("row");
        bounds(solution.rows(), "row", primal, dual);
        bounds(solution.columns(), "column", primal, dual);
        rowSums.addTo(context, "PE", "PRIMAL SOLUTION IS WRONG");
        primal.addTo(
                context,
                "PB",
                solution.kind() == SolutionKind.INTEGER ? "SOLUTION IS INFEASIBLE" : "PRIMAL SOLUTION IS INFEASIBLE");
        columnSums.addTo(context, "DE", "DUAL SOLUTION IS WRONG");
        dual.addTo(context, "DB", "DUAL SOLUTION IS INFEASIBLE");
    }

    /** Each activity is the sum of its terms, and each cost that of its reduced cost and the rows' prices. */
    private void equalities(Worst ofRows, Worst ofColumns) {
        double[] priced = solution.columns().duals().clone();
        double[] sizes = new double[priced.length];
        int row = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int offset = 0; offset < block.size(); offset++, row++) {
                double activity = solution.rows().values()[row];
                ofRows.see(
                        Math.abs(activity
                                - block.activity(offset, solution.columns().values())),
                        Math.abs(activity),
                        "row",
                        row);
                for (int k = block.starts()[offset]; solution.dual(row) != 0 && k < block.starts()[offset + 1]; k++) {
                    double price = solution.dual(row) * block.values().get(k);
                    priced[block.columns()[k]] += price;
                    sizes[block.columns()[k]] += Math.abs(price);
                }
            }
        }
        for (int column = 0; column < matrix.columnCount(); column++) {
            double cost = matrix.cost(column);
            ofColumns.see(Math.abs(priced[column] - cost), sizes[column] + Math.abs(cost), "column", column);
        }
    }

    /** Each value is within its bounds, and each dual value presses against a bound that holds it. */
    private void bounds(AxisValues items, String kind, Worst primal, Worst dual) {
        double[] lower = items.axis().bounds(false);
        double[] upper = items.axis().bounds(true);
        for (int k = 0; k < lower.length; k++) {
            double value = items.values()[k];
            double bound = value < lower[k] ? lower[k] : upper[k];
            primal.see(Math.max(lower[k] - value, value - upper[k]), Math.abs(bound), kind, k);
            double pressure = matrix.objective().sign() * items.duals()[k];
            if (pressure != 0 && !isHeld(items, k, pressure > 0)) {
                dual.see(Math.abs(pressure), 0, kind, k);
            }
        }
    }

    private boolean isHeld(AxisValues items, int index, boolean below) {
        if (!solution.hasBasis()) {
            return Double.isFinite(
                    below ? items.axis().lower(index) : items.axis().upper(index));
        }
        BasisStatus status = items.status(index);
        return status == BasisStatus.FIXED || status == (below ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER);
    }
}
