package mipc.routing.labels;

import java.util.Arrays;

/** The few lowest of some numbers, which tell what a further one must be below in order to matter. */
final class LowestValues {

    private final double[] values;

    /** Only numbers below a {@code limit} count. */
    LowestValues(int count, double limit) {
        values = new double[count];
        Arrays.fill(values, limit);
    }

    void add(double value) {
        int at = values.length - 1;
        if (value < values[at]) {
            for (; at > 0 && values[at - 1] > value; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
    }

    double limit() {
        return values[values.length - 1];
    }
}
