package mipc.cli.glpsol.dialect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.cli.glpsol.dialect.BoundSurvey.BoundKind;
import mipc.formats.emit.GlpsolFormat;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.lower.MatrixItems;
import mipc.formats.emit.lower.Supplement;
import mipc.formats.emit.lower.TemplateField;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.NumberWriter;
import mipc.formats.load.StatedProblem;
import mipc.matrix.Axis;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** One problem in one of glpsol's four formats. */
public final class ProblemFile implements ModelFile.FileContext {
    /** What MPS calls an objective that is none of the rows. */
    static final String OWN_ROW = "R0000000";

    final StatedProblem problem;
    final GlpsolFormat format;
    final GlpsolNames rowNames;
    final GlpsolNames columnNames;
    final FileLayout layout;
    final BoundSurvey rows;
    final BoundSurvey columns;

    public ProblemFile(StatedProblem problem, GlpsolFormat format) {
        this.problem = problem;
        this.format = format;
        this.rowNames = new GlpsolNames(format, problem, true);
        this.columnNames = new GlpsolNames(format, problem, false);
        this.layout = new FileLayout(
                format == GlpsolFormat.GLP ? problem.matrix() : withoutCostsInRow(problem), rowNames, columnNames);
        this.rows = new BoundSurvey(problem.matrix().rows());
        this.columns = new BoundSurvey(problem.matrix().columns());
    }

    /** The templates write the costs themselves. Among the rows, they would also cost small coefficients their compact form. */
    private static Matrix withoutCostsInRow(StatedProblem problem) {
        Axis<RowBlock> axis = problem.matrix().rows();
        int row = problem.objectiveRow();
        if (row < 0) {
            return problem.matrix();
        }
        List<RowBlock> blocks = new ArrayList<>(axis.blocks());
        RowBlock block = axis.block(row);
        int[] all = new int[block.size()];
        Arrays.setAll(all, offset -> offset);
        int own = axis.offset(row);
        blocks.set(axis.locate(row), block.select(all, offset -> offset != own));
        return problem.matrix().replacingRows(blocks);
    }

    public ModelFile writer(Monitor monitor) {
        return new ModelFile(this, format.template(), monitor);
    }

    /** Says where solvers will read the file as another model. It must have been written, since that looks at its names. */
    public void warn(String file, Monitor monitor) {
        new DialectWarnings(this, file, monitor).run();
    }

    boolean isMps() {
        return format == GlpsolFormat.FIXED_MPS || format == GlpsolFormat.FREE_MPS;
    }

    boolean isEmpty() {
        return problem.matrix().rowCount() == 0 || problem.matrix().columnCount() == 0;
    }

    @Override
    public Map<String, Object> of(DoubleConsumer lossy) {
        Map<String, Object> context = ProblemHeading.of(problem, columns);
        Supplement ofColumns =
                isMps() ? markers() : format == GlpsolFormat.LP ? LpColumns.of(problem) : Supplement.NONE;
        double constant = problem.matrix().objective().constant();
        context.put("hasConstant", constant != 0);
        context.put("constant", Numerals.exact(constant));
        context.put("rows", new MatrixItems(layout, FieldOwner.ROW, lossy, Supplement.NONE));
        context.put("columns", new MatrixItems(layout, FieldOwner.COLUMN, lossy, ofColumns));
        if (isMps()) {
            addMps(context, constant, lossy);
        } else if (format == GlpsolFormat.LP) {
            context.put("name", problem.name().isEmpty() ? "Unknown" : Escapes.printable(problem.name()));
            context.put("objective", lpObjective());
            context.put("isEmpty", isEmpty());
            context.put(
                    "firstColumn",
                    isEmpty() ? "" : layout.columnName(ofColumns.unlisted().nextClearBit(0)));
            context.put("hasBounds", rows.has(BoundKind.RANGED) || columns.has(BoundKind.UNUSUAL));
        } else {
            FileLayout numbered = new FileLayout(problem.matrix(), new NumberedNames(), new NumberedNames());
            context.put("numberedRows", new MatrixItems(numbered, FieldOwner.ROW, lossy, Supplement.NONE));
        }
        return context;
    }

    private String lpObjective() {
        String name = GlpsolNames.respelt(format, problem.objectiveName());
        return name.isEmpty() ? "obj" : name;
    }

    private void addMps(Map<String, Object> context, double constant, DoubleConsumer lossy) {
        boolean isRow = problem.objectiveRow() >= 0;
        String objective = isRow ? layout.rowName(problem.objectiveRow()) : OWN_ROW;
        String name = GlpsolNames.respelt(format, problem.name());
        ByteOutput cell = new ByteOutput(32);
        cell.put(objective);
        cell.padRight(0, OWN_ROW.length());
        context.put("objective", objective);
        context.put("fixedObjective", cell.take(0));
        context.put("objectiveIsRow", isRow);
        context.put(
                "recordName", format == GlpsolFormat.FREE_MPS ? name : name.substring(0, Math.min(name.length(), 8)));
        context.put("hasRanges", rows.has(BoundKind.RANGED));
        context.put("hasBounds", columns.integers() > 0 || columns.has(BoundKind.UNUSUAL));
        new NumberWriter(lossy).write(isRow ? 0 : constant, format == GlpsolFormat.FIXED_MPS, cell);
        cell.padLeft(0, 12);
        context.put("fixedConstant", cell.take(0));
    }

    /** The markers around the runs of integer columns are numbered through. */
    private Supplement markers() {
        Axis<ColumnBlock> axis = problem.matrix().columns();
        int[] runs = new int[axis.blocks().size()];
        for (int b = 0, count = 0; b < runs.length; b++) {
            count += axis.blocks().get(b).integer()
                            && (b == 0 || !axis.blocks().get(b - 1).integer())
                    ? 1
                    : 0;
            runs[b] = count;
        }
        return (field, index, out) ->
                GlpsolNames.numbered('M', 2 * runs[axis.locate(index)] - (field == TemplateField.OPENING ? 1 : 0), out);
    }
}
