package mipc.cli.glpsol.answer;

import java.util.BitSet;
import mipc.formats.solution.Standing;
import mipc.matrix.Axis;

/** The rows or the columns of a solution. Only a basic solution gives its standings a meaning. */
public record AxisValues(Axis<?> axis, double[] values, double[] duals, BitSet basic) {
    public Standing standing(int index) {
        return Standing.of(axis, index, values[index], basic.get(index));
    }
}
