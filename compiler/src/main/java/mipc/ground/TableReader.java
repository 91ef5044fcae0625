package mipc.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import mipc.data.Given;
import mipc.data.Members;
import mipc.data.TupleSet;
import mipc.data.TupleTable;
import mipc.ir.Entity;
import mipc.ir.Expr;
import mipc.ir.Statement;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.source.TextFiles;
import mipc.support.Csv;

/** Runs a {@code table ... IN} statement on a CSV file. */
record TableReader(Run run, Outputs outputs, Statement.TableIn table) {
    private static final String RECORD_NUMBER = "RECNO";

    /** The file name of a table statement, once its driver is found to be CSV. */
    static Function<Frame, String> file(Scope scope, List<Expr> driver) {
        Function<Frame, String> name = Symbols.text(scope, driver.get(0));
        Function<Frame, String> file = Symbols.text(scope, driver.get(1));
        return f -> {
            if (!name.apply(f).equals("CSV")) {
                throw Problem.TABLE_DRIVER.at(driver.get(0).span(), name.apply(f));
            }
            return file.apply(f);
        };
    }

    void read() {
        // The model may have written this very file.
        outputs.commit();
        Scope scope = new Scope(run, false);
        Function<Frame, String> name = file(scope, table.driver());
        Source source = TextFiles.read(
                TextFiles.locate(
                        name.apply(scope.newFrame(run.workspace())),
                        table.driver().get(1).span()),
                table.driver().get(1).span());
        Csv csv = Csv.parse(source);
        csv.requireClearCommas();
        List<String> wanted = new ArrayList<>(table.keys());
        wanted.addAll(table.fields());
        int header = header(csv, wanted, source);
        List<Csv.Cell> headings = csv.records().get(header);
        int[] columns =
                wanted.stream().mapToInt(field -> Csv.column(headings, field)).toArray();
        Span place = headings.get(0).span();
        List<Given> targets = new ArrayList<>();
        for (Entity parameter : table.parameters()) {
            run.forgetFrom(parameter);
            targets.add(run.data().open(parameter, place));
        }

        // As in glpsol, quotes make a string even of a numeral; but not in a file that quotes its numbers too, which
        // glpsol refuses.
        boolean quotesMark = csv.records().size() == header + 1
                || IntStream.range(0, targets.size()).noneMatch(p -> {
                    List<Csv.Cell> first = csv.records().get(header + 1);
                    int column = columns[table.keys().size() + p];
                    return table.parameters().get(p).type().isNumber()
                            && column >= 0
                            && column < first.size()
                            && first.get(column).quoted();
                });
        Cells cells = new Cells(run.members(), csv.hasDecimalCommas(), quotesMark);
        int[] key = new int[table.keys().size()];
        TupleTable keys = new TupleTable(key.length);
        for (int row = header + 1; row < csv.records().size(); row++) {
            List<Csv.Cell> record = csv.records().get(row);
            Span start = record.get(0).span();
            if (record.size() < Csv.width(headings) || Csv.width(record) > headings.size()) {
                throw Problem.CSV_WIDTH.at(start, record.size(), headings.size());
            }
            for (int k = 0; k < key.length; k++) {
                key[k] = columns[k] < 0 ? row - header : cells.member(record.get(columns[k]), wanted.get(k));
            }
            if (table.set() != null && !keys.add(key, TupleSet.inOrder())) {
                throw Problem.MEMBER_TWICE.at(
                        start, run.members().tuple(key), table.set().name());
            }
            for (int p = 0; p < targets.size(); p++) {
                int column = columns[key.length + p];
                Csv.Cell cell = column < 0 ? null : record.get(column);
                targets.get(p)
                        .put(
                                key,
                                cell == null
                                        ? row - header
                                        : cells.value(cell, table.parameters().get(p)),
                                (cell == null ? start : cell.span()).start());
            }
        }
        if (table.set() != null) {
            run.forgetFrom(table.set());
            run.data().open(table.set(), place).put(new int[0], keys.toSet(), place);
        }
    }

    /** The first record that names every field; a title may stand above it. */
    private int header(Csv csv, List<String> wanted, Source source) {
        List<String> required =
                wanted.stream().filter(field -> !field.equals(RECORD_NUMBER)).toList();
        for (int row = 0; row < Math.min(10, csv.records().size()); row++) {
            List<Csv.Cell> record = csv.records().get(row);
            if (required.stream().allMatch(field -> Csv.column(record, field) >= 0)) {
                return row;
            }
        }
        List<Csv.Cell> first =
                csv.records().isEmpty() ? List.of() : csv.records().get(0);
        String missing = wanted.stream()
                .filter(field -> Csv.column(first, field) < 0 && (first.isEmpty() || required.contains(field)))
                .findFirst()
                .orElseThrow();
        throw Problem.NO_SUCH_FIELD
                .at(first.isEmpty() ? source.end() : first.get(0).span(), missing)
                .suggest(missing, first.stream().map(Csv.Cell::text).toList());
    }

    /** How one file spells its values. */
    private record Cells(Members members, boolean commas, boolean quotesMark) {
        int member(Csv.Cell cell, String field) {
            if (cell.isEmpty() && !cell.quoted()) {
                throw Problem.EXPECTED.at(cell.span(), "a value for " + field, "an empty cell");
            }
            double number = cell.quoted() && quotesMark ? Double.NaN : Csv.number(cell, commas);
            return Double.isFinite(number) ? members.of(number) : members.of(cell.quoted() ? cell.raw() : cell.text());
        }

        double value(Csv.Cell cell, Entity parameter) {
            if (!parameter.type().isNumber()) {
                return member(cell, parameter.name());
            }
            double number = Csv.number(cell, commas);
            if (!Double.isFinite(number)) {
                throw Problem.NEEDS_NUMBER.at(cell.span(), parameter.name(), cell.text());
            }
            return number;
        }
    }
}
