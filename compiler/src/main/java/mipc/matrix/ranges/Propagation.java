package mipc.matrix.ranges;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * Tightens ranges by one row at a time, until little more is gained.
 *
 * <pre>{@code
 * x, y >= 0, and 2 x + y <= 10    give x <= 5 and y <= 10
 * z = x + y                       then gives z <= 15
 * }</pre>
 */
public final class Propagation {
    /** After so many rounds, it goes on only while a bound becomes finite; and never beyond the second figure. */
    private static final int ROUNDS = 6;

    private static final int MOST_ROUNDS = 1000;

    private static final double LARGE_WEIGHT = 1e3;

    private final Axis<RowBlock> rows;
    private final Formulas formulas;
    private final Ranges ranges;
    private final BitSet skipped = new BitSet();

    /** The ranges that the conditions give forms; null if only the plain rows are used. */
    private final @Nullable Map<Affine, List<Interval>> stated;

    private int[] ids = new int[16];
    private double[] weights = new double[16];

    private Propagation(
            Axis<RowBlock> rows, Formulas formulas, Ranges ranges, @Nullable Map<Affine, List<Interval>> stated) {
        this.rows = rows;
        this.formulas = formulas;
        this.ranges = ranges;
        this.stated = stated;
        for (Requirement requirement : formulas.requirements()) {
            if (requirement.role() == Requirement.Role.ROW) {
                skipped.set(requirement.row());
            }
        }
    }

    /**
     * The ranges that the plain rows give, which hold whatever is added. Only these may make a row needless: ranges that came
     * from a formula would prove that very formula redundant.
     */
    public static Ranges sure(Matrix matrix, Formulas formulas, IntPredicate isDefined) {
        Propagation propagation =
                new Propagation(matrix.rows(), formulas, new Ranges(matrix.columns(), formulas), null);
        int row = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int offset = 0; offset < block.size(); offset++, row++) {
                for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
                    if (isDefined.test(block.columns()[k])) {
                        propagation.skipped.set(row);
                    }
                }
            }
        }
        return propagation.run();
    }

    /** The ranges that the formulas give as well. They serve for big-Ms, which matter only where a row is switched off. */
    public static Ranges implied(Matrix matrix, Formulas formulas, Ranges sure, Map<Affine, List<Interval>> stated) {
        return new Propagation(matrix.rows(), formulas, new Ranges(sure), stated).run();
    }

    private Ranges run() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long changes = ranges.changes();
            long finite = ranges.newlyFinite();
            // A chain of rows, such as a stock from period to period, may pass its bounds on in either direction.
            plainRows(round % 2 == 1);
            ranges.boundNodes();
            if (stated != null) {
                stated.forEach((form, union) -> keep(form, Interval.span(union), true));
                formulas.requirements().forEach(this::apply);
            }
            if (round < ROUNDS ? ranges.changes() == changes : ranges.newlyFinite() == finite) {
                break;
            }
        }
        return ranges;
    }

    private void plainRows(boolean backwards) {
        int count = rows.blocks().size();
        for (int step = 0; step < count; step++) {
            int b = backwards ? count - 1 - step : step;
            RowBlock block = rows.blocks().get(b);
            for (int next = 0; next < block.size(); next++) {
                int row = backwards ? block.size() - 1 - next : next;
                int from = block.starts()[row];
                int size = block.starts()[row + 1] - from;
                if (!skipped.get(rows.first(b) + row)) {
                    makeRoom(size);
                    for (int k = 0; k < size; k++) {
                        ids[k] = block.columns()[from + k];
                        weights[k] = block.values().get(from + k);
                    }
                    tighten(size, block.lower().get(row), block.upper().get(row));
                }
            }
        }
    }

    private void makeRoom(int size) {
        if (size > ids.length) {
            ids = new int[size];
            weights = new double[size];
        }
    }

    private void apply(Requirement requirement) {
        Affine form = requirement.form();
        if (requirement.role() == Requirement.Role.ROW) {
            keep(form, requirement.bounds(), true);
        } else if (requirement.role() == Requirement.Role.DEFINITION) {
            Node.Definition definition = (Node.Definition) formulas.node(form.id(0));
            keep(definition.value(), ranges.of(definition.column()), true);
        }
    }

    /** Tightens the atoms of a form that must lie in a range, and then the operands of those that are nodes. */
    private void keep(Affine form, Interval range, boolean descends) {
        makeRoom(form.size());
        for (int k = 0; k < form.size(); k++) {
            ids[k] = form.id(k);
            weights[k] = form.weight(k);
        }
        tighten(form.size(), range.lower() - form.constant(), range.upper() - form.constant());
        for (int k = 0; descends && k < form.size(); k++) {
            if (!Affine.isNode(form.id(k))) {
                continue;
            }
            Node node = formulas.node(form.id(k));
            Interval value = ranges.of(Affine.atom(form.id(k)));
            if (node instanceof Node.Piecewise piecewise) {
                keep(piecewise.argument(), piecewise.function().reaching(value), false);
            } else if (node instanceof Node.Maximum) {
                node.operands().forEach(operand -> keep(operand, Interval.atMost(value.upper()), false));
            }
        }
    }

    private void tighten(int size, double lower, double upper) {
        if (lower == upper) {
            findSpacing(size, lower);
        }
        if (upper < Double.POSITIVE_INFINITY) {
            limit(size, 1, upper);
        }
        if (lower > Double.NEGATIVE_INFINITY) {
            limit(size, -1, -lower);
        }
    }

    /** An equation passes a spacing on to its one atom that has none, as {@code z = x + y} does from two integers. */
    private void findSpacing(int size, double side) {
        int only = -1;
        for (int k = 0; k < size; k++) {
            if (Double.isNaN(ranges.spacing(ids[k]))) {
                if (only >= 0) {
                    return;
                }
                only = k;
            }
        }
        if (only >= 0) {
            double common = Spacing.common(Spacing.ANY, side / weights[only]);
            for (int k = 0; k < size; k++) {
                common = k == only
                        ? common
                        : Spacing.common(common, weights[k] / weights[only] * ranges.spacing(ids[k]));
            }
            ranges.space(ids[only], common);
        }
    }

    /** The terms, times a sign, are at most a limit. Each can then use no more than the others leave. */
    private void limit(int size, int sign, double limit) {
        double least = 0;
        double magnitude = Math.abs(limit);
        boolean whole = Ranges.isIntegral(limit);
        int unbounded = -1;
        for (int k = 0; k < size; k++) {
            double own = least(k, sign);
            if (own > Double.NEGATIVE_INFINITY) {
                least += own;
                magnitude += Math.abs(own);
                whole &= Ranges.isIntegral(own);
            } else if (unbounded >= 0) {
                return;
            } else {
                unbounded = k;
            }
        }
        // Where large terms cancel, the room is known only roughly.
        double doubt = Ranges.doubt(size, magnitude, whole);
        for (int k = Math.max(0, unbounded); k < (unbounded < 0 ? size : unbounded + 1); k++) {
            double room = limit - (k == unbounded ? least : least - least(k, sign));
            double weight = sign * weights[k];
            double slack = doubt / Math.abs(weight);
            // A large weight would turn a doubt that is slight in the bound into a gross one in the next round.
            double unit = Math.max(1, Math.abs(weight) / LARGE_WEIGHT);
            double kept = ranges.isWhole(ids[k]) ? slack : Ranges.material(slack * unit, room / weight * unit) / unit;
            double bound = room / weight + Math.signum(weight) * kept;
            ranges.narrow(
                    ids[k],
                    weight < 0 ? bound : Double.NEGATIVE_INFINITY,
                    weight > 0 ? bound : Double.POSITIVE_INFINITY);
        }
    }

    private double least(int k, int sign) {
        double weight = sign * weights[k];
        return weight * (weight > 0 ? ranges.lower(ids[k]) : ranges.upper(ids[k]));
    }
}
