package mipc.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.ground.ColumnBlock;
import mipc.ground.CompactDoubles;
import mipc.ground.Grounding;
import mipc.ground.RowBlock;
import mipc.ir.Model;
import mipc.sets.Members;
import mipc.source.Problem;
import mipc.support.Monitor;
import mipc.support.Numerals;

/**
 * A linear or mixed-integer program.
 *
 * @param notes what a reader of the file must be told
 */
public record Matrix(
        String name,
        Members members,
        Axis<RowBlock> rows,
        Axis<ColumnBlock> columns,
        LinearObjective objective,
        List<String> notes) {
    /** The matrix of a grounding; {@code relax} drops integrality. */
    public static Matrix of(Grounding grounding, boolean relax, Monitor monitor) {
        Members members = grounding.data().members();
        List<ColumnBlock> blocks = new ArrayList<>();
        for (ColumnBlock block : grounding.columns()) {
            blocks.add(!block.integer() ? block : relax ? continuous(block) : rounded(block, members));
        }
        Axis<ColumnBlock> columns = new Axis<>(blocks, members);
        Model model = grounding.data().model();
        CoefficientWarnings.run(grounding, columns, monitor);
        return new Matrix(
                model.name(),
                members,
                new Axis<>(grounding.rows(), members),
                columns,
                LinearObjective.of(model, grounding.objective(), columns.size()),
                relax ? List.of("Integrality is relaxed.") : List.of());
    }

    private static ColumnBlock continuous(ColumnBlock block) {
        return new ColumnBlock(block.family(), block.size(), block.subscripts(), block.lower(), block.upper(), false);
    }

    /** GLPK refuses fractional bounds on an integer. A bound such as 0.3 / 0.1 is meant as 3, not as 2. */
    private static ColumnBlock rounded(ColumnBlock block, Members members) {
        CompactDoubles lower = block.lower().map(block.size(), bound -> Math.ceil(bound - 1e-9) + 0.0);
        CompactDoubles upper = block.upper().map(block.size(), bound -> Math.floor(bound + 1e-9));
        for (int k = 0; k < (lower.isConstant() && upper.isConstant() ? 1 : block.size()); k++) {
            if (lower.get(k) > upper.get(k)) {
                String label = members.subscripted(
                        block.family().name(), block.subscripts().tuple(k));
                throw Problem.CROSSED_BOUNDS
                        .at(block.family().span(), label, Numerals.brief(lower.get(k)), Numerals.brief(upper.get(k)))
                        .note("no integer lies from "
                                + Numerals.brief(block.lower().get(k)) + " to "
                                + Numerals.brief(block.upper().get(k)));
            }
        }
        return new ColumnBlock(block.family(), block.size(), block.subscripts(), lower, upper, true);
    }

    public long nonzeros() {
        long count = 0;
        for (RowBlock block : rows.blocks()) {
            count += block.columns().length;
        }
        return count;
    }

    public boolean hasIntegers() {
        for (ColumnBlock block : columns.blocks()) {
            if (block.integer()) {
                return true;
            }
        }
        return false;
    }

    public Matrix relaxed() {
        return withColumns(columns.blocks().stream().map(Matrix::continuous).toList());
    }

    public Matrix withoutObjective() {
        return withObjective(LinearObjective.NONE);
    }

    public Matrix withObjective(LinearObjective other) {
        return new Matrix(name, members, rows, columns, other, notes);
    }

    /** The same model with an objective to minimise, as an MPS file states it. */
    public Matrix minimised() {
        return withObjective(objective.minimised(columns.size()));
    }

    /** The same columns with other bounds, one of each for every column. */
    public Matrix withBounds(double[] lower, double[] upper) {
        List<ColumnBlock> blocks = new ArrayList<>();
        for (ColumnBlock block : columns.blocks()) {
            int first = columns.first(blocks.size());
            blocks.add(new ColumnBlock(
                    block.family(),
                    block.size(),
                    block.subscripts(),
                    CompactDoubles.copyOf(Arrays.copyOfRange(lower, first, first + block.size()), block.size()),
                    CompactDoubles.copyOf(Arrays.copyOfRange(upper, first, first + block.size()), block.size()),
                    block.integer()));
        }
        return withColumns(blocks);
    }

    /** The same columns under other rows. */
    public Matrix replacingRows(List<RowBlock> blocks) {
        return new Matrix(name, members, new Axis<>(blocks, members), columns, objective, notes);
    }

    /** The same rows over columns with other bounds or kinds. */
    public Matrix withColumns(List<ColumnBlock> blocks) {
        return new Matrix(name, members, rows, new Axis<>(blocks, members), objective, notes);
    }

    public Matrix withRows(List<RowBlock> more) {
        return new Matrix(name, members, rows.with(more), columns, objective, notes);
    }

    public Matrix withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Matrix(name, members, rows, columns, objective, more);
    }
}
