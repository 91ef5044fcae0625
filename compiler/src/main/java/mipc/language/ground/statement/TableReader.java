package mipc.language.ground.statement;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.Spelling;
import mipc.base.source.TextFiles;
import mipc.base.sql.Database;
import mipc.base.sql.SqlReader;
import mipc.base.support.IntList;
import mipc.base.support.Monitor;
import mipc.base.tables.Csv;
import mipc.base.tables.Dbase;
import mipc.base.tables.Decimals;
import mipc.base.tables.FetchedRows;
import mipc.base.tables.ResultHeadings;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.workbook.Workbooks;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;
import org.jspecify.annotations.Nullable;

/** Reads a table from a CSV file, a sheet, a database, an xBASE file or a file in AMPL's text form. */
final class TableReader {
    private static final String RECORD_NUMBER = "RECNO";

    private final Declarations declarations;
    private final ModelOutput outputs;
    private final Statement.TableIn table;
    private final List<Function<Frame, String>> arguments = new ArrayList<>();
    private final int[] keySlots;

    /** For each field, what adds its columns to those of the present run. Those of a grid are known only from the header. */
    private final List<Body> fields = new ArrayList<>();

    private final List<InputField> grids = new ArrayList<>();
    private final List<InputColumn> inputs = new ArrayList<>();

    /** A field's subscripts are the keys, or else computed from them and from the values of some slots. */
    private record InputField(
            Statement.TableInput stated, @Nullable TupleSlots subscripts, int[] slots) {
        Entity parameter() {
            return stated.target().entity();
        }
    }

    /** A column that feeds a parameter, with the values that its field's slots have for it. */
    private record InputColumn(String name, InputField field, int[] values, boolean isText) {
        int[] key(int[] keys, int[] keySlots, Frame f) {
            if (field.subscripts == null) {
                return keys;
            }
            f.load(keySlots, keys, 0);
            f.load(field.slots, values, 0);
            field.subscripts.fill(f);
            return field.subscripts.tuple(f);
        }
    }

    TableReader(Declarations declarations, Scope scope, ModelOutput outputs, Statement.TableIn table) {
        this.declarations = declarations;
        this.outputs = outputs;
        this.table = table;
        table.driver().forEach(argument -> arguments.add(SymbolCompiler.text(scope, argument)));
        table.domain().entries().forEach(scope::enter);
        this.keySlots = scope.slots(table.domain().dummies());
        for (Statement.TableInput stated : table.fields()) {
            if (stated.grid() != null) {
                stated.columns().entries().forEach(scope::enter);
                grids.add(field(scope, stated));
                continue;
            }
            fields.add(ItemLists.over(scope, stated.columns(), () -> {
                Function<Frame, String> heading = SymbolCompiler.text(scope, stated.name());
                InputField field = field(scope, stated);
                return f -> {
                    String name = heading.apply(f);
                    return inputs.add(new InputColumn(
                            name, field, TupleSet.gather(f.slots, field.slots), stated.isText() || isText(name)));
                };
            }));
        }
    }

    private static InputField field(Scope scope, Statement.TableInput stated) {
        List<Expr> subscripts = stated.target().parts();
        return new InputField(
                stated,
                subscripts.isEmpty() ? null : SymbolCompiler.tuple(scope, subscripts),
                scope.slots(stated.columns().dummies()));
    }

    private boolean isText(String column) {
        return Table.position(declarations.context().options().textColumns(), column) >= 0;
    }

    private Source source(Frame f, List<String> wanted) {
        String name = arguments.get(1).apply(f);
        TableDriver driver = TableDriver.of(arguments.get(0).apply(f), name);
        if (driver == null) {
            String asked = arguments.get(0).apply(f);
            throw Problem.TABLE_DRIVER.at(table.driver().get(0).span(), asked.isEmpty() ? name : asked);
        }
        // The model may have written this very file.
        outputs.commit();
        Span named = table.driver().get(1).span();
        if (driver == TableDriver.SQL) {
            return query(f, grids.isEmpty() ? wanted : List.of());
        }
        Path file = TextFiles.locate(name, named);
        outputs.files().readsTable(file, named);
        Monitor monitor = declarations.context().monitor();
        Source source =
                switch (driver) {
                    case XBASE -> Dbase.read(file, wanted, named);
                    case XLSX ->
                        Workbooks.sheet(
                                TextFiles.bytes(file, named),
                                file,
                                arguments.size() > 2 ? arguments.get(2).apply(f) : null,
                                named,
                                monitor);
                    default -> TextFiles.read(file, named);
                };
        source.warnings().forEach(monitor::warn);
        if (source.sheet() != null && Files.isRegularFile(file)) {
            outputs.noteRead(file, source.sheet());
        }
        return driver == TableDriver.TAB ? TableDriver.asCsv(source) : source;
    }

    private Source query(Frame f, List<String> wanted) {
        DatabaseTable stated = DatabaseTable.of(
                arguments.stream().map(argument -> argument.apply(f)).toList(),
                "",
                table.driver().get(1).span());
        Database database = stated.database(declarations.context().options().connections(), true);
        if (database == null) {
            throw stated.unconnected();
        }
        SqlReader reader = new SqlReader(
                database,
                stated.text(),
                table.driver().get(Math.min(2, arguments.size() - 1)).span());
        outputs.noteRead(reader);
        return reader.read(wanted);
    }

    private GivenData open(Entity entity, Span place) {
        Data data = declarations.context().data();
        if (table.replaces()) {
            data.reopen(entity, true);
        }
        return data.open(entity, place);
    }

    boolean read(Frame f) {
        inputs.clear();
        fields.forEach(field -> field.run(f));
        List<String> named = new ArrayList<>();
        table.keys().forEach(key -> named.add(key.heading()));
        inputs.forEach(input -> named.add(input.name));
        List<String> wanted = new ArrayList<>(named);
        for (InputField grid : grids) {
            Statement.GridHeadings ends = requireNonNull(grid.stated.grid());
            Stream.of(ends.first(), ends.last()).filter(Objects::nonNull).forEach(wanted::add);
        }
        Source source = source(f, wanted);
        try {
            read(source, fromHeader(source, wanted), named, f);
        } finally {
            if (source.cells() instanceof FetchedRows fetched) {
                fetched.stop();
            }
        }
        return true;
    }

    private void read(Source source, Table rows, List<String> named, Frame f) {
        EvaluationContext context = declarations.context();
        List<List<TableCell>> top = rows.first(2);
        List<TableCell> headings = top.get(0);
        IntList columns = new IntList();
        named.forEach(name -> columns.add(Table.column(headings, name)));
        warnOfRepeated(headings, columns.toArray());
        Decimals decimals = Decimals.of(rows, source.conventions(), context.monitor());
        boolean isResult = ResultHeadings.isResult(headings);
        for (InputField grid : grids) {
            addGrid(grid, rows, columns, decimals);
        }
        CellParser cells =
                new CellParser(context.members(), decimals, source.isQueried() || quotesMark(top, columns), isResult);
        TableMargins margins = new TableMargins(
                headings, columns.toArray(), keySlots.length, !grids.isEmpty() && !isResult, context.monitor());
        try {
            readRecords(rows, columns.toArray(), cells, margins, f);
        } finally {
            // Two codes that have become one number are an error, which this explains.
            cells.warnOfCodes(context.monitor());
        }
        margins.finish(decimals);
    }

    /** As in glpsol, quotes make a string even of a numeral; but not in a file that quotes its numbers too, which glpsol refuses. */
    private boolean quotesMark(List<List<TableCell>> top, IntList columns) {
        return top.size() == 1
                || IntStream.range(0, inputs.size()).noneMatch(p -> {
                    List<TableCell> first = top.get(1);
                    int column = columns.get(keySlots.length + p);
                    return inputs.get(p).field.parameter().type().isNumber()
                            && column >= 0
                            && column < first.size()
                            && first.get(column).isText();
                });
    }

    /** Adds the columns of a grid to those that are read, and gives its set their headings. */
    private void addGrid(InputField field, Table rows, IntList columns, Decimals decimals) {
        EvaluationContext context = declarations.context();
        Statement.GridHeadings grid = requireNonNull(field.stated.grid());
        List<TableCell> headings = rows.first(1).get(0);
        CellParser parser = CellParser.forHeadings(headings, context.members(), decimals);
        Entity parameter = field.parameter();
        String name = (grid.set() != null ? grid.set() : parameter).name();
        BitSet taken = new BitSet();
        Arrays.stream(columns.toArray()).filter(column -> column >= 0).forEach(taken::set);
        TupleTable members = new TupleTable(1);
        try {
            for (int column :
                    GridColumns.of(rows, grid, taken, parameter.type().isNumber(), decimals, context.monitor())) {
                TableCell heading = headings.get(column);
                int[] member = {parser.key(heading, name, grid.isText() || isText(name))};
                if (!members.add(member, TupleSet.inOrder())) {
                    throw Problem.MEMBER_TWICE.at(
                            heading.span(), context.members().tuple(member), "the header");
                }
                columns.add(column);
                inputs.add(new InputColumn(
                        parameter.name(), field, member, field.stated.isText() || isText(parameter.name())));
            }
        } finally {
            parser.warnOfCodes(context.monitor());
        }
        // A table of distances names one set down its side and across its top.
        if (grid.set() != null && !grid.set().equals(table.set())) {
            Span place = headings.get(0).span();
            open(grid.set(), place).put(new int[0], members.toSet(), place);
        }
    }

    private void readRecords(Table rows, int[] columns, CellParser cells, TableMargins margins, Frame f) {
        Iterator<List<TableCell>> records = rows.iterator();
        List<TableCell> headings = records.next();
        Span place = headings.get(0).span();
        List<GivenData> targets = new ArrayList<>();
        Map<Entity, GivenData> opened = new HashMap<>();
        for (InputColumn input : inputs) {
            targets.add(opened.computeIfAbsent(input.field.parameter(), parameter -> open(parameter, place)));
        }
        List<Statement.KeyColumn> keyColumns = table.keys().stream()
                .map(key -> new Statement.KeyColumn(key.heading(), key.isText() || isText(key.heading())))
                .toList();
        int[] key = new int[keySlots.length];
        TupleTable keys = new TupleTable(key.length);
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
                Statement.KeyColumn column = keyColumns.get(k);
                key[k] = columns[k] < 0 ? row : cells.key(record.get(columns[k]), column.heading(), column.isText());
            }
            if (table.set() != null && !keys.add(key, TupleSet.inOrder())) {
                throw Problem.MEMBER_TWICE.at(
                        start,
                        declarations.context().members().tuple(key),
                        table.set().name());
            }
            for (int p = 0; p < targets.size(); p++) {
                int column = columns[key.length + p];
                InputColumn input = inputs.get(p);
                int[] subscripts = input.key(key, keySlots, f);
                TableCell cell = column < 0 ? null : record.get(column);
                if (cell == null) {
                    targets.get(p).put(subscripts, row, start.start());
                } else if (!givesNothing(cell, input.field)) {
                    targets.get(p)
                            .put(
                                    subscripts,
                                    cells.value(cell, input.field.parameter(), input.name, input.isText),
                                    cell.span().start());
                }
            }
        }
        if (table.set() != null) {
            open(table.set(), place).put(new int[0], keys.toSet(), place);
        }
    }

    /** In quotes, nothing is a string like any other. In a grid, a database or {@code read table}, an empty cell leaves its member as it is. */
    private boolean givesNothing(TableCell cell, InputField field) {
        Entity parameter = field.parameter();
        return cell.isEmpty()
                && (!cell.isText() || parameter.type().isNumber())
                && (table.replaces()
                        || cell.span().source().isQueried()
                        || field.stated.grid() != null
                        || ((Statement.Datum) declarations.declaration(parameter)).formula() != null);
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
        // Below a title, the header is the row that has most of the fields, or else the first with several cells.
        List<TableCell> first = Table.of(source).first(Table.TITLES).stream()
                .max(Comparator.comparingLong((List<TableCell> row) -> required.stream()
                                .filter(field -> Table.column(row, field) >= 0)
                                .count())
                        .thenComparing(row -> Table.width(row) > 1))
                .orElse(List.of());
        String missing = wanted.stream()
                .filter(field -> Table.column(first, field) < 0 && (first.isEmpty() || required.contains(field)))
                .findFirst()
                .orElse(wanted.get(0));
        Failure failure = Problem.NO_SUCH_FIELD.at(
                first.isEmpty() ? source.end() : first.get(0).span(), missing);
        String nearest =
                Spelling.nearest(missing, first.stream().map(TableCell::text).toList());
        if (nearest == null || nearest.matches("[A-Za-z_]\\w*")) {
            throw failure.suggest(nearest == null ? List.of() : List.of(nearest));
        }
        throw failure.note(
                "did you mean " + Csv.quote(nearest.replace('\n', ' ')) + "? Such a heading stands in quotes");
    }
}
