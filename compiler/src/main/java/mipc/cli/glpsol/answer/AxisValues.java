package mipc.cli.glpsol.answer;

import java.util.BitSet;
import mipc.formats.solution.BasisStatus;
import mipc.matrix.Axis;

/** The rows or the columns of a solution. Only a basic solution gives its basis statuses a meaning. */
public record AxisValues(Axis<?> axis, double[] values, double[] duals, BitSet basic) {
    public BasisStatus status(int index) {
        return BasisStatus.of(axis, index, values[index], basic.get(index));
    }
}
