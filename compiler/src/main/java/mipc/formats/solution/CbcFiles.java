package mipc.formats.solution;

import java.util.Locale;
import mipc.base.support.Numerals;
import mipc.matrix.Axis;
import mipc.matrix.GivenNames;

/** CBC's {@code solu} files, with or without the rows. */
final class CbcFiles {
    static final String OBJECTIVE = " - objective value";
    private static final int DIGITS = 8;

    private CbcFiles() {}

    /** status " - objective value" v {["**"] index name value dual}; rows, if any, come first and end when the index returns to 0. */
    static Solution read(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        String first = lines.rest(0);
        int split = first.toLowerCase(Locale.ROOT).indexOf(OBJECTIVE);
        String claim = first.substring(0, split);
        reading.claim(claim);
        reading.objective(
                Numerals.parse(first.substring(split + OBJECTIVE.length()).strip()), 1e-8);
        // Here CBC prints the values of a relaxation. "Stopped on iterations" may be a limit on nodes, with a solution.
        if (claim.contains("no integer solution") || reading.status().deniesValues()) {
            return reading.finish("CBC", false, false);
        }
        if (lines.isUnfinished()) {
            throw lines.truncated("the columns");
        }
        boolean ofRows = false;
        int rows = 0;
        for (boolean atStart = true; lines.next(); atStart = false) {
            int at = lines.is(0, "**") ? 1 : 0;
            if (lines.count() < at + 4) {
                throw lines.malformed(lines.count(), "an index, a name, a value and a dual value");
            }
            boolean restarts = lines.is(at, "0");
            ofRows = atStart ? restarts && startsWithRows(reading, at + 1) : ofRows && !restarts;
            if (ofRows) {
                rows++;
                int row = !reading.wantsDuals()
                        ? -1
                        : isReplaced(reading, true, at) ? lines.integer(at) : reading.row(at + 1);
                reading.dual(true, row, lines.peek(at + 3));
            } else {
                int column = isReplaced(reading, false, at) ? lines.integer(at) : reading.column(at + 1);
                reading.value(column, lines.number(at + 2), DIGITS);
                reading.dual(false, column, lines.peek(at + 3));
            }
        }
        boolean ofPart =
                reading.isPartAllowed() && rows != reading.layout().matrix().rowCount();
        if (rows > 0 && reading.valueCount() < reading.fewestColumns() && !ofPart) {
            throw lines.truncated(Numerals.count(reading.fewestColumns()) + " columns");
        }
        if (rows > 0) {
            reading.rowCount(rows);
        } else {
            reading.dropDuals();
        }
        return reading.finish("CBC", true, rows == 0);
    }

    /** A row of a file may have a column's name, or none of its own. Then only a second index 0 tells. */
    private static boolean startsWithRows(SolutionBuilder reading, int word) {
        String name = reading.lines.word(word);
        if (!reading.isColumn(name) && reading.isRow(name)) {
            return true;
        }
        SolutionLines ahead = reading.lines.fromStart();
        int zeros = 0;
        while (zeros < 2 && ahead.next()) {
            zeros += ahead.is(ahead.is(0, "**") ? 1 : 0, "0") ? 1 : 0;
        }
        return zeros == 2;
    }

    /** If CBC dislikes one name in an LP file, it calls all rows cons0, cons1 and so on, or all columns x0, x1 and so on. */
    private static boolean isReplaced(SolutionBuilder reading, boolean ofRow, int at) {
        Axis<?> axis = ofRow
                ? reading.layout().matrix().rows()
                : reading.layout().matrix().columns();
        GivenNames given = axis.givenNames();
        return given != null
                && !given.arePortable()
                && reading.lines.is(at + 1, (ofRow ? "cons" : "x") + reading.lines.word(at))
                && reading.lines.integer(at) < axis.size();
    }
}
