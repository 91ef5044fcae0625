package mipc.cli.glpsol.dialect;

import java.util.BitSet;
import java.util.stream.Stream;
import mipc.formats.emit.lower.Supplement;
import mipc.formats.emit.lower.TemplateField;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.load.StatedProblem;
import mipc.matrix.Axis;
import mipc.matrix.Bounds;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** The columns that glpsol's LP file lacks: it has no free rows, so it loses a column that nothing else would mention. */
record LpColumns(BitSet unlisted) implements Supplement {
    static LpColumns of(StatedProblem problem) {
        Matrix matrix = problem.matrix();
        BitSet lost = new BitSet();
        mark(problem, lost, true);
        for (int column = lost.nextSetBit(0); column >= 0; column = lost.nextSetBit(column + 1)) {
            Axis<ColumnBlock> axis = matrix.columns();
            lost.set(
                    column,
                    matrix.cost(column) == 0
                            && !axis.block(column).integer()
                            && axis.lower(column) == 0
                            && axis.upper(column) == Double.POSITIVE_INFINITY);
        }
        if (!lost.isEmpty()) {
            mark(problem, lost, false);
        }
        // The objective needs a term.
        return new LpColumns(lost.cardinality() == matrix.columnCount() ? new BitSet() : lost);
    }

    /** Sets the columns of the free rows other than the objective's, or clears those of the rows with bounds. */
    private static void mark(StatedProblem problem, BitSet columns, boolean free) {
        Axis<RowBlock> rows = problem.matrix().rows();
        for (int b = 0; b < rows.blocks().size(); b++) {
            RowBlock block = rows.blocks().get(b);
            boolean bounded = Stream.of(block.lower(), block.upper())
                    .anyMatch(side -> side.isConstant() && Double.isFinite(side.get(0)));
            for (int row = 0; !(free && bounded) && row < block.size(); row++) {
                if (Bounds.areAbsent(block.lower().get(row), block.upper().get(row)) == free
                        && rows.first(b) + row != problem.objectiveRow()) {
                    for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                        columns.set(block.columns()[k], free);
                    }
                }
            }
        }
    }

    @Override
    public void write(TemplateField field, int index, ByteOutput out) {
        NONE.write(field, index, out);
    }
}
