package mipc.matrix;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import org.jspecify.annotations.Nullable;

/** Makes a matrix of blocks from any source. It sees to it that all solvers will read the matrix alike, or warns. */
public final class MatrixBuilder {
    private final String name;
    private final Members members;
    private final List<DeclaredFamily> declared = new ArrayList<>();
    private final List<ColumnBlock> columns = new ArrayList<>();
    private final List<RowBlock> rows = new ArrayList<>();
    private @Nullable RowBlock objective;
    private boolean maximize;

    public MatrixBuilder(String name, Members members) {
        this.name = name;
        this.members = members;
    }

    /** Lists a variable or a constraint in sizes, in this order and even if it has no members. */
    public MatrixBuilder declare(DeclaredFamily family) {
        declared.add(family);
        return this;
    }

    /** Adds blocks that are not empty. Columns are numbered from 0 in the order in which they are added. */
    public MatrixBuilder addColumns(List<ColumnBlock> blocks) {
        columns.addAll(blocks);
        return this;
    }

    /** Adds blocks that are not empty. */
    public MatrixBuilder addRows(List<RowBlock> blocks) {
        rows.addAll(blocks);
        return this;
    }

    /** Whether no warning or error could concern coefficients of these magnitudes, whatever their columns are. */
    public static boolean needsNoWarning(double smallest, double largest) {
        return CoefficientWarnings.areHarmless(smallest, largest);
    }

    /** Takes the first row of a block as the objective, and that row's lower bound as its constant. */
    public MatrixBuilder optimise(RowBlock block, boolean maximising) {
        objective = block;
        maximize = maximising;
        return this;
    }

    /** {@code relax} drops integrality, before any bound is rounded. */
    public Matrix build(boolean relax, Monitor monitor) {
        List<ColumnBlock> blocks = new ArrayList<>();
        for (ColumnBlock block : columns) {
            blocks.add(!block.integer() ? block : relax ? block.continuous() : rounded(block));
        }
        return assemble(blocks, relax, monitor);
    }

    /** Rounds no bound. Such a matrix may have free rows and crossed bounds, so only another program's dialect can hold it. */
    public Matrix buildAsStated(Monitor monitor) {
        return assemble(columns, false, monitor);
    }

    private Matrix assemble(List<ColumnBlock> blocks, boolean relax, Monitor monitor) {
        Axis<ColumnBlock> axis = new Axis<>(blocks, members);
        new CoefficientWarnings(members, axis, monitor).inspect(objective, rows);
        return new Matrix(
                name,
                members,
                List.copyOf(declared),
                new Axis<>(rows, members),
                axis,
                objective == null ? LinearObjective.NONE : LinearObjective.of(objective, maximize, axis.size()),
                relax ? List.of("Integrality is relaxed.") : List.of(),
                Formulas.NONE);
    }

    /** GLPK refuses fractional bounds on an integer. */
    private ColumnBlock rounded(ColumnBlock block) {
        CompactDoubles lower = block.lower()
                .map(block.size(), bound -> Interval.atLeast(bound).whole().lower());
        CompactDoubles upper = block.upper()
                .map(block.size(), bound -> Interval.atMost(bound).whole().upper());
        for (int k = 0; k < (lower.isConstant() && upper.isConstant() ? 1 : block.size()); k++) {
            if (lower.get(k) > upper.get(k)) {

                throw Problem.CROSSED_BOUNDS
                        .at(
                                block.place(k),
                                block.label(k, members),
                                Numerals.brief(lower.get(k)),
                                Numerals.brief(upper.get(k)))
                        .note("no integer lies from "
                                + Numerals.brief(block.lower().get(k)) + " to "
                                + Numerals.brief(block.upper().get(k)));
            }
        }
        return new ColumnBlock(block.family(), block.size(), block.subscripts(), lower, upper, true);
    }
}
