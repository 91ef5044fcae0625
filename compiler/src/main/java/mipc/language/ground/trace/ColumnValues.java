package mipc.language.ground.trace;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.support.IntList;
import mipc.matrix.Family;
import mipc.matrix.Matrix;

/** The values of a matrix's columns by their names. A member that is no column has 0. */
public final class ColumnValues {
    static final ColumnValues NONE = new ColumnValues();

    private final Map<String, TupleTable> members = new HashMap<>();
    private final Map<String, IntList> columns = new HashMap<>();
    private final double[] values;

    private ColumnValues() {
        this.values = new double[0];
    }

    public ColumnValues(Matrix matrix, double[] values) {
        this.values = values;
        for (int column = 0; column < matrix.columnCount(); column++) {
            if (values[column] != 0) {
                Family family = matrix.columns().block(column).family();
                members.computeIfAbsent(family.name(), unused -> new TupleTable(family.arity()))
                        .add(matrix.columns().subscripts(column), TupleSet.inOrder());
                columns.computeIfAbsent(family.name(), unused -> new IntList()).add(column);
            }
        }
    }

    double of(String family, int[] slots, int[] at) {
        TupleTable known = members.get(family);
        int position = known == null ? -1 : known.find(slots, at, 0);
        return position < 0 ? 0 : values[requireNonNull(columns.get(family)).get(position)];
    }
}
