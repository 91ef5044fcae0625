package mipc.formats.solution;

import mipc.base.source.Span;
import mipc.base.support.Numerals;

/** The solution styles of HiGHS, but for the two that imitate GLPK. */
final class HighsFiles {
    private static final int RAW_DIGITS = 13;
    private static final int TABLE_DIGITS = 6;
    private static final int BASIC = 1;

    private HighsFiles() {}

    /** Styles 0 and 4: "Model status" status {"#" heading validity ["Objective" v] {"# Columns" n | "# Rows" m, lines}}. */
    static Solution raw(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        lines.require("the status");
        reading.claim(lines.rest(0), lines.is(0, "Empty") ? SolverStatus.UNKNOWN : SolverStatus.of(lines.rest(0)));
        lines.require("the primal values");
        lines.require("the primal values");
        if (lines.is(0, "None")) {
            return reading.finish("HiGHS", false, false);
        }
        // A run that stops early calls its point infeasible.
        boolean standsBy = !lines.is(0, "Infeasible") || reading.status() == SolverStatus.OPTIMAL;
        lines.require("the objective");
        reading.objective(lines.number(1), 1e-12);
        lines.require("the columns");
        int count = lines.integer(2);
        boolean sparse = count <= 0;
        if (!sparse) {
            reading.namedColumnCount(count, lines.span(2));
        }
        for (int k = 0; k < Math.abs(count); k++) {
            if (!lines.next() || (lines.isUnfinished() && lines.count() < 3)) {
                throw lines.truncated(Numerals.count(Math.abs(count)) + " columns");
            }
            reading.value(reading.column(0), lines.number(1), RAW_DIGITS);
        }
        // HiGHS itself takes a start that ends with its columns.
        if (!sparse && lines.next()) {
            reading.rowCount(lines.integer(2));
            lines.skip(lines.integer(2), "a value for each row");
            dualSide(reading);
        }
        return reading.finish("HiGHS", standsBy, false);
    }

    private static void dualSide(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        boolean basis = false;
        while (lines.next()) {
            basis |= lines.begins("#", "Basis");
            boolean ofRows = lines.begins("#", "Rows");
            if (!ofRows && !lines.begins("#", "Columns")) {
                continue;
            }
            int count = lines.integer(2);
            if (!basis && !reading.wantsDuals()) {
                lines.skip(count, "the dual values");
            } else if (!reading.wantsDuals()) {
                return;
            }
            for (int k = 0; reading.wantsDuals() && k < count; k++) {
                lines.require("the dual values and the basis");
                // Before version 1.12 a basis is one line of numbers, without names.
                if (basis && !Double.isNaN(lines.peek(0))) {
                    return;
                }
                int index = ofRows ? reading.row(0) : reading.column(0);
                if (basis) {
                    reading.basic(ofRows, index, lines.integer(1) == BASIC);
                } else {
                    reading.dual(ofRows, index, lines.number(1));
                }
            }
        }
    }

    /** Style 1: ["Columns" table "Rows" table] "Model status:" status ["Objective value:" v]. */
    static Solution tables(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        Span heading = lines.line();
        boolean ofRows = false;
        int rows = 0;
        while (!lines.begins("Model", "status:")) {
            ofRows |= lines.is(0, "Rows");
            if (!Double.isNaN(lines.peek(0)) && !lines.isUnfinished()) {
                tableLine(reading, ofRows);
                rows += ofRows ? 1 : 0;
            }
            lines.require("the model status");
        }
        reading.claim(lines.rest(2));
        reading.rowCount(rows);
        if (reading.valueCount() > 0) {
            reading.namedColumnCount(reading.valueCount(), heading);
            lines.require("the objective");
            reading.objective(lines.number(2), 1e-12);
        }
        return reading.finish("HiGHS", reading.valueCount() > 0, false);
    }

    /** index [status] lower upper [primal [dual]] [type] name. */
    private static void tableLine(SolutionBuilder reading, boolean ofRows) {
        SolutionLines lines = reading.lines;
        int name = lines.count() - 1;
        boolean hasStatus = Double.isNaN(lines.peek(1)) && !lines.is(1, "-inf");
        int primal = hasStatus ? 4 : 3;
        if (primal >= name || Double.isNaN(lines.peek(primal)) || (ofRows && !reading.wantsDuals())) {
            return;
        }
        int index = ofRows ? reading.row(name) : reading.column(name);
        if (!ofRows) {
            reading.value(index, lines.number(primal), TABLE_DIGITS);
        }
        reading.dual(ofRows, index, primal + 1 < name ? lines.peek(primal + 1) : Double.NaN);
        if (hasStatus) {
            reading.basic(ofRows, index, lines.is(1, "BS"));
        }
    }

    /** Style -1: n m, three flags, "Columns" n lines, "Rows" m lines. */
    static Solution positional(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        int columns = lines.integer(0);
        int rows = lines.integer(1);
        reading.columnCount(columns, lines.span(0));
        reading.rowCount(rows);
        lines.require("the flags");
        if (!lines.is(0, "T")) {
            return reading.finish("HiGHS", false, false);
        }
        lines.require("the flags");
        boolean duals = lines.is(0, "T") && rows == reading.layout().matrix().rowCount();
        lines.skip(2, "the columns");
        for (int column = 0; column < columns; column++) {
            lines.require(Numerals.count(columns) + " columns");
            reading.value(column, lines.number(0), 15);
            reading.dual(false, duals ? column : -1, lines.peek(1));
        }
        lines.skip(1, "the rows");
        for (int row = 0; row < rows; row++) {
            lines.require(Numerals.count(rows) + " rows");
            reading.dual(true, duals ? row : -1, lines.peek(1));
        }
        return reading.finish("HiGHS", true, false);
    }
}
