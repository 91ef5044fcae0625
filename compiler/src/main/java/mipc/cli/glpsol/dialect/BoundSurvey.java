package mipc.cli.glpsol.dialect;

import java.util.EnumMap;
import java.util.Map;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.Bounds;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;

/** The kinds of bounds that the rows, or the columns, of a problem have. */
public final class BoundSurvey {
    /** What may be true of a pair of bounds. */
    public enum BoundKind {
        FREE,
        RANGED,
        /** Other than from 0 to infinity. */
        UNUSUAL,
        HUGE,
        CROSSED,
        /** So far apart that the lower one and the width do not give the upper one back. */
        TOO_WIDE,
        /** Those of an integer that are not whole. */
        FRACTIONAL
    }

    private final Map<BoundKind, Integer> firsts = new EnumMap<>(BoundKind.class);
    private int integers;
    private int binaries;

    public BoundSurvey(Axis<?> axis) {
        for (int b = 0; b < axis.blocks().size(); b++) {
            survey(axis.blocks().get(b), axis.first(b));
        }
    }

    private void survey(Block block, int first) {
        boolean integer = block instanceof ColumnBlock columns && columns.integer();
        CompactDoubles lowers = block.lower();
        CompactDoubles uppers = block.upper();
        boolean alike = lowers.isConstant() && uppers.isConstant();
        double lower = Double.NaN;
        double upper = Double.NaN;
        for (int k = 0, end = alike ? 1 : block.size(); k < end; k++) {
            if (lowers.get(k) != lower || uppers.get(k) != upper) {
                lower = lowers.get(k);
                upper = uppers.get(k);
                classify(first + k, lower, upper, integer);
            }
            binaries += !integer || lower != 0 || upper != 1 ? 0 : alike ? block.size() : 1;
        }
        integers += integer ? block.size() : 0;
    }

    private void classify(int index, double lower, double upper, boolean integer) {
        boolean hasLower = lower != Double.NEGATIVE_INFINITY;
        boolean hasUpper = upper != Double.POSITIVE_INFINITY;
        if (lower != 0 || hasUpper) {
            note(BoundKind.UNUSUAL, index);
        }
        if (hasLower == hasUpper && lower != upper) {
            note(hasLower ? BoundKind.RANGED : BoundKind.FREE, index);
            if (lower > upper) {
                note(BoundKind.CROSSED, index);
            } else if (hasLower && Math.abs(lower + (upper - lower) - upper) > 1e-9 * Math.max(1, Math.abs(upper))) {
                note(BoundKind.TOO_WIDE, index);
            }
        }
        if ((hasLower && Math.abs(lower) >= Bounds.HUGE) || (hasUpper && Math.abs(upper) >= Bounds.HUGE)) {
            note(BoundKind.HUGE, index);
        }
        if (integer && (lower != Math.rint(lower) || upper != Math.rint(upper))) {
            note(BoundKind.FRACTIONAL, index);
        }
    }

    private void note(BoundKind kind, int index) {
        if (!firsts.containsKey(kind)) {
            firsts.put(kind, index);
        }
    }

    /** The first index with such bounds, or -1. */
    public int first(BoundKind kind) {
        return firsts.getOrDefault(kind, -1);
    }

    boolean has(BoundKind kind) {
        return firsts.containsKey(kind);
    }

    public int integers() {
        return integers;
    }

    /** The integers from exactly 0 to 1. */
    public int binaries() {
        return binaries;
    }
}
