package mipc.pipeline.solve;

import mipc.base.support.Numerals;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.solving.reduce.Reduction;

/**
 * A model after reduced-cost fixing, with what that rests on.
 *
 * @param known the objective of the incumbent, which it keeps
 * @param whole the model with its cuts
 * @param matrix what is left of that
 */
public record Reduced(Reduction reduction, double known, double dualBound, Compilation whole, Matrix matrix) {
    /** The smaller form of the whole matrix, which may have gained cuts since. */
    Matrix of(Matrix latest) {
        return latest.rowCount() == whole.matrix().rowCount() ? matrix : reduction.apply(latest);
    }

    /** The smaller model, which tells its readers what it is. */
    public Compilation forFile() {
        return whole.with(matrix.withNote("This model is reduced to " + matrix.columnCount() + " of its "
                        + whole.matrix().columnCount()
                        + " columns. The others are 0, and some bounds may be tighter.")
                .withNote("It keeps a known solution with the objective " + Numerals.brief(known)
                        + " and every better one, but not every worse one."));
    }
}
