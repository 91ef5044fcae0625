package mipc.solving.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import mipc.base.support.DecimalSum;
import mipc.base.support.Tolerances;
import mipc.formats.solution.Solution;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaValues;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Requirement;
import mipc.solving.verify.Violation.ViolationKind;
import org.jspecify.annotations.Nullable;

/** One check of one point at one level of tolerance, with its integers rounded. */
final class PointCheck {
    private static final int KEPT = 20;

    /** Java's own ways to make a comparator are linked at each start, since no archive of classes holds them. */
    static final Comparator<Violation> WORST_FIRST = (a, b) -> {
        int order = Double.compare(b.excess(), a.excess());
        return order != 0
                ? order
                : a.kind() != b.kind() ? a.kind().compareTo(b.kind()) : Integer.compare(a.index(), b.index());
    };

    private final Matrix matrix;
    private final ToleranceLevel level;
    private final double[] given;
    private final double[] values;
    private final float[] errors;
    private final BitSet integers = new BitSet();
    private final PriorityQueue<Violation> worst = new PriorityQueue<>(WORST_FIRST.reversed());

    /** By family. A variable may break its bounds and its integrality, which are told apart. */
    private final Map<String, BrokenRule> brokenRules = new HashMap<>();

    private final Map<String, BrokenRule> fractionalRules = new HashMap<>();

    /** The formulas that are judged in the place of the auxiliary rows and columns, and the rows that hold nodes. */
    private final Formulas formulas;

    private final double comparisons;

    private final BitSet formulaRows = new BitSet();
    private boolean rounded;
    private long broken;
    private long fractional;

    PointCheck(Matrix matrix, Formulas formulas, Solution.Point point, ToleranceLevel level, double comparisons) {
        this.comparisons = comparisons;
        this.formulas = formulas;
        this.matrix = matrix;
        this.level = level;
        this.given = point.values();
        this.values = given.clone();
        this.errors = point.errors().clone();
    }

    private boolean isJudged(Block block) {
        return formulas.isEmpty() || !block.family().statesFormula();
    }

    Verdict run(Residuals residuals) {
        Axis<ColumnBlock> columns = matrix.columns();
        for (int b = 0; b < columns.blocks().size(); b++) {
            ColumnBlock block = columns.blocks().get(b);
            integers.set(columns.first(b), columns.first(b + 1), block.integer() && isJudged(block));
        }
        round();
        FormulaValues nodes = new FormulaValues(
                formulas.nodes(), column -> values[column], this::uncertainty, comparisons, level.absolute);
        Affine objective = requirements(nodes);
        for (int b = 0; b < columns.blocks().size(); b++) {
            bounds(columns.blocks().get(b), columns.first(b));
        }
        double[] activities = residuals.activities(values);
        double most = mostUncertainty();
        Residuals.forEachBlock(matrix, (block, first) -> rows(block, first, activities, most));
        return objective == null ? verdict() : verdict(nodes.of(objective), nodes.error(objective));
    }

    /** Judges the formulas, and gives defined columns their values. Returns the objective if that is a formula. */
    private @Nullable Affine requirements(FormulaValues nodes) {
        Affine objective = null;
        for (int k = 0; k < formulas.requirements().size(); k++) {
            Requirement requirement = formulas.requirements().get(k);
            Affine form = requirement.form();
            double value = nodes.of(form);
            Interval bounds =
                    requirement.role() == Requirement.Role.CONDITION ? Interval.point(1) : requirement.bounds();
            if (requirement.role() == Requirement.Role.OBJECTIVE) {
                objective = form;
            } else if (requirement.role() == Requirement.Role.DEFINITION) {
                int column =
                        ((Node.Definition) formulas.node(form.id(0))).column().id(0);
                values[column] = value;
                errors[column] = (float) nodes.error(form);
            } else if (!nodes.isWithin(form, bounds)) {
                report(new Violation(
                        ViolationKind.FORMULA, k, value, value < bounds.lower() ? bounds.lower() : bounds.upper()));
            }
            if (requirement.role() == Requirement.Role.ROW) {
                formulaRows.set(requirement.row());
            }
        }
        return objective;
    }

    /** A solution with a fractional integer may be meant for the relaxation, and is checked as it stands. */
    private void round() {
        for (int column = integers.nextSetBit(0); column >= 0; column = integers.nextSetBit(column + 1)) {
            if (!(Math.abs(given[column] - Math.rint(given[column])) <= Tolerances.INTEGRALITY)) {
                report(new Violation(ViolationKind.INTEGRALITY, column, given[column], Math.rint(given[column])));
            }
        }
        for (int column = integers.nextSetBit(0); column >= 0; column = integers.nextSetBit(column + 1)) {
            double whole = Math.rint(given[column]) + 0.0;
            if (fractional == 0 || whole == given[column]) {
                rounded |= whole != given[column];
                values[column] = whole;
                // An integer that is printed in full lost no digits, which matters beside a large coefficient.
                errors[column] = errors[column] <= 0.5 ? 0 : errors[column];
            }
        }
    }

    private Verdict verdict() {
        double objective = matrix.objective().constant();
        double error = 0;
        for (int column = 0, size = matrix.columnCount(); column < size; column++) {
            if (values[column] == 0 && given[column] == 0 && errors[column] == 0) {
                continue;
            }
            double cost = matrix.cost(column);
            objective += cost * values[column];
            error += Math.abs(cost)
                    * (errors[column]
                            + Tolerances.VALUE * Math.abs(values[column])
                            + Math.abs(values[column] - given[column]));
        }
        return verdict(objective, error);
    }

    private synchronized Verdict verdict(double objective, double error) {
        List<Violation> sorted = worst.stream().sorted(WORST_FIRST).toList();
        List<BrokenRule> byFamily = new ArrayList<>(brokenRules.values());
        byFamily.addAll(fractionalRules.values());
        byFamily.sort((a, b) -> WORST_FIRST.compare(a.worst(), b.worst()));
        return new Verdict(objective, error, sorted, byFamily, broken, fractional, values, rounded, comparisons);
    }

    /** An integer is exact, so that a big-M on one that is 1 does not widen the tolerance of its row. */
    private double uncertainty(int column) {
        return errors[column]
                + (integers.get(column) && fractional == 0 ? level.ofIntegers : level.relative)
                        * Math.abs(values[column]);
    }

    private void bounds(ColumnBlock block, int first) {
        boolean allowsZero = block.startsAtZero();
        for (int k = 0, size = isJudged(block) ? block.size() : 0; k < size; k++) {
            if (allowsZero && values[first + k] == 0 && errors[first + k] == 0) {
                continue;
            }
            Violation violation = compare(
                    ViolationKind.BOUND,
                    first + k,
                    values[first + k],
                    block,
                    k,
                    level.absolute + uncertainty(first + k));
            if (violation != null) {
                report(violation);
            }
        }
    }

    private double mostUncertainty() {
        double most = 0;
        for (int column = 0, size = matrix.columnCount(); column < size; column++) {
            if (values[column] != 0) {
                most = Math.max(most, uncertainty(column));
            }
        }
        return most;
    }

    private void rows(RowBlock block, int first, double[] activities, double mostUncertainty) {
        int[] columns = block.columns();
        double inexact =
                level == ToleranceLevel.RELATIVE ? Tolerances.DATA * Math.min(1, block.smallest()) : Double.MAX_VALUE;
        for (int row = 0, size = isJudged(block) ? block.size() : 0; row < size; row++) {
            double activity = activities[first + row];
            // Most rows hold without any tolerance, which takes a pass over their terms to work out.
            double mostError = 2 * block.largest() * mostUncertainty * (block.starts()[row + 1] - block.starts()[row]);
            if ((mostError <= inexact && compare(ViolationKind.ROW, first + row, activity, block, row, 0) == null)
                    || formulaRows.get(first + row)) {
                continue;
            }
            double error = 0;
            for (int k = block.starts()[row], end = block.starts()[row + 1]; k < end; k++) {
                if (values[columns[k]] != 0) {
                    error += Math.abs(block.values().get(k)) * uncertainty(columns[k]);
                }
            }
            if (Double.isFinite(error) && error > inexact) {
                exactly(block, row, first + row);
            }
            if (compare(ViolationKind.ROW, first + row, activity, block, row, error) != null) {
                Violation violation =
                        compare(ViolationKind.ROW, first + row, activity, block, row, error + allowance(block, row));
                if (violation != null) {
                    report(violation);
                }
            }
        }
    }

    /** Beside the huge term of an integer, doubles cannot tell whether the rest of a row holds. */
    private void exactly(RowBlock block, int row, int index) {
        DecimalSum whole = new DecimalSum();
        double rest = 0;
        double error = 0;
        for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
            int column = block.columns()[k];
            double coefficient = block.values().get(k);
            if (integers.get(column)) {
                whole.add(coefficient, values[column]);
            } else {
                rest += coefficient * values[column];
                error += Math.abs(coefficient) * uncertainty(column);
            }
        }
        for (int sign : new int[] {1, -1}) {
            double side = (sign > 0 ? block.upper() : block.lower()).get(row);
            double excess = sign * (rest - whole.takenFrom(side));
            if (excess > error + whole.doubt(side)) {
                report(new Violation(ViolationKind.ROW, index, side + sign * excess, side));
            }
        }
    }

    private double allowance(RowBlock block, int row) {
        if (level != ToleranceLevel.ORDINARY) {
            return level.absolute * Math.min(1, unit(block, row));
        }
        double shift = 0;
        double whole = 0;
        double continuous = 0;
        for (int k = block.starts()[row]; rounded && k < block.starts()[row + 1]; k++) {
            int column = block.columns()[k];
            double coefficient = Math.abs(block.values().get(k));
            shift += coefficient * Math.abs(values[column] - given[column]);
            whole += integers.get(column) ? coefficient * Math.abs(values[column]) : 0;
            continuous += integers.get(column) ? 0 : coefficient * Math.abs(values[column]);
        }
        double followed = Tolerances.FOLLOWED + Tolerances.FOLLOWED_SHARE * Math.min(whole, continuous);
        return level.absolute * Math.min(1, unit(block, row) / Tolerances.SMALL_ROW)
                + (continuous == 0 ? 0 : Math.min(shift, followed));
    }

    /** What one step of a row's variables is worth: its largest continuous coefficient, or else its smallest integer one. */
    private double unit(RowBlock block, int row) {
        double continuous = 0;
        double whole = Double.POSITIVE_INFINITY;
        for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
            double coefficient = Math.abs(block.values().get(k));
            if (integers.get(block.columns()[k])) {
                whole = Math.min(whole, coefficient);
            } else {
                continuous = Math.max(continuous, coefficient);
            }
        }
        return continuous > 0 ? continuous : Double.isFinite(whole) ? whole : 0;
    }

    private static @Nullable Violation compare(
            ViolationKind kind, int index, double value, Block block, int offset, double tolerance) {
        double lower = block.lower().get(offset);
        double upper = block.upper().get(offset);
        // Written so that an overflow counts as a violation.
        return value >= lower - tolerance && value <= upper + tolerance && Double.isFinite(tolerance)
                ? null
                : new Violation(kind, index, value, value < lower ? lower : upper);
    }

    private synchronized void report(Violation violation) {
        if (violation.kind() == ViolationKind.INTEGRALITY) {
            fractional++;
        } else {
            broken++;
        }
        String family =
                switch (violation.kind()) {
                    case ROW -> matrix.rows().block(violation.index()).family().owner();
                    case BOUND, INTEGRALITY ->
                        matrix.columns().block(violation.index()).family().owner();
                    case FORMULA ->
                        formulas.requirements().get(violation.index()).origin().family();
                };
        (violation.kind() == ViolationKind.INTEGRALITY ? fractionalRules : brokenRules)
                .merge(family, new BrokenRule(family, 1, violation), BrokenRule::plus);
        worst.add(violation);
        if (worst.size() > KEPT) {
            worst.remove();
        }
    }
}
