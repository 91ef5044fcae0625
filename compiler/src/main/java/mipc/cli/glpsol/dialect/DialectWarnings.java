package mipc.cli.glpsol.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Set;
import mipc.base.source.Diagnostic;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.cli.glpsol.dialect.BoundSurvey.BoundKind;
import mipc.formats.emit.GlpsolFormat;
import mipc.formats.emit.spell.NamePage;
import mipc.formats.emit.spell.NameStyle;
import mipc.formats.emit.spell.NameTable;
import mipc.formats.emit.spell.PortableStyle;
import mipc.matrix.Axis;
import mipc.matrix.Bounds;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** Where HiGHS, CBC or GLPK would read a file in glpsol's dialect as another model, as measured on the versions in docs/solvers.md. */
record DialectWarnings(ProblemFile written, String file, Monitor monitor) {

    private static final Set<String> MPS_SETS = Set.of("RHS1", "RNG1", "BND1");

    void run() {
        Matrix matrix = written.problem.matrix();
        if (written.format == GlpsolFormat.LP && written.isEmpty()) {
            if (matrix.rowCount() + matrix.columnCount() > 0) {
                warn(GlpsolProblem.EMPTY_FILE.warning(null, file));
            }
            return;
        }
        repeats(matrix.rows(), written.rowNames, true);
        repeats(matrix.columns(), written.columnNames, false);
        if (written.format != GlpsolFormat.GLP) {
            objective(matrix);
            names(matrix.rows(), written.rowNames, true);
            names(matrix.columns(), written.columnNames, false);
            bounds(matrix);
        }
    }

    private void warn(Diagnostic warning) {
        monitor.warn(
                warning.withNote("that is glpsol's dialect; mipc compile writes a file that all solvers read alike"));
    }

    private void objective(Matrix matrix) {
        int row = written.problem.objectiveRow();
        double constant = matrix.objective().constant();
        if (written.isMps() && matrix.objective().maximize()) {
            warn(GlpsolProblem.LOST_SENSE
                    .warning(null, file)
                    .withNote("GLPK needs --max, and CBC the command max; an LP file states the sense"));
        }
        if (constant != 0) {
            warn(
                    written.isMps() && row < 0
                            ? GlpsolProblem.CONSTANT_SIGN.warning(null, file)
                            : GlpsolProblem.LOST_CONSTANT.warning(null, file, Numerals.brief(constant)));
        }
        int free = written.rows.first(BoundKind.FREE);
        if (written.isMps() && free < row) {
            warn(GlpsolProblem.OTHER_OBJECTIVE.warning(
                    matrix.rows().place(free), file, matrix.rows().label(free)));
        }
    }

    private void repeats(Axis<?> axis, GlpsolNames style, boolean ofRows) {
        if (style.findings().mayRepeat() || axis.givenNames() != null) {
            NameTable names = ofRows ? written.layout.rowNames() : written.layout.columnNames();
            boolean hasOwnRow = ofRows && written.isMps() && written.problem.objectiveRow() < 0;
            String repeated =
                    hasOwnRow && names.find(ProblemFile.OWN_ROW, -1) >= 0 ? ProblemFile.OWN_ROW : names.repeated();
            if (repeated != null) {
                warn(GlpsolProblem.SAME_NAME.warning(null, file, ofRows ? "row" : "column", repeated));
            }
        }
    }

    /** The first name of a family speaks for the others, unless a file gave them or a member is to blame. */
    private void names(Axis<?> axis, GlpsolNames style, boolean ofRows) {
        boolean lp = written.format == GlpsolFormat.LP;
        boolean each = axis.givenNames() != null || (lp && style.findings().hasForeign());
        NamePage page = written.layout.page(ofRows);
        byte[] bytes = new byte[NameStyle.ROOM];
        Set<String> warned = new HashSet<>();
        String settled = "";
        for (int b = 0; b < axis.blocks().size(); b++) {
            String family = axis.blocks().get(b).family().name();
            for (int index = axis.first(b); index < axis.first(b + 1) && (each || !family.equals(settled)); index++) {
                String name = each ? new String(bytes, 0, page.copy(index, bytes, 0), UTF_8) : name(ofRows, index);
                // A substitute such as x_1 says nothing of a family whose own name is the trap.
                settled = lp && PortableStyle.beginsLikeNumber(family) && !name.startsWith(family) ? "" : family;
                String fault = lp ? faultInLp(name, ofRows) : faultInMps(name, ofRows);
                if (fault != null && isWritten(axis, index) && warned.add(fault)) {
                    warn(GlpsolProblem.MISREAD_NAME.warning(axis.place(index), file, name, fault));
                }
            }
        }
        int tooLong = style.findings().firstLong();
        if (tooLong >= 0) {
            warn(GlpsolProblem.MISREAD_NAME.warning(
                    axis.place(tooLong),
                    file,
                    name(ofRows, tooLong),
                    lp
                            ? "is so long that CBC renames all " + (ofRows ? "rows" : "columns")
                            : "is so long that CBC reads another model or crashes"));
        }
    }

    private String name(boolean ofRows, int index) {
        return ofRows ? written.layout.rowName(index) : written.layout.columnName(index);
    }

    /** LP has no free rows, but the objective has the name of its own. */
    private boolean isWritten(Axis<?> axis, int index) {
        return written.isMps()
                || axis.block(index) instanceof ColumnBlock
                || index == written.problem.objectiveRow()
                || !Bounds.areAbsent(axis.lower(index), axis.upper(index));
    }

    private static @Nullable String faultInLp(String name, boolean ofRow) {
        if (PortableStyle.beginsLikeNumber(name)) {
            return "HiGHS takes for a number";
        }
        if (PortableStyle.isLpKeyword(name)) {
            return "HiGHS and CBC take for a keyword";
        }
        return NameFindings.isForeign(name) ? "makes CBC rename all " + (ofRow ? "rows" : "columns") : null;
    }

    private static @Nullable String faultInMps(String name, boolean ofRow) {
        if (!ofRow && PortableStyle.isMpsSection(name)) {
            return "HiGHS takes for a section";
        }
        return MPS_SETS.contains(name) && ofRow != name.startsWith("B")
                ? "HiGHS confuses with the set of that name"
                : null;
    }

    private void bounds(Matrix matrix) {
        String huge = "and HiGHS takes 1e20 or more for no bound, where GLPK keeps it";
        bounds(matrix.rows(), written.rows.first(BoundKind.HUGE), huge);
        bounds(matrix.columns(), written.columns.first(BoundKind.HUGE), huge);
        bounds(matrix.rows(), written.rows.first(BoundKind.TOO_WIDE), "as a side and a width that lose the upper one");
        bounds(
                matrix.rows(),
                written.rows.first(BoundKind.CROSSED),
                written.isMps() ? "which solvers read the other way round" : "which nothing satisfies");
        bounds(
                matrix.columns(),
                written.columns.first(BoundKind.CROSSED),
                written.isMps()
                        ? "which nothing satisfies, though CBC drops a lower bound of 0"
                        : "which nothing satisfies");
        bounds(
                matrix.columns(),
                written.columns.first(BoundKind.FRACTIONAL),
                "and GLPK solves no model in which an integer has such");
    }

    private void bounds(Axis<?> axis, int index, String consequence) {
        if (index >= 0) {
            warn(GlpsolProblem.MISREAD_BOUNDS.warning(
                    axis.place(index),
                    file,
                    axis.label(index),
                    Numerals.brief(axis.lower(index)),
                    Numerals.brief(axis.upper(index)),
                    consequence));
        }
    }
}
