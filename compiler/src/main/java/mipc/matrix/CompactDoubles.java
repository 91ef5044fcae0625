package mipc.matrix;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An array of doubles that takes no room if they are all equal, and a byte each if they are small integers. */
public final class CompactDoubles {
    private final double constant;
    private final byte @Nullable [] small;
    private final double @Nullable [] large;

    private @Nullable NonzeroRange range;

    /** The least and the greatest magnitude among so many values that are not 0. The least of none is infinite. */
    public record NonzeroRange(int size, double smallest, double largest) {}

    private CompactDoubles(double constant, byte @Nullable [] small, double @Nullable [] large) {
        this.constant = constant;
        this.small = small;
        this.large = large;
    }

    public static CompactDoubles constant(double value) {
        return new CompactDoubles(value, null, null);
    }

    /** Zeros to be overwritten; if {@code small}, only by values that fit a byte. */
    public static CompactDoubles blank(int size, boolean small) {
        return new CompactDoubles(0, small ? new byte[size] : null, small ? null : new double[size]);
    }

    public static CompactDoubles copyOf(double[] values, int size) {
        return of(values, size, false);
    }

    static CompactDoubles copyOf(byte[] values, int size) {
        return size == 0 || Arrays.equals(values, 0, size - 1, values, 1, size)
                ? constant(size == 0 ? 0 : values[0])
                : new CompactDoubles(0, Arrays.copyOf(values, size), null);
    }

    /** An array that is {@code given} may be kept, and must not be changed afterwards. */
    static CompactDoubles of(double[] values, int size, boolean given) {
        int same = 0;
        while (same < size && values[same] == values[0]) {
            same++;
        }
        if (same == size) {
            return constant(size == 0 ? 0 : values[0]);
        }
        byte[] bytes = values[same] == (byte) values[same] && values[0] == (byte) values[0] ? new byte[size] : null;
        for (int k = 0; bytes != null && k < size; k++) {
            int whole = (byte) values[k];
            bytes[k] = (byte) whole;
            bytes = whole == values[k] ? bytes : null;
        }
        return new CompactDoubles(
                0, bytes, bytes != null ? null : given && size == values.length ? values : Arrays.copyOf(values, size));
    }

    /** A copy of the values from one index up to another. */
    CompactDoubles range(int from, int to) {
        return small != null
                ? copyOf(Arrays.copyOfRange(small, from, to), to - from)
                : large != null
                        ? of(Arrays.copyOfRange(large, from, to), to - from, true)
                        : constant(to > from ? constant : 0);
    }

    /** Copies the first so many values to an array, from an offset on. */
    public void copyTo(double[] target, int offset, int size) {
        if (large != null) {
            System.arraycopy(large, 0, target, offset, size);
        } else if (small == null) {
            Arrays.fill(target, offset, offset + size, constant);
        } else {
            for (int k = 0; k < size; k++) {
                target[offset + k] = small[k];
            }
        }
    }

    /** The least and the greatest magnitude among the first so many values. NaN counts as infinite. */
    double[] magnitudes(int size) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        byte[] bytes = small;
        if (bytes != null) {
            // Noting which bytes occur takes no branch.
            boolean[] occurs = new boolean[1 << Byte.SIZE];
            for (int k = 0; k < size; k++) {
                occurs[bytes[k] & 0xFF] = true;
            }
            for (int value = Byte.MIN_VALUE; value <= Byte.MAX_VALUE; value++) {
                if (occurs[value & 0xFF]) {
                    least = Math.min(least, Math.abs(value));
                    greatest = Math.max(greatest, Math.abs(value));
                }
            }
            return new double[] {least, greatest};
        }
        double[] all = large != null ? large : new double[] {constant};
        for (int k = 0, count = large == null ? Math.min(size, 1) : size; k < count; k++) {
            double magnitude = Math.abs(all[k]);
            if (!(magnitude >= least && magnitude <= greatest)) {
                least = magnitude < least ? magnitude : least;
                greatest = magnitude <= greatest
                        ? greatest
                        : Double.isNaN(magnitude) ? Double.POSITIVE_INFINITY : magnitude;
            }
        }
        return new double[] {least, greatest};
    }

    /** It is worked out once, since each step of a solve asks it of the costs. The values must be complete. */
    public NonzeroRange nonzeroRange(int size) {
        NonzeroRange known = range;
        if (known == null || known.size != size) {
            double smallest = Double.POSITIVE_INFINITY;
            double largest = 0;
            for (int k = 0; k < size; k++) {
                double magnitude = Math.abs(large != null ? large[k] : get(k));
                smallest = magnitude > 0 && magnitude < smallest ? magnitude : smallest;
                largest = magnitude > largest ? magnitude : largest;
            }
            known = new NonzeroRange(size, smallest, largest);
            range = known;
        }
        return known;
    }

    public double get(int index) {
        return small != null ? small[index] : large != null ? large[index] : constant;
    }

    public void set(int index, double value) {
        if (small != null) {
            small[index] = (byte) value;
        } else {
            requireNonNull(large)[index] = value;
        }
    }

    /** The backing array, if the values are stored as doubles. */
    public double @Nullable [] doubles() {
        return large;
    }

    /** The first index from one on, and before another, whose value differs from the one that stands so many places before it. */
    public int endOfRepeats(int from, int to, int back) {
        byte[] bytes = small;
        double[] doubles = large;
        int at = isConstant() ? to : from;
        while (at < to
                && (bytes != null
                        ? bytes[at] == bytes[at - back]
                        : doubles != null && doubles[at] == doubles[at - back])) {
            at++;
        }
        return at;
    }

    /** The backing array, if the values are stored as bytes. */
    public byte @Nullable [] bytes() {
        return small;
    }

    /** Whether its first so many values are those of another. */
    public boolean agreesWith(CompactDoubles other, int size) {
        if (equals(other) || (large != null && other.large != null) || (small != null && other.small != null)) {
            return equals(other)
                    || (large != null
                            ? Arrays.equals(large, 0, size, other.large, 0, size)
                            : Arrays.equals(small, 0, size, other.small, 0, size));
        }
        int same = isConstant() && other.isConstant() && constant == other.constant ? size : 0;
        while (same < size && get(same) == other.get(same)) {
            same++;
        }
        return same == size;
    }

    /** Whether all values from one index up to another are zero. */
    public boolean isZero(int from, int to) {
        return from >= to || (get(from) == 0 && endOfRepeats(from + 1, to, 1) == to);
    }

    /** Whether any of them is. */
    public boolean hasZero(int from, int to) {
        double[] doubles = large;
        int next = isConstant() && constant != 0 ? to : from;
        while (next < to && (doubles != null ? doubles[next] : get(next)) != 0) {
            next++;
        }
        return next < to;
    }

    /** So many values, of which these stand at some positions, and the others are zero. */
    CompactDoubles spread(int[] positions, int count, int size) {
        int inPlace = 0;
        while (inPlace < count && positions[inPlace] == inPlace) {
            inPlace++;
        }
        if (inPlace == size && size > 0) {
            return this;
        }
        CompactDoubles all = blank(size, fitsBytes());
        double[] target = all.large;
        double[] source = large;
        for (int k = 0; k < count; k++) {
            if (source != null && target != null) {
                target[positions[k]] = source[k];
            } else {
                all.set(positions[k], get(k));
            }
        }
        return all;
    }

    public boolean isConstant() {
        return small == null && large == null;
    }

    public boolean fitsBytes() {
        return small != null || (large == null && constant == (byte) constant);
    }

    /** The first {@code size} values, each changed by a function. */
    public CompactDoubles map(int size, DoubleUnaryOperator function) {
        if (isConstant()) {
            return constant(function.applyAsDouble(constant));
        }
        double[] mapped = new double[size];
        for (int k = 0; k < size; k++) {
            mapped[k] = function.applyAsDouble(get(k));
        }
        return copyOf(mapped, size);
    }
}
