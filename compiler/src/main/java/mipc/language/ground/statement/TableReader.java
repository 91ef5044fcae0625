package mipc.language.ground.statement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Dbase;
import mipc.base.tables.Decimals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Workbooks;
import mipc.language.data.GivenData;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ir.Entity;
import mipc.language.ir.Statement;

/** Runs a {@code table ... IN} statement on a CSV file, a sheet or an xBASE file. */
record TableReader(Declarations declarations, ModelOutput outputs, Statement.TableIn table) {
    static final String CSV = "CSV";
    static final String XBASE = "xBASE";
    private static final String XLSX = "XLSX";
    private static final String RECORD_NUMBER = "RECNO";

    private String argument(int position) {
        Scope scope = new Scope(declarations.context(), false);
        Function<Frame, String> text = SymbolCompiler.text(scope, table.driver().get(position));
        return text.apply(scope.newFrame(declarations.context().scratch()));
    }

    private Source source(List<String> wanted) {
        String driver = argument(0);
        if (!driver.equals(CSV) && !driver.equals(XBASE) && !driver.equalsIgnoreCase(XLSX)) {
            throw Problem.TABLE_DRIVER.at(table.driver().get(0).span(), driver);
        }
        // The model may have written this very file.
        outputs.commit();
        Span named = table.driver().get(1).span();
        Path file = TextFiles.locate(argument(1), named);
        outputs.files().readsTable(file, named);
        Monitor monitor = declarations.context().monitor();
        String sheet = driver.equalsIgnoreCase(XLSX) && table.driver().size() > 2 ? argument(2) : null;
        Source source = driver.equals(CSV)
                ? TextFiles.read(file, named)
                : driver.equals(XBASE)
                        ? Dbase.read(file, wanted, named)
                        : Workbooks.sheet(TextFiles.bytes(file, named), file, sheet, named, monitor);
        source.warnings().forEach(monitor::warn);
        return source;
    }

    void read() {
        EvaluationContext context = declarations.context();
        List<String> wanted = new ArrayList<>(table.keys());
        wanted.addAll(table.fields());
        Source source = source(wanted);
        Table rows = fromHeader(source, wanted);
        List<List<TableCell>> top = rows.first(2);
        List<TableCell> headings = top.get(0);
        int[] columns =
                wanted.stream().mapToInt(field -> Table.column(headings, field)).toArray();
        Span place = headings.get(0).span();
        warnOfRepeated(headings, columns);
        List<GivenData> targets = new ArrayList<>();
        for (Entity parameter : table.parameters()) {
            declarations.forgetFrom(parameter);
            targets.add(context.data().open(parameter, place));
        }

        // As in glpsol, quotes make a string even of a numeral; but not in a file that quotes its numbers too, which
        // glpsol refuses.
        boolean quotesMark = top.size() == 1
                || IntStream.range(0, targets.size()).noneMatch(p -> {
                    List<TableCell> first = top.get(1);
                    int column = columns[table.keys().size() + p];
                    return table.parameters().get(p).type().isNumber()
                            && column >= 0
                            && column < first.size()
                            && first.get(column).isText();
                });
        CellParser cells = new CellParser(
                context.members(), Decimals.of(rows, source.conventions(), context.monitor()), quotesMark);
        int[] key = new int[table.keys().size()];
        TupleTable keys = new TupleTable(key.length);
        Iterator<List<TableCell>> records = rows.iterator();
        TableMargins margins = new TableMargins(records.next(), columns, key.length, context.monitor());
        for (int row = 1; records.hasNext(); row++) {
            List<TableCell> record = records.next();
            if (margins.passesOver(record)) {
                row--;
                continue;
            }
            Span start = record.get(0).span();
            if (record.size() < Table.width(headings) || Table.width(record) > headings.size()) {
                throw Problem.CSV_WIDTH.at(start, record.size(), headings.size());
            }
            for (int k = 0; k < key.length; k++) {
                key[k] = columns[k] < 0 ? row : cells.member(record.get(columns[k]), wanted.get(k));
            }
            if (table.set() != null && !keys.add(key, TupleSet.inOrder())) {
                throw Problem.MEMBER_TWICE.at(
                        start, context.members().tuple(key), table.set().name());
            }
            for (int p = 0; p < targets.size(); p++) {
                int column = columns[key.length + p];
                Entity parameter = table.parameters().get(p);
                TableCell cell = column < 0 ? null : record.get(column);
                if (cell == null) {
                    targets.get(p).put(key, row, start.start());
                } else if (!takesDefault(cell, parameter)) {
                    targets.get(p)
                            .put(key, cells.value(cell, parameter), cell.span().start());
                }
            }
        }
        margins.finish(cells.decimals);
        if (table.set() != null) {
            declarations.forgetFrom(table.set());
            context.data().open(table.set(), place).put(new int[0], keys.toSet(), place);
        }
    }

    /** In quotes, nothing is a string like any other. */
    private boolean takesDefault(TableCell cell, Entity parameter) {
        return cell.isEmpty()
                && (!cell.isText() || parameter.type().isNumber())
                && ((Statement.Datum) declarations.declaration(parameter)).formula() != null;
    }

    private void warnOfRepeated(List<TableCell> headings, int[] columns) {
        for (int column : columns) {
            for (int other = column + 1; column >= 0 && other < headings.size(); other++) {
                TableCell again = headings.get(other);
                if (again.text().equals(headings.get(column).text())) {
                    declarations.context().monitor().warn(Problem.HEADING_TWICE.warning(again.span(), again.text()));
                    break;
                }
            }
        }
    }

    private static Table fromHeader(Source source, List<String> wanted) {
        List<String> required =
                wanted.stream().filter(field -> !field.equals(RECORD_NUMBER)).toList();
        Table table = Table.withHeader(source, required);
        if (table != null) {
            return table;
        }
        List<List<TableCell>> top = Table.of(source).first(1);
        List<TableCell> first = top.isEmpty() ? List.of() : top.get(0);
        String missing = wanted.stream()
                .filter(field -> Table.column(first, field) < 0 && (first.isEmpty() || required.contains(field)))
                .findFirst()
                .orElse(wanted.get(0));
        throw Problem.NO_SUCH_FIELD
                .at(first.isEmpty() ? source.end() : first.get(0).span(), missing)
                .suggest(missing, first.stream().map(TableCell::text).toList());
    }

    /** How one file spells its values. */
    private record CellParser(Members members, Decimals decimals, boolean quotesMark) {
        int member(TableCell cell, String field) {
            if (cell.isEmpty() && !cell.isText()) {
                throw Problem.EXPECTED.at(cell.span(), "a value for " + field, "an empty cell");
            }
            if (cell.type() == TableCell.CellType.ERROR) {
                throw Problem.EXPECTED.at(cell.span(), "a value for " + field, cell.text());
            }
            double number = cell.isText() && quotesMark ? Double.NaN : decimals.number(cell);
            if (cell.isText() && cell.span().source().sheet() != null) {
                // Even where all numbers are stored as text, 007 is none.
                number = Double.isFinite(number) && Numerals.exact(number).equals(cell.text()) ? number : Double.NaN;
            }
            return Double.isFinite(number) ? members.of(number) : members.of(cell.isText() ? cell.raw() : cell.text());
        }

        double value(TableCell cell, Entity parameter) {
            if (!parameter.type().isNumber()) {
                return member(cell, parameter.name());
            }
            double number = decimals.number(cell);
            if (!Double.isFinite(number)) {
                throw Decimals.advised(Problem.NEEDS_NUMBER.at(cell.span(), parameter.name(), cell.text()), cell);
            }
            return number + 0.0;
        }
    }
}
