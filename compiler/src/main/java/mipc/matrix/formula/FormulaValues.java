package mipc.matrix.formula;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mipc.base.support.Tolerances;

/** The value of every node at a point, straight from what it means, with how far the point's own errors may have moved it. */
public final class FormulaValues {
    private final IntToDoubleFunction columns;
    private final IntToDoubleFunction columnErrors;
    private final double comparisons;
    private final double tolerance;
    private final double[] values;
    private final double[] errors;

    /** The node that defines a column. */
    private final Map<Integer, Integer> defined = new HashMap<>();

    /** One of the {@code comparisons} in a formula, or a whole row, holds if it fails by no more than its tolerance and its errors. */
    public FormulaValues(
            List<Node> nodes,
            IntToDoubleFunction columns,
            IntToDoubleFunction columnErrors,
            double comparisons,
            double tolerance) {
        this.comparisons = comparisons;
        this.columns = columns;
        this.columnErrors = columnErrors;
        this.tolerance = tolerance;
        this.values = new double[nodes.size()];
        this.errors = new double[nodes.size()];
        for (int k = 0; k < values.length; k++) {
            Node node = nodes.get(k);
            if (node instanceof Node.Condition condition) {
                values[k] = holds(condition) ? 1 : 0;
            } else {
                evaluate(node, k);
            }
        }
    }

    /** At values that have been verified with some tolerance for {@code comparisons}. */
    public static FormulaValues at(Formulas formulas, IntToDoubleFunction columns, double comparisons) {
        return new FormulaValues(
                formulas.nodes(),
                columns,
                column -> Tolerances.VALUE * Math.abs(columns.applyAsDouble(column)),
                comparisons,
                Tolerances.FEASIBILITY);
    }

    public double of(Affine form) {
        return form.value(this::atom);
    }

    /** The value of a node or a column. That of a defined column is its definition's. */
    public double atom(int id) {
        int node = position(id);
        return node < 0 ? columns.applyAsDouble(id) : values[node];
    }

    private int position(int id) {
        return Affine.isNode(id) ? id - Affine.FIRST_NODE : defined.isEmpty() ? -1 : defined.getOrDefault(id, -1);
    }

    public double error(Affine form) {
        double error = Tolerances.ARITHMETIC * Math.abs(form.constant());
        for (int k = 0; k < form.size(); k++) {
            int node = position(form.id(k));
            error += Math.abs(form.weight(k)) * (node < 0 ? columnErrors.applyAsDouble(form.id(k)) : errors[node]);
        }
        return error;
    }

    public boolean isWithin(Affine form, Interval interval) {
        return interval.widened(tolerance + error(form)).contains(Interval.point(of(form)));
    }

    /** The tolerance shrinks with small weights, as a row's does, or {@code 1e-9 * n} could never differ from 0. */
    private boolean compares(Affine form, Interval interval) {
        double largest = form.isConstant() ? 1 : 0;
        for (int k = 0; k < form.size(); k++) {
            largest = Math.max(largest, Math.abs(form.weight(k)));
        }
        return interval.widened(comparisons * Math.min(1, largest / Tolerances.SMALL_ROW) + error(form))
                .contains(Interval.point(of(form)));
    }

    private void evaluate(Node node, int k) {
        if (node instanceof Node.Piecewise piecewise) {
            Interval slopes = piecewise.function().steepness();
            values[k] = piecewise.function().at(of(piecewise.argument()));
            errors[k] = Math.max(-slopes.lower(), slopes.upper()) * error(piecewise.argument());
        } else if (node instanceof Node.Product product) {
            double left = of(product.left());
            double right = of(product.right());
            values[k] = left * right;
            errors[k] = Math.abs(left) * error(product.right()) + Math.abs(right) * error(product.left());
        } else if (node instanceof Node.Definition definition) {
            values[k] = of(definition.value());
            errors[k] = error(definition.value());
            defined.put(definition.column().id(0), k);
        } else {
            values[k] = Double.NEGATIVE_INFINITY;
            for (Affine operand : node.operands()) {
                values[k] = Math.max(values[k], of(operand));
                errors[k] = Math.max(errors[k], error(operand));
            }
        }
    }

    private boolean holds(Node.Condition condition) {
        List<Affine> operands = condition.operands();
        if (condition instanceof Node.Within within) {
            return within.union().stream().anyMatch(interval -> compares(within.form(), interval));
        }
        if (condition instanceof Node.Junction junction) {
            return junction.all()
                    ? operands.stream().allMatch(truth -> of(truth) == 1)
                    : operands.stream().anyMatch(truth -> of(truth) == 1);
        }
        if (condition instanceof Node.SpecialSet set) {
            int[] used = IntStream.range(0, operands.size())
                    .filter(k -> !compares(operands.get(k), Interval.point(0)))
                    .toArray();
            return used.length == 0 || used[used.length - 1] - used[0] < set.width();
        }
        List<Affine> sorted =
                operands.stream().sorted(Comparator.comparingDouble(this::of)).toList();
        return IntStream.range(1, sorted.size())
                .noneMatch(k -> compares(sorted.get(k).minus(sorted.get(k - 1)), Interval.point(0)));
    }
}
