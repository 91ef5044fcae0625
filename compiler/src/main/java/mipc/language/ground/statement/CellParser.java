package mipc.language.ground.statement;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.sets.Members;
import mipc.base.source.Diagnostic;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.ResultHeadings;
import mipc.base.tables.TableCell;
import mipc.base.template.Escapes;
import mipc.language.ir.Entity;

/** Turns the cells of one table into members and values. */
final class CellParser {
    private static final int CODES_SHOWN = 5;

    private final Members members;
    private final Decimals decimals;
    private final boolean quotesMark;
    private final boolean isResult;
    private final Map<String, ChangedCodes> changed = new LinkedHashMap<>();

    /** The keys of a column that have become numbers which print otherwise: the first, the texts of a few, and whether there are more. */
    private static final class ChangedCodes {
        private final TableCell first;
        private final int member;
        private final Set<String> texts = new LinkedHashSet<>();
        private boolean hasMore;

        ChangedCodes(TableCell first, int member) {
            this.first = first;
            this.member = member;
        }
    }

    /**
     * A parser for one run through a table.
     *
     * @param quotesMark whether quotes make a string even of a numeral
     * @param isResult whether mipc wrote the table
     */
    CellParser(Members members, Decimals decimals, boolean quotesMark, boolean isResult) {
        this.members = members;
        this.decimals = decimals;
        this.quotesMark = quotesMark;
        this.isResult = isResult;
    }

    /** The member that a cell names. {@code column} is what {@code --text} would have to name. */
    int key(TableCell cell, String column, boolean asText) {
        int member = member(cell, column, asText);
        double number = members.number(member);
        if (!Double.isNaN(number) && !printsBack(cell, member, number)) {
            ChangedCodes codes = changed.computeIfAbsent(column, name -> new ChangedCodes(cell, member));
            if (codes.texts.size() < CODES_SHOWN) {
                codes.texts.add(cell.code());
            }
            codes.hasMore |= !codes.texts.contains(cell.code());
        }
        return member;
    }

    private boolean printsBack(TableCell cell, int member, double number) {
        // An xBASE file pads a number to the decimals of its field, and a number in mipc's results was one before.
        if (cell.type() == TableCell.CellType.NUMBER
                && (isResult || cell.span().source().sheet() == null)) {
            return true;
        }
        String written = decimals.commas() ? cell.code().replace(',', '.') : cell.code();
        return written.equals(Numerals.exact(number)) || written.equals(members.text(member));
    }

    private int member(TableCell cell, String column, boolean asText) {
        if (cell.isAbsent()) {
            throw Problem.EXPECTED.at(cell.span(), "a value for " + column, "an empty cell");
        }
        if (cell.type() == TableCell.CellType.ERROR) {
            throw Problem.EXPECTED.at(cell.span(), "a value for " + column, cell.text());
        }
        double number = asText || (cell.isText() && quotesMark) ? Double.NaN : decimals.number(cell);
        if (cell.isText() && cell.span().source().sheet() != null && !Double.isNaN(number)) {
            // Even where all numbers are stored as text, 007 is none.
            number = Numerals.parseExact(cell.text());
        }
        return Double.isFinite(number) ? members.of(number) : members.of(cell.string(isResult));
    }

    double value(TableCell cell, Entity parameter, String column, boolean asText) {
        if (!parameter.type().isNumber()) {
            return key(cell, column, asText);
        }
        double number = decimals.number(cell);
        if (!Double.isFinite(number)) {
            throw Decimals.advised(Problem.NEEDS_NUMBER.at(cell.span(), parameter.name(), cell.text()), cell);
        }
        return number + 0.0;
    }

    /** The parser for the headings of a grid. Quotes tell nothing there if every heading has them. */
    static CellParser forHeadings(List<TableCell> headings, Members members, Decimals decimals) {
        boolean isResult = ResultHeadings.isResult(headings);
        boolean allQuoted = headings.get(0).span().source().sheet() == null
                && !isResult
                && headings.stream().allMatch(cell -> cell.isText() || cell.isEmpty());
        return new CellParser(members, decimals, !allQuoted, isResult);
    }

    /** Gives one warning for each column with keys that would not print back as they were written. */
    void warnOfCodes(Monitor monitor) {
        changed.forEach((column, codes) -> {
            Diagnostic warning =
                    Problem.CODE_CHANGED.warning(codes.first.span(), codes.first.code(), members.text(codes.member));
            if (codes.texts.size() > 1) {
                warning = warning.withNote("likewise "
                        + String.join(", ", codes.texts.stream().skip(1).toList())
                        + (codes.hasMore ? " and more" : ""));
            }
            monitor.warn(warning.withNote("if these are codes, keep them with --text " + Escapes.shell(column)
                    + ", or write 'text' after the column in the model"));
        });
    }
}
