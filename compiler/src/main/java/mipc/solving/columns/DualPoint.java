package mipc.solving.columns;

import java.util.Arrays;
import java.util.List;

/** A dual value for each of some rows, with a sign that the row's sides allow. */
public record DualPoint<R extends MasterRow<?>>(List<R> rows, double[] values) {

    /** What the sides are worth. It is the dual bound if no column has a negative reduced cost. */
    public double objective() {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += values[k] == 0
                    ? 0
                    : values[k]
                            * (values[k] > 0 ? rows.get(k).lower() : rows.get(k).upper());
        }
        return sum;
    }

    /** The point that lies a share of the way to another one for the same rows. */
    DualPoint<R> towards(DualPoint<R> other, double share) {
        double[] mixed = new double[values.length];
        Arrays.setAll(mixed, k -> values[k] + share * (other.values[k] - values[k]));
        return new DualPoint<>(rows, mixed);
    }
}
