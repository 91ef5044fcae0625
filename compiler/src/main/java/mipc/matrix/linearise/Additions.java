package mipc.matrix.linearise;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import mipc.base.support.IntList;
import mipc.base.support.Tolerances;
import mipc.matrix.Bounds;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBuffer;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The rows and columns that one thread adds to a matrix for some requirements. They are named after what they serve. Its columns
 * have the ids that follow the matrix's own, until {@link AddedBlocks} gives them their places.
 *
 * <pre>{@code
 * c[a]           a constraint with logic in it
 * c.r[a,1]       its first added row
 * c.v[a,1]       its first added continuous column
 * c.b[a,1]       its first added binary
 * }</pre>
 */
final class Additions {
    /** What is added, by the ending of its name. */
    enum Addition {
        ROW(".r"),
        CONTINUOUS(".v"),
        BINARY(".b");

        private final String ending;

        Addition(String ending) {
            this.ending = ending;
        }
    }

    /**
     * The members of one family. A column is kept as a row with its bounds and the one term of its id.
     *
     * @param owners the subscripts of what each member serves, one after another
     * @param reaches for each continuous column, the least and the greatest value that it can reach
     */
    record AddedFamily(Family family, Addition kind, RowBuffer members, IntList owners, RowBuffer reaches) {}

    private static final int[] NONE = {};

    private final int own;
    private final Map<String, AddedFamily> families = new LinkedHashMap<>();

    /** By kind, the family that was last added to, and the stem that it has. */
    private final Map<Addition, AddedFamily> latest = new EnumMap<>(Addition.class);

    private String stem = "";
    private int columns;
    private @Nullable Origin origin;

    Additions(Matrix matrix) {
        this.own = matrix.columnCount();
    }

    Collection<AddedFamily> families() {
        return families.values();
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
        return add(Addition.BINARY, Affine.atom(own + columns++), new Interval(0, 1), Interval.ALL);
    }

    /** An integer from 0 up. It is named with the binaries. */
    Affine count() {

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
        if (!served.stem().equals(stem)) {
            stem = served.stem();
            latest.clear();
        }
        AddedFamily added = latest.get(kind);
        if (added == null) {
            added = families.computeIfAbsent(
                    stem + kind.ending,
                    name -> new AddedFamily(
                            new Family(name, "", owner.length + 1, served.place(), served.family()),
                            kind,
                            new RowBuffer(),
                            new IntList(),
                            new RowBuffer()));
            latest.put(kind, added);
        }
        for (int member : owner) {
            added.owners.add(member);
        }
        added.members.add(NONE, NONE, form, bounds);
        if (kind == Addition.CONTINUOUS) {
            added.reaches.add(NONE, NONE, Affine.ZERO, reach);
        }
        return form;
    }
}
