package mipc.base.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipFile;
import mipc.base.source.TextFiles;
import mipc.base.system.AtomicFile;
import mipc.base.template.Template;
import mipc.base.workbook.WorkbookParts;
import mipc.base.workbook.Workbooks;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a workbook with a sheet for each table. Templates state its parts, so that the same tables give the same bytes. */
public final class WorkbookWriter implements AutoCloseable {
    public static final int LONGEST_NAME = 31;

    private static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /** Those of {@code styles.xml.vm}, in a workbook that has no others. */
    private static final List<Integer> STYLES = List.of(0, 1, 2, 3);

    private final ZipArchiveOutputStream zip;
    private final LocalDateTime date;
    private boolean isOpen;

    WorkbookWriter(OutputStream out, LocalDateTime date) {
        this.zip = new ZipArchiveOutputStream(new BufferedOutputStream(out));
        this.date = date;
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** The tables must fit sheets, by their names and their sizes. */
    public static void writeResults(Path path, List<OutputTable> tables) {
        try (AtomicFile file = AtomicFile.create(path)) {
            write(tables, path, file.stream(), WorkbookParts.OF_RESULTS);
            file.commit();
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(path, e);
        }
    }

    /** Whether a file is no workbook, or one that has stayed as {@link #writeResults} wrote it. */
    public static boolean isReplaceable(Path path) {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            return archive.stream()
                    .allMatch(entry -> WorkbookParts.OF_RESULTS.equals(entry.getTimeLocal())
                            && !entry.getName().startsWith("docProps"));
        } catch (IOException e) {
            return !Workbooks.recognises(TextFiles.bytes(path, null));
        }
    }

    /** Programs that tell a file's type by its start look for the list of types there. */
    static void write(List<OutputTable> tables, Path path, OutputStream out, LocalDateTime date) throws IOException {
        Map<String, Object> context =
                Map.of("sheets", tables.stream().map(OutputTable::name).toList());
        try (WorkbookWriter writer = new WorkbookWriter(out, date)) {
            writer.open("[Content_Types].xml").write(render("types.xml", context));
            writer.open("_rels/.rels").write(render("package.rels", context));
            writer.open("xl/workbook.xml").write(render("workbook.xml", context));
            writer.open("xl/_rels/workbook.xml.rels").write(render("workbook.rels", context));
            writer.open("xl/styles.xml").write(styles(NAMESPACE));
            for (int k = 0; k < tables.size(); k++) {
                writer.sheet(
                        "xl/worksheets/sheet" + (k + 1) + ".xml",
                        emptySheet(NAMESPACE),
                        new SheetWriter(tables.get(k), path, NAMESPACE, STYLES));
            }
        }
    }

    static byte[] styles(String namespace) {
        return render("styles.xml", Map.of("namespace", namespace));
    }

    /** The text of a sheet, with a mark in the place of what a {@link SheetWriter} gives it. */
    record SheetFrame(String text) {
        static final String MARK = "table of mipc";
    }

    static SheetFrame emptySheet(String namespace) {
        return new SheetFrame(
                new String(render("sheet.xml", Map.of("namespace", namespace, "mark", SheetFrame.MARK)), UTF_8));
    }

    void sheet(String part, SheetFrame frame, SheetWriter cells) throws IOException {
        String[] around = frame.text.split("<!--" + SheetFrame.MARK + "-->", 2);
        OutputStream out = open(part);
        out.write(around[0].getBytes(UTF_8));
        cells.write(out);
        out.write(around[1].getBytes(UTF_8));
    }

    /** Begins a part, and ends the last. */
    private OutputStream open(String part) throws IOException {
        return open(part, WorkbookParts.time(date));
    }

    private OutputStream open(String part, long time) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(part);
        entry.setTime(time);
        endPart();
        zip.putArchiveEntry(entry);
        isOpen = true;
        return zip;
    }

    /** The part keeps its date, which tells whether mipc wrote it. */
    void change(ZipArchiveEntry entry, byte[] content) throws IOException {
        open(entry.getName(), entry.getTime()).write(content);
    }

    void copy(ZipArchiveEntry entry, InputStream packed) throws IOException {
        endPart();
        zip.addRawArchiveEntry(entry, packed);
    }

    private void endPart() throws IOException {
        if (isOpen) {
            isOpen = false;
            zip.closeArchiveEntry();
        }
    }

    static byte[] render(String template, Map<String, Object> context) {
        return Template.builtIn("reports/workbook/" + template + ".vm")
                .render(context, SheetWriter::escaped)
                .getBytes(UTF_8);
    }

    @Override
    public void close() throws IOException {
        endPart();
        zip.close();
    }
}
