package mipc.solving.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mipc.base.sheets.Batches;
import mipc.base.sheets.OutputTable;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.system.AtomicFile;
import mipc.base.tables.Csv;
import mipc.base.tables.Decimals;
import mipc.base.template.Template;

/** Writes each table as a CSV file of its own. */
public final class CsvFolder {

    private CsvFolder() {}

    static Path file(Path folder, String table) {
        return folder.resolve(table + ".csv");
    }

    /** No file takes its place before all are written, so a run that fails leaves the last one's whole. */
    static void write(Path folder, List<OutputTable> tables, EarlierResults earlier, Monitor monitor) {
        List<Path> files =
                tables.stream().map(table -> file(folder, table.name())).toList();
        AtomicFile[] drafts = new AtomicFile[tables.size()];
        try {
            for (int k = 0; k < drafts.length; k++) {
                drafts[k] = AtomicFile.create(files.get(k));
                write(tables.get(k), drafts[k], files.get(k));
            }
            for (Path file : earlier.besides(files, monitor)) {
                Files.deleteIfExists(file);
            }
            Arrays.stream(drafts).forEach(AtomicFile::commit);
            files.forEach(EarlierResults::seal);
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        } finally {
            Arrays.stream(drafts).filter(Objects::nonNull).forEach(AtomicFile::close);
        }
    }

    private static void write(OutputTable table, AtomicFile file, Path path) {
        try (OutputStream out = file.stream()) {
            Batches.write(table.size() + 1, (from, to) -> render(table, from, to), out);
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(path, e);
        }
    }

    /** Some rows of a table as CSV, of which row 0 holds the headings. */
    public static byte[] render(OutputTable table, int from, int to) {
        List<List<String>> lines = new ArrayList<>(to - from);
        for (int line = from; line < to; line++) {
            lines.add(cells(table.row(line)));
        }
        return Template.builtIn("reports/table.csv.vm")
                .renderAsItIs(Map.of("lines", lines))
                .getBytes(UTF_8);
    }

    private static List<String> cells(List<Object> line) {
        List<String> cells = new ArrayList<>(line.size());
        // A table may have its cells in single quotes, so on a line with an apostrophe none may begin with one.
        boolean hasApostrophe = false;
        for (Object cell : line) {
            hasApostrophe |= cell instanceof String member && member.indexOf('\'') >= 0;
        }
        for (Object cell : line) {
            cells.add(cell instanceof String member ? text(member, hasApostrophe) : OutputTable.numeral(cell));
        }
        return cells;
    }

    /** Quotes tell a string such as 007 from a number, as they do in a table that a model reads. */
    private static String text(String member, boolean besideApostrophe) {
        String cell = Csv.textCell(member);
        boolean plain = !member.isEmpty()
                && !isBlank(member.charAt(0))
                && !isBlank(member.charAt(member.length() - 1))
                && !Decimals.isNumeral(member)
                && !(besideApostrophe && cell.startsWith("'"));
        return plain || cell.startsWith("\"") ? cell : Csv.quote(cell);
    }

    private static boolean isBlank(char c) {
        return Span.isBlank(c) || Character.isWhitespace(c);
    }
}
