package mipc.formats.solution;

import java.util.Locale;
import java.util.stream.IntStream;
import mipc.base.support.Numerals;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import org.jspecify.annotations.Nullable;

/** The files of {@code glpsol -w} and {@code glpsol -o}, and HiGHS's imitations of them. */
final class GlpkFiles {
    private static final int RAW_DIGITS = 13;
    private static final int REPORT_DIGITS = 6;
    private static final int OBJECTIVE_DIGITS = 10;

    private GlpkFiles() {}

    /** "s" kind m n status... objective {"i" row ...} {"j" column ...} "e o f". There are no names. */
    static Solution raw(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        boolean simplex = lines.is(1, "bas");
        boolean mip = lines.is(1, "mip");
        int rows = lines.integer(2);
        int columns = lines.integer(3);
        reading.rowCount(rows);
        reading.columnCount(columns, lines.span(3));
        reading.objective(lines.number(simplex ? 6 : 5), 1e-12);
        if (!claim(reading, lines.word(1) + " " + lines.word(4) + (simplex ? lines.word(5) : ""))) {
            return reading.finish("GLPK", false, false);
        }
        int value = simplex ? 3 : 2;
        int[] rowAt = reading.wantsDuals() && !mip ? rowsInFile(reading.layout().matrix(), rows) : null;
        lines.require("the rows");
        for (; !lines.begins("e", "o", "f"); lines.require("the line 'e o f'")) {
            boolean ofRow = lines.is(0, "i");
            if (lines.is(0, "c") || (ofRow && rowAt == null)) {
                continue;
            }
            if (!ofRow && !lines.is(0, "j")) {
                throw lines.malformed(lines.is(0, "e") ? lines.count() : 0, "a row, a column or 'e o f'");
            }
            int index = lines.integer(1) - 1;
            if (!ofRow) {
                reading.value(index, lines.number(value), RAW_DIGITS);
            }
            if (rowAt != null) {
                int at = !ofRow ? index : index >= 0 && index < rowAt.length ? rowAt[index] : -1;
                reading.dual(ofRow, at, lines.number(value + 1));
                if (simplex && (!ofRow || at == index || !lines.is(2, "b"))) {
                    reading.basic(ofRow, at, lines.is(2, "b"));
                }
            }
        }
        if (reading.valueCount() < columns) {
            throw lines.truncated(Numerals.count(columns) + " columns");
        }
        return reading.finish("GLPK", true, false);
    }

    /** Reads the status letters, and says whether the values are meant as a solution. */
    private static boolean claim(SolutionBuilder reading, String letters) {
        String code = letters.toLowerCase(Locale.ROOT);
        SolverStatus status =
                switch (code) {
                    case "bas ff", "ipt o", "mip o" -> SolverStatus.OPTIMAL;
                    case "bas fn" -> SolverStatus.UNBOUNDED;
                    case "mip n" -> SolverStatus.INFEASIBLE;
                    case "ipt n", "bas in" -> SolverStatus.INFEASIBLE_OR_UNBOUNDED;
                    default ->
                        code.startsWith("bas n")
                                ? SolverStatus.INFEASIBLE
                                : code.startsWith("f", 4) ? SolverStatus.FEASIBLE : SolverStatus.UNKNOWN;
                };
        reading.claim(
                (status == SolverStatus.UNKNOWN
                                ? "undefined"
                                : status.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        + " (" + code + ")",
                status);
        return status == SolverStatus.OPTIMAL || status == SolverStatus.FEASIBLE;
    }

    /** The matrix row for each row of an MPS or an LP file; null if the count fits neither. */
    private static int @Nullable [] rowsInFile(Matrix matrix, int count) {
        Axis<RowBlock> rows = matrix.rows();
        IntStream ranged = IntStream.range(0, count == rows.size() ? 0 : rows.size())
                .filter(row ->
                        rows.lower(row) != rows.upper(row) && Double.isFinite(rows.upper(row) - rows.lower(row)));
        int[] all = IntStream.concat(IntStream.range(0, rows.size()), ranged).toArray();
        return all.length == count ? all : null;
    }

    /** A heading, a table of rows, a table of columns, "End of output". A long name has a line to itself. */
    static Solution report(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        int columns = -1;
        for (; !lines.is(0, "No.") && !lines.begins("End", "of"); lines.require("the table of rows")) {
            if (lines.is(0, "Rows:")) {
                reading.rowCount(lines.integer(1));
            }
            if (lines.is(0, "Status:")) {
                reading.claim(
                        lines.rest(1),
                        lines.rest(1).matches("INFEASIBLE \\(INTERMEDIATE.*|.*UNDEFINED")
                                ? SolverStatus.UNKNOWN
                                : SolverStatus.of(lines.rest(1)));
            }
            if (lines.is(0, "Columns:")) {
                columns = lines.integer(1);
                reading.namedColumnCount(columns, lines.span(1));
            }
            if (lines.is(0, "Objective:")) {
                double objective = lines.number(Math.max(1, lines.count() - 2));
                reading.objective(objective, SolutionBuilder.error(objective, OBJECTIVE_DIGITS));
                if (reading.status() != SolverStatus.OPTIMAL && reading.status() != SolverStatus.FEASIBLE) {
                    return reading.finish("GLPK", false, false);
                }
            }
        }
        boolean ofRows = true;
        boolean marginals = lines.is(lines.count() - 1, "Marginal");
        for (; !lines.begins("End", "of"); lines.require("the line 'End of output'")) {
            ofRows &= !lines.is(1, "Column");
            // HiGHS lists an objective among the rows even if it has no name.
            boolean nameless = ofRows
                    && !Double.isNaN(lines.peek(lines.is(1, "B") ? 2 : 1))
                    && lines.count() <= 3
                    && !reading.isRow(lines.word(1));
            if (lines.count() > 1 && !Double.isNaN(lines.peek(0)) && !lines.isUnfinished() && !nameless) {
                tableLine(reading, ofRows, marginals);
            }
        }
        if (reading.valueCount() < Math.max(columns, 1)) {
            throw lines.truncated("a line for each column");
        }
        return reading.finish("GLPK", true, false);
    }

    /** number name [state | "*"] activity [lower] [upper] [marginal]. Only a simplex table says when a marginal is there. */
    private static void tableLine(SolutionBuilder reading, boolean ofRows, boolean marginals) {
        SolutionLines lines = reading.lines;
        int index = !ofRows ? reading.column(1) : reading.wantsDuals() ? reading.row(1) : -1;
        int at = lines.count() == 2 ? 0 : 2;
        if (at == 0) {
            lines.require("the values after a long name");
        }
        boolean hasState = Double.isNaN(lines.peek(at));
        if (!ofRows) {
            reading.value(index, lines.number(hasState ? at + 1 : at), REPORT_DIGITS);
        }
        if (marginals) {
            boolean basic = lines.is(at, "B");
            if (hasState) {
                reading.basic(ofRows, index, basic);
            }
            reading.dual(
                    ofRows, index, basic || lines.is(lines.count() - 1, "eps") ? 0 : lines.peek(lines.count() - 1));
        }
    }
}
