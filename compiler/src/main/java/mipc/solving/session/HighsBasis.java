package mipc.solving.session;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mipc.matrix.Axis;

/** Turns a basis into HiGHS's numbers for the basis status of rows or columns, and back. */
final class HighsBasis {
    private static final int AT_LOWER = 0;
    private static final int BASIC = 1;
    private static final int AT_UPPER = 2;
    private static final int FREE = 3;

    private HighsBasis() {}

    /** One that is not basic stands at the bound that is nearer to its value. */
    static int[] statuses(Axis<?> axis, BitSet basic, IntToDoubleFunction values) {
        return IntStream.range(0, axis.size())
                .map(k -> basic.get(k)
                        ? BASIC
                        : Double.isInfinite(axis.lower(k)) && Double.isInfinite(axis.upper(k))
                                ? FREE
                                : axis.isNearerUpper(k, values.applyAsDouble(k)) ? AT_UPPER : AT_LOWER)
                .toArray();
    }

    static BitSet basic(int[] statuses) {
        BitSet basic = new BitSet();
        for (int k = 0; k < statuses.length; k++) {
            basic.set(k, statuses[k] == BASIC);
        }
        return basic;
    }
}
