package mipc.formats.compare;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;

/**
 * The size of a model or a family, as far as it could be counted.
 *
 * @param rows with those of families too large to build; infinite if they cannot be counted
 * @param trouble why not everything was built; empty if it was
 */
public record CountedSize(MatrixSize built, double rows, double columns, String trouble) {
    public static CountedSize of(MatrixSize size) {
        return new CountedSize(size, (double) size.rows(), (double) size.columns(), "");
    }

    /** Every variable and constraint, by name. */
    public static Map<String, CountedSize> byFamily(Matrix matrix) {
        Map<String, CountedSize> counts = new LinkedHashMap<>();
        MatrixSize.byFamily(matrix).forEach((name, size) -> counts.put(name, of(size)));
        for (DeclaredFamily declared : matrix.declared()) {
            if (!declared.isBuilt()) {
                counts.put(
                        declared.family().name(),
                        new CountedSize(
                                MatrixSize.NONE,
                                declared.unbuiltRows(),
                                declared.unbuiltColumns(),
                                "too large to build"));
            }
        }
        return counts;
    }

    public static CountedSize total(Collection<CountedSize> parts) {
        return parts.stream()
                .reduce(
                        of(MatrixSize.NONE),
                        (a, b) -> new CountedSize(
                                a.built.plus(b.built),
                                a.rows + b.rows,
                                a.columns + b.columns,
                                a.trouble.isEmpty() ? b.trouble : a.trouble));
    }

    public double nonzeros() {
        return trouble.isEmpty() ? (double) built.nonzeros() : Double.NaN;
    }
}
