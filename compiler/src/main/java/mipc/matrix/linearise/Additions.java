package mipc.matrix.linearise;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.support.IntList;
import mipc.base.support.Tolerances;
import mipc.matrix.Bounds;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.RowBuffer;
import mipc.matrix.Subscripts;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The rows and columns that are added to a matrix. They come after its own, and are named after what they serve.
 *
 * <pre>{@code
 * c[a]           a constraint with logic in it
 * c.r[a,1]       its first added row
 * c.v[a,1]       its first added continuous column
 * c.b[a,1]       its first added binary
 * }</pre>
 */
final class Additions {
    private static final int BLOCK_TERMS = 1 << 16;

    /** What is added, by the ending of its name. */
    private enum Addition {
        ROW(".r"),
        CONTINUOUS(".v"),
        BINARY(".b");

        private final String ending;

        Addition(String ending) {
            this.ending = ending;
        }
    }

    /** A row with its form, or a column with the form of its id and the values that it can {@code reach}. */
    private record Added(int[] subscripts, Affine form, Interval bounds, Interval reach) {}

    private record AddedFamily(Family family, Addition kind, List<Added> members, TupleTable owners, IntList counts) {}

    private final int own;
    private final Map<String, AddedFamily> families = new LinkedHashMap<>();
    private int columns;
    private boolean hasIntegers;
    private @Nullable Origin origin;

    Additions(Matrix matrix) {
        this.own = matrix.columnCount();
        this.hasIntegers = matrix.hasIntegers();
    }

    boolean isAdded(int column) {
        return column >= own;
    }

    Origin origin() {
        return requireNonNull(origin);
    }

    /** Runs work whose additions serve an origin. */
    void serving(Origin served, Runnable work) {
        Origin outer = origin;
        origin = served;
        work.run();
        origin = outer;
    }

    Affine binary() {
        hasIntegers = true;
        return add(Addition.BINARY, Affine.atom(own + columns++), new Interval(0, 1), Interval.ALL);
    }

    /** An integer from 0 up. It is named with the binaries. */
    Affine count() {
        hasIntegers = true;
        return add(Addition.BINARY, Affine.atom(own + columns++), Interval.atLeast(0), Interval.ALL);
    }

    Affine continuous(Interval bounds) {
        return continuous(bounds, Interval.ALL);
    }

    /**
     * In an integer program the column is also kept to what it can {@code reach}, since HiGHS's presolve can loop for ever
     * without such bounds. In a linear one they would take dual values from the rows that imply them.
     */
    Affine continuous(Interval bounds, Interval reach) {
        return add(Addition.CONTINUOUS, Affine.atom(own + columns++), bounds, reach);
    }

    /** Keeps a form over columns within bounds. */
    void row(Affine form, Interval bounds) {
        if (!Bounds.alwaysHold(form.size(), bounds.lower() - form.constant(), bounds.upper() - form.constant())) {
            Interval own = Math.abs(form.constant()) >= BigM.LARGE && !bounds.isPoint()
                    ? new Interval(
                            -outward(-bounds.lower(), -form.constant()), outward(bounds.upper(), form.constant()))
                    : bounds.minus(form.constant());
            add(Addition.ROW, form.terms(), own, Interval.ALL);
        }
    }

    /** An upper bound less a large constant. Where a double cannot hold that, it is rounded up, which loses no solution. */
    private static double outward(double upper, double constant) {
        if (Double.isInfinite(upper - constant)) {
            return upper - constant;
        }
        BigDecimal exact = Tolerances.decimal(upper).subtract(Tolerances.decimal(constant));
        double side = exact.doubleValue();
        double lost = exact.subtract(Tolerances.decimal(side)).doubleValue();
        return lost > Tolerances.ROUNDING_SHARE * Math.abs(upper) ? Math.nextUp(side) : side;
    }

    private Affine add(Addition kind, Affine form, Interval bounds, Interval reach) {
        Origin served = origin();
        int[] owner = served.subscripts();
        AddedFamily added = families.computeIfAbsent(
                served.stem() + kind.ending,
                name -> new AddedFamily(
                        new Family(name, "", owner.length + 1, served.place(), served.family()),
                        kind,
                        new ArrayList<>(),
                        new TupleTable(owner.length),
                        new IntList()));
        int position = added.owners.intern(owner, TupleSet.inOrder());
        if (position == added.counts.size()) {
            added.counts.add(0);
        }
        int[] subscripts = Arrays.copyOf(owner, owner.length + 1);
        subscripts[owner.length] = ++added.counts.items()[position];
        added.members.add(new Added(subscripts, form, bounds, reach));
        return form;
    }

    /** Appends the columns, family by family, and gives the final column of each id. */
    IntUnaryOperator addColumnsTo(MatrixBuilder builder) {
        int[] positions = new int[columns];
        int next = own;
        for (AddedFamily added : families.values()) {
            if (added.kind == Addition.ROW) {
                continue;
            }
            int size = added.members.size();
            IntList subscripts = new IntList();
            double[] lower = new double[size];
            double[] upper = new double[size];
            for (int k = 0; k < size; k++) {
                Added column = added.members.get(k);
                subscripts.add(column.subscripts, TupleSet.inOrder(column.subscripts.length));
                Interval bounds = hasIntegers ? column.bounds.meet(column.reach) : column.bounds;
                lower[k] = bounds.lower();
                upper[k] = bounds.upper();
                positions[column.form.id(0) - own] = next++;
            }
            builder.addColumns(List.of(new ColumnBlock(
                    added.family,
                    size,
                    Subscripts.copyOf(added.family.arity(), subscripts.items(), size),
                    CompactDoubles.copyOf(lower, size),
                    CompactDoubles.copyOf(upper, size),
                    added.kind == Addition.BINARY)));
        }
        return id -> id < own ? id : positions[id - own];
    }

    void addRowsTo(MatrixBuilder builder, IntUnaryOperator column) {
        RowBuffer buffer = new RowBuffer();
        for (AddedFamily added : families.values()) {
            int[] at = TupleSet.inOrder(added.family.arity());
            for (int k = 0; added.kind == Addition.ROW && k < added.members.size(); k++) {
                Added row = added.members.get(k);
                buffer.add(row.subscripts, at, row.form.renumbered(column), row.bounds);
                if (buffer.terms() >= BLOCK_TERMS || k + 1 == added.members.size()) {
                    builder.addRows(List.of(buffer.toBlock(added.family)));
                    buffer.clear();
                }
            }
        }
    }
}
