package mipc.language.ground.statement;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sheets.OutputTable;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Csv;
import mipc.base.tables.Dbase;
import mipc.base.tables.Dbase.DbaseField;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.workbook.Workbooks;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.expr.ConditionCompiler;
import mipc.language.ground.expr.IndexingCompiler;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;
import mipc.language.ir.Statement.TableOutput;
import mipc.language.syntax.Operator;

/** Compiles a table that is written. */
final class TableWriter {
    private static final OutputCell EMPTY = new OutputCell("", false, Double.NaN);

    private final ModelOutput outputs;
    private final Statement.TableOut table;
    private final Monitor monitor;
    private final List<Function<Frame, String>> arguments = new ArrayList<>();
    private final Function<Frame, List<OutputCell>> headings;
    private final Function<Frame, List<OutputCell>> cells;
    private final LoopPlan loops;

    /** A value as text; {@code exact} has all the digits of a number. */
    private record OutputCell(String text, boolean isString, double exact) {
        /** As an {@link OutputTable} holds it. */
        Object typed() {
            return isString || (Double.isNaN(exact) && !text.isEmpty()) ? text : (Object) exact;
        }

        String spelt(TableDriver driver) {
            return driver == TableDriver.CSV
                    ? isString ? Csv.quote(text) : text
                    : isString ? Members.quote(text) : text.isEmpty() ? "." : text;
        }
    }

    TableWriter(Scope scope, ModelOutput outputs, Statement.TableOut table) {
        this.outputs = outputs;
        this.table = table;
        this.monitor = scope.context().monitor();
        table.driver().forEach(argument -> arguments.add(SymbolCompiler.text(scope, argument)));
        this.headings = ItemLists.values(scope, each(TableOutput::name), name -> cell(scope, name, f -> true));
        this.loops = IndexingCompiler.plan(scope, table.domain());
        Iterator<TableOutput> fields = table.fields().iterator();
        this.cells = ItemLists.values(scope, each(TableOutput::value), value -> cell(scope, fields.next()));
        loops.close();
    }

    private List<Expr> each(Function<TableOutput, Expr> part) {
        List<Expr> items = new ArrayList<>();
        for (TableOutput field : table.fields()) {
            Expr item = part.apply(field);
            items.add(
                    field.columns().entries().isEmpty()
                            ? item
                            : new Expr.Iterated(
                                    item.span(), item.type(), Operator.EACH, field.columns(), List.of(item)));
        }
        return items;
    }

    private static Function<Frame, OutputCell> cell(Scope scope, TableOutput field) {
        Cond present = field.present() == null ? f -> true : ConditionCompiler.compile(scope, field.present());
        return cell(scope, field.value(), present);
    }

    private static Function<Frame, OutputCell> cell(Scope scope, Expr value, Cond present) {
        if (value.type().isNumber()) {
            Num number = NumberCompiler.compile(scope, value);
            return f -> {
                double exact = present.holds(f) ? number.of(f) : Double.NaN;
                return Double.isNaN(exact) ? EMPTY : new OutputCell(Numerals.mathProg(exact), false, exact);
            };
        }
        Members members = scope.members();
        Mem member = SymbolCompiler.compile(scope, value);
        return f -> {
            if (!present.holds(f)) {
                return EMPTY;
            }
            int symbol = member.of(f);
            double exact = members.number(symbol);
            // With 15 digits, a longer code would be read back as another member.
            boolean isCut = exact == Math.rint(exact)
                    && Math.abs(exact) >= 1e15
                    && Numerals.parse(members.text(symbol)) != exact;
            return new OutputCell(
                    isCut ? Numerals.exact(exact) : members.text(symbol), members.isString(symbol), exact);
        };
    }

    Body body() {
        return frame -> {
            String named = arguments.get(0).apply(frame);
            String file = arguments.get(1).apply(frame);
            TableDriver driver = TableDriver.of(named, file);
            if (driver == TableDriver.CSV || driver == TableDriver.TAB) {
                text(frame, requireNonNull(driver), file);
            } else if (driver == TableDriver.XBASE) {
                dbase(frame, file);
            } else if (driver == TableDriver.XLSX) {
                sheet(frame, file);
            } else if (driver == TableDriver.SQL) {
                database(frame);
            } else {
                monitor.warn(Problem.TABLE_NOT_WRITTEN.warning(
                        table.driver().get(0).span(),
                        "the driver '" + (named.isEmpty() ? file : named) + "' is not supported"));
            }
            return true;
        };
    }

    private void sheet(Frame frame, String file) {
        String name = arguments.size() > 2 ? arguments.get(2).apply(frame) : table.name();
        Span place = table.driver().get(1).span();
        OutputTable sheet = rows(frame, name);
        // A sheet that is both read and written has rows, formulas and formats that the table knows nothing of.
        if (table.updates() && hasSheet(file, name)) {
            monitor.warn(Problem.SHEET_KEPT.warning(place, "the sheet '" + name + "'"));
        } else {
            outputs.writeSheet(file, sheet, place);
        }
    }

    private OutputTable rows(Frame frame, String name) {
        List<List<Object>> lines = new ArrayList<>();
        loops.around(f -> lines.add(typed(cells.apply(f)))).run(frame);
        return OutputTable.of(name, typed(headings.apply(frame)), table.keys(), lines);
    }

    private void database(Frame frame) {
        DatabaseTable stated = DatabaseTable.of(
                arguments.stream().map(argument -> argument.apply(frame)).toList(),
                table.name(),
                table.driver().get(1).span());
        outputs.writeRows(stated, rows(frame, stated.text().strip()), table.updates());
    }

    private boolean hasSheet(String file, String name) {
        Path path = TextFiles.locate(file, table.span());
        return Files.isRegularFile(path)
                && Table.position(
                                List.copyOf(Workbooks.byName(TextFiles.bytes(path, table.span()), path)
                                        .keySet()),
                                name)
                        >= 0;
    }

    private static List<Object> typed(List<OutputCell> row) {
        return row.stream().map(OutputCell::typed).toList();
    }

    private static List<String> texts(List<OutputCell> row) {
        return row.stream().map(OutputCell::text).toList();
    }

    private void text(Frame frame, TableDriver driver, String file) {
        List<OutputCell> names = headings.apply(frame);
        Path known = table.updates() ? TextFiles.locate(file, table.span()) : null;
        if (known != null) {
            outputs.commit();
        }
        if (known != null && Files.exists(known)) {
            update(frame, driver, known, texts(names));
            return;
        }
        ModelOutput.Sink sink = outputs.openTable(file, false, table.span());
        sink.print(header(driver, names));
        loops.around(f -> {
                    sink.print(line(driver, cells.apply(f)));
                    return true;
                })
                .run(frame);
    }

    /** A heading stands in quotes unless it is a name or a number. */
    private String header(TableDriver driver, List<OutputCell> names) {
        List<OutputCell> row = new ArrayList<>();
        for (OutputCell name : names) {
            row.add(new OutputCell(
                    name.text, Double.isNaN(name.exact) && !name.text.equals(Members.quote(name.text)), name.exact));
        }
        return (driver == TableDriver.TAB
                        ? "ampl.tab " + table.keys() + " " + (names.size() - table.keys()) + "\n"
                        : "")
                + line(driver, row);
    }

    private static String line(TableDriver driver, List<OutputCell> row) {
        StringJoiner line = new StringJoiner(driver == TableDriver.CSV ? "," : "\t", "", "\n");
        for (OutputCell cell : row) {
            line.add(cell.spelt(driver));
        }
        return line.toString();
    }

    /** Puts the fields in a file that has the table already. Its other rows and columns stay. */
    private void update(Frame frame, TableDriver driver, Path file, List<String> names) {
        Source text = TextFiles.read(file, table.span());
        Source source = driver == TableDriver.TAB ? TableDriver.asCsv(text) : text;
        Table old = Table.withHeader(source, names.subList(0, table.keys()));
        if (!(old instanceof Csv csv)
                || csv.separator() != ','
                || !source.text().substring(0, csv.from()).isBlank()) {
            throw Problem.CANNOT_WRITE.at(
                    table.span(), file, "it is no plain table with these keys, so a part of it would be lost");
        }
        List<List<TableCell>> records = old.readAll();
        List<String> all =
                new ArrayList<>(records.get(0).stream().map(TableCell::text).toList());
        names.stream().filter(name -> Table.position(all, name) < 0).forEach(all::add);
        int[] places =
                names.stream().mapToInt(name -> Table.position(all, name)).toArray();
        List<List<OutputCell>> rows = new ArrayList<>();
        // A cell such as 007 matches a string by its text and a number by its value, so each mix of those has an index.
        Map<List<Boolean>, Map<List<String>, List<OutputCell>>> indexes = new HashMap<>();
        for (List<TableCell> record : records.subList(1, records.size())) {
            List<OutputCell> row = new ArrayList<>(Collections.nCopies(Math.max(all.size(), record.size()), EMPTY));
            for (int k = 0; k < record.size(); k++) {
                String cell = record.get(k).isText()
                        ? record.get(k).raw()
                        : record.get(k).text();
                row.set(k, new OutputCell(cell, record.get(k).isText(), Double.NaN));
            }
            rows.add(row);
        }
        List<List<OutputCell>> known = List.copyOf(rows);
        loops.around(f -> {
                    List<OutputCell> fresh = cells.apply(f);
                    List<Boolean> areStrings = fresh.subList(0, table.keys()).stream()
                            .map(OutputCell::isString)
                            .toList();
                    List<OutputCell> row = indexes.computeIfAbsent(areStrings, mix -> index(known, places, mix))
                            .get(key(fresh, areStrings));
                    boolean isNew = row == null;
                    row = row == null ? new ArrayList<>(Collections.nCopies(all.size(), EMPTY)) : row;
                    for (int k = isNew ? 0 : table.keys(); k < places.length; k++) {
                        row.set(places[k], fresh.get(k));
                    }
                    return !isNew || rows.add(row);
                })
                .run(frame);
        ModelOutput.Sink sink = outputs.openTable(file.toString(), true, table.span());
        sink.print(header(
                driver,
                all.stream()
                        .map(name -> new OutputCell(name, true, Numerals.parse(name)))
                        .toList()));
        rows.forEach(row -> sink.print(line(driver, row)));
    }

    private static Map<List<String>, List<OutputCell>> index(
            List<List<OutputCell>> rows, int[] places, List<Boolean> areStrings) {
        Map<List<String>, List<OutputCell>> byKey = new HashMap<>();
        rows.forEach(row ->
                byKey.putIfAbsent(key(Arrays.stream(places).mapToObj(row::get).toList(), areStrings), row));
        return byKey;
    }

    /** A number is the same key however it is written. */
    private static List<String> key(List<OutputCell> row, List<Boolean> areStrings) {
        List<String> key = new ArrayList<>();
        for (int k = 0; k < areStrings.size(); k++) {
            OutputCell cell = row.get(k);
            double number = cell.isString || areStrings.get(k) ? Double.NaN : Numerals.parse(cell.text);
            key.add(
                    !Double.isNaN(number)
                            ? Numerals.mathProg(number)
                            : cell.isString ? cell.text : Csv.unguarded(cell.text));
        }
        return key;
    }

    private void dbase(Frame frame, String file) {
        List<DbaseField> fields = Dbase.fields(
                texts(headings.apply(frame)),
                arguments.size() > 2 ? arguments.get(2).apply(frame) : "",
                table.span());
        List<List<String>> records = new ArrayList<>();
        loops.around(f -> {
                    List<OutputCell> row = cells.apply(f);
                    return records.add(IntStream.range(0, row.size())
                            .mapToObj(k -> fields.get(k).numeric() && !Double.isNaN(row.get(k).exact)
                                    ? Numerals.exact(row.get(k).exact)
                                    : row.get(k).text)
                            .toList());
                })
                .run(frame);
        outputs.write(file, false, Dbase.write(fields, records, table.span()), table.span());
    }
}
