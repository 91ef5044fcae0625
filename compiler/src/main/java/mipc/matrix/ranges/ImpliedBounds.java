package mipc.matrix.ranges;

import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;

/** The bounds that the rows of a matrix imply, taken one at a time. */
public final class ImpliedBounds {
    private ImpliedBounds() {}

    /** For each column, an interval that holds its value in every solution. */
    public static List<Interval> of(Matrix matrix) {
        Ranges ranges = Propagation.sure(matrix, Formulas.NONE, column -> false);
        return IntStream.range(0, matrix.columnCount())
                .mapToObj(column -> new Interval(ranges.lower(column), ranges.upper(column)))
                .toList();
    }
}
