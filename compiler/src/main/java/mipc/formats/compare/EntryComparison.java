package mipc.formats.compare;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mipc.base.support.Numerals;
import mipc.formats.compare.Differences.Difference;
import mipc.formats.compare.Differences.DifferenceKind;
import mipc.matrix.Axis;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.LinearObjective;
import mipc.matrix.RowBlock;

/** Goes through two matrices entry by entry. Numbers agree if they do to the 15 digits that most writers give. */
final class EntryComparison {
    private static final double PRECISION = 1e-14;
    private static final String PRESENT = "present";
    private static final String ABSENT = "absent";

    private final Comparand first;
    private final Comparand second;
    private final Pairing rows;
    private final Pairing columns;
    private final Differences differences = new Differences();

    /** The terms of a row of the second, by column; 0 for one that is absent or has been compared. */
    private final double[] pending;

    private EntryComparison(Comparand first, Comparand second) {
        this.first = first;
        this.second = second;
        this.rows = Pairing.of(first.rows(), second.rows());
        this.columns = Pairing.of(first.columns(), second.columns());
        this.pending = new double[second.matrix.columnCount()];
        first.findFormalities(rows.forward(), columns.forward());
        second.findFormalities(rows.backward(), columns.backward());
    }

    /** What differs in the objective is filed under the family {@code objective}. */
    static Differences of(Comparand first, Comparand second, String objective) {
        EntryComparison comparison = new EntryComparison(first, second);
        comparison.columns();
        comparison.rows();
        comparison.objective(objective);
        return comparison.differences;
    }

    private static boolean agree(double a, double b) {
        return a == b || Math.abs(a - b) <= PRECISION * Math.min(Math.abs(a), Math.abs(b));
    }

    private void columns() {
        Axis<ColumnBlock> own = first.matrix.columns();
        Axis<ColumnBlock> other = second.matrix.columns();
        for (int k = 0; k < own.size(); k++) {
            int column = k;
            int partner = columns.forward()[column];
            if (partner < 0) {
                alone(own, column, first.formalColumns, DifferenceKind.COLUMN, true);
                continue;
            }
            bounds(
                    own,
                    column,
                    new double[] {own.lower(column), own.upper(column), other.lower(partner), other.upper(partner)},
                    false);
            boolean integer = own.block(column).integer();
            if (integer != other.block(partner).integer()) {
                differences.add(
                        own.block(column).family().owner(),
                        DifferenceKind.INTEGRALITY,
                        () -> new Difference(
                                "",
                                own.label(column),
                                integer ? "integer" : "continuous",
                                integer ? "continuous" : "integer"));
            }
        }
        for (int column = 0; column < other.size(); column++) {
            if (columns.backward()[column] < 0) {
                alone(other, column, second.formalColumns, DifferenceKind.COLUMN, false);
            }
        }
    }

    private void rows() {
        Axis<RowBlock> own = first.matrix.rows();
        Axis<RowBlock> other = second.matrix.rows();
        for (int row = 0; row < own.size(); row++) {
            int partner = rows.forward()[row];
            if (partner < 0) {
                alone(own, row, first.formalRows, DifferenceKind.ROW, true);
                continue;
            }
            double[] sides = {
                own.lower(row),
                first.upperSide(row, own.upper(row)),
                other.lower(partner),
                second.upperSide(partner, other.upper(partner))
            };
            bounds(own, row, sides, true);
            terms(row, partner);
        }
        for (int row = 0; row < other.size(); row++) {
            if (rows.backward()[row] < 0) {
                alone(other, row, second.formalRows, DifferenceKind.ROW, false);
            }
        }
    }

    private void alone(Axis<?> axis, int index, BitSet formal, DifferenceKind kind, boolean inFirst) {
        if (!formal.get(index)) {
            String here = inFirst ? PRESENT : ABSENT;
            String there = inFirst ? ABSENT : PRESENT;
            boolean isRow = kind == DifferenceKind.ROW;
            differences.add(axis.block(index).family().owner(), kind, () -> at(axis, index, isRow, here, there));
        }
    }

    private static Difference at(Axis<?> axis, int index, boolean ofRow, String from, String to) {
        return new Difference(ofRow ? axis.label(index) : "", ofRow ? "" : axis.label(index), from, to);
    }

    /** Takes both sides of the first and then of the second. */
    private void bounds(Axis<?> axis, int index, double[] sides, boolean ofRow) {
        if (!agree(sides[0], sides[2]) || !agree(sides[1], sides[3])) {
            differences.add(
                    axis.block(index).family().owner(),
                    DifferenceKind.BOUNDS,
                    () -> at(axis, index, ofRow, range(sides[0], sides[1]), range(sides[2], sides[3])));
        }
    }

    private static String range(double lower, double upper) {
        if (Double.isInfinite(upper)) {
            return Double.isInfinite(lower) ? "free" : "at least " + Numerals.exact(lower);
        }
        return (Double.isInfinite(lower) ? "at most " : lower == upper ? "exactly " : Numerals.exact(lower) + " to ")
                + Numerals.exact(upper);
    }

    private void terms(int row, int partner) {
        RowBlock own = first.matrix.rows().block(row);
        RowBlock other = second.matrix.rows().block(partner);
        int offset = first.matrix.rows().offset(row);
        int from = other.starts()[second.matrix.rows().offset(partner)];
        int to = other.starts()[second.matrix.rows().offset(partner) + 1];
        for (int k = from; k < to; k++) {
            pending[other.columns()[k]] = other.values().get(k);
        }
        for (int k = own.starts()[offset]; k < own.starts()[offset + 1]; k++) {
            int column = columns.forward()[own.columns()[k]];
            coefficient(row, first, own.columns()[k], own.values().get(k), column < 0 ? 0 : pending[column]);
            if (column >= 0) {
                pending[column] = 0;
            }
        }
        for (int k = from; k < to; k++) {
            coefficient(row, second, other.columns()[k], 0, pending[other.columns()[k]]);
            pending[other.columns()[k]] = 0;
        }
    }

    private void coefficient(int row, Comparand owner, int column, double from, double to) {
        if (!agree(from, to)) {
            differences.add(
                    first.matrix.rows().block(row).family().owner(),
                    DifferenceKind.COEFFICIENT,
                    () -> new Difference(
                            first.matrix.rows().label(row),
                            owner.matrix.columns().label(column),
                            Numerals.exact(from),
                            Numerals.exact(to)));
        }
    }

    /** To maximise is to minimise the negated costs, as MPS has it. Where the senses differ, the reading with fewer differences is shown. */
    private void objective(String family) {
        LinearObjective own = first.matrix.objective();
        LinearObjective other = second.matrix.objective();
        double sign = own.sign() * other.sign();
        if (sign < 0 && costs(1, difference -> {}) < costs(-1, difference -> {})) {
            sign = 1;
            differences.add(family, DifferenceKind.OBJECTIVE, () -> new Difference("", "", sense(own), sense(other)));
        }
        costs(sign, difference -> differences.add(family, DifferenceKind.OBJECTIVE, difference));
    }

    private static String sense(LinearObjective objective) {
        return objective.maximize() ? "maximise" : "minimise";
    }

    /** Reports and counts the costs that differ, with those of the second multiplied by a sign. */
    private long costs(double sign, Consumer<Supplier<Difference>> report) {
        long count = 0;
        CompactDoubles own = first.matrix.objective().costs();
        CompactDoubles other = second.matrix.objective().costs();
        for (int column = 0; column < columns.forward().length; column++) {
            int partner = columns.forward()[column];
            count += cost(first, column, own.get(column), partner < 0 ? 0 : sign * other.get(partner), report);
        }
        for (int column = 0; column < columns.backward().length; column++) {
            count += columns.backward()[column] < 0 ? cost(second, column, 0, sign * other.get(column), report) : 0;
        }
        if (agree(first.constant(), sign * second.constant())) {
            return count;
        }
        report.accept(() -> new Difference(
                "",
                "",
                "constant " + Numerals.exact(first.constant()),
                "constant " + Numerals.exact(sign * second.constant())));
        return count + 1;
    }

    private static int cost(
            Comparand owner, int column, double from, double to, Consumer<Supplier<Difference>> report) {
        if (owner.formalColumns.get(column) || agree(from, to)) {
            return 0;
        }
        report.accept(() ->
                new Difference("", owner.matrix.columns().label(column), Numerals.exact(from), Numerals.exact(to)));
        return 1;
    }
}
