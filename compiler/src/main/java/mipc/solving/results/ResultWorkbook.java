package mipc.solving.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.tables.Workbooks;
import mipc.base.template.Escapes;
import mipc.base.template.Template;

/** Writes tables as the sheets of a workbook. Templates state its parts, so that the same results give the same bytes. */
final class ResultWorkbook {
    /** The limits of a spreadsheet. A longer table goes on in another sheet. */
    private static final int LINES = (1 << 20) - 1;

    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;

    private static final LocalDateTime EARLIEST = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** A character that XML cannot hold is written as _x0001_, so text that looks like that is escaped too. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x1F\\x7F-\\x9F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final Path path;
    private final ZipOutputStream zip;
    private final TableNames names = new TableNames(LONGEST_NAME);
    private final List<String> sheets = new ArrayList<>();

    private ResultWorkbook(Path path, ZipOutputStream zip) {
        this.path = path;
        this.zip = zip;
    }

    static void write(Path path, List<ResultTable> tables) {
        try (AtomicFile file = AtomicFile.create(path)) {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(file.stream()))) {
                zip.setLevel(Deflater.BEST_SPEED);
                // A workbook must have a sheet.
                new ResultWorkbook(path, zip)
                        .parts(
                                tables.isEmpty()
                                        ? List.of(new ResultTable("results", List.of("value"), 0, line -> List.of()))
                                        : tables);
            }
            file.commit();
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(path, e);
        }
    }

    /** Whether a file is no workbook, or one as mipc wrote it. Each part of that has one date, which no spreadsheet keeps when it saves. */
    static boolean isReplaceable(Path path) {

        try (ZipFile zip = new ZipFile(path.toFile())) {
            return zip.stream()
                    .allMatch(entry -> EARLIEST.equals(entry.getTimeLocal())
                            && !entry.getName().startsWith("docProps"));
        } catch (IOException e) {
            return !Workbooks.recognises(TextFiles.bytes(path, null));
        }
    }

    /** Programs that tell a file's type by its start look for the list of types there. */
    private void parts(List<ResultTable> tables) throws IOException {
        for (ResultTable table : tables) {
            for (int from = 0; from == 0 || from < table.size(); from += LINES) {
                sheets.add(names.next(table.name()));
            }
        }
        part("[Content_Types].xml", "types.xml");
        part("_rels/.rels", "package.rels");
        part("xl/workbook.xml", "workbook.xml");
        part("xl/_rels/workbook.xml.rels", "workbook.rels");
        part("xl/styles.xml", "styles.xml");
        int number = 0;
        for (ResultTable table : tables) {
            for (int from = 0; from == 0 || from < table.size(); from += LINES) {
                open("xl/worksheets/sheet" + ++number + ".xml");
                sheet(table, from, Math.min(LINES, table.size() - from));
            }
        }
    }

    private void part(String name, String template) throws IOException {
        open(name);
        zip.write(render(template, Map.of("sheets", sheets)));
    }

    private void open(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(EARLIEST);
        zip.putNextEntry(entry);
    }

    private byte[] render(String template, Map<String, Object> context) {
        return Template.builtIn("reports/workbook/" + template + ".vm")
                .render(context, this::escaped)
                .getBytes(UTF_8);
    }

    private String escaped(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw Problem.CANNOT_WRITE.failure(
                    path, "a member has more than " + Numerals.count(LONGEST_TEXT) + " characters");
        }
        return Escapes.xml(ESCAPED.matcher(text)
                .replaceAll(found -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(found.group().charAt(0)) + "_"));
    }

    /** Row 0 holds the headings. */
    private void sheet(ResultTable table, int first, int count) throws IOException {
        Batches.write(count + 1, (from, to) -> batch(table, first, count, from, to), zip);
    }

    private byte[] batch(ResultTable table, int first, int count, int from, int to) {
        List<Map<String, Object>> rows = IntStream.range(from, to)
                .mapToObj(row ->
                        row(row + 1, row == 0 ? table.headings() : table.lines().apply(first + row - 1)))
                .toList();
        return Template.builtIn("reports/workbook/sheet.xml.vm")
                .renderAsItIs(Map.of(
                        "first",
                        from == 0,
                        "last",
                        to > count,
                        "width",
                        table.headings().size(),
                        "rows",
                        rows))
                .getBytes(UTF_8);
    }

    private Map<String, Object> row(int number, List<?> line) {
        List<Map<String, Object>> cells = new ArrayList<>(line.size());
        for (int k = 0; k < line.size(); k++) {
            Object cell = line.get(k);
            String numeral = ResultTable.numeral(cell);
            String name = (k < 26 ? "" : "A") + (char) ('A' + k % 26) + number;
            if (cell instanceof String || !numeral.isEmpty()) {
                cells.add(Map.of(
                        "name",
                        name,
                        "isText",
                        numeral.isEmpty(),
                        "value",
                        cell instanceof String text ? escaped(text) : numeral));
            }
        }
        return Map.of("number", number, "cells", cells);
    }
}
