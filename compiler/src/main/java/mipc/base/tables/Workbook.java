package mipc.base.tables;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an .xlsx archive, in the transitional or the strict form of ECMA-376. Elements are known by their local names,
 * which the two share.
 *
 * <p>Only the XML is read by a library. fastexcel-reader misreads shared formulas, conditional formats and phonetic text, and
 * gives no access to merged cells or to the flag that formulas are stale.
 */
final class Workbook implements AutoCloseable {
    private final ZipFile zip;
    private final Path file;
    private final @Nullable Span named;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private boolean stale;

    /** A sheet, and the part that holds its cells. */
    record Sheet(String name, boolean hidden, String part) {}

    private record Link(String type, String part) {}

    /** Hears of each element as it opens, and says whether to go on. */
    interface ElementReader {
        boolean read(XMLStreamReader xml) throws XMLStreamException;
    }

    private Workbook(ZipFile zip, Path file, @Nullable Span named) {
        this.zip = zip;
        this.file = file;
        this.named = named;
    }

    static Workbook open(byte[] bytes, Path file, @Nullable Span named) {
        if (!Workbooks.isZip(bytes)) {
            throw Problem.BAD_WORKBOOK.at(
                    named,
                    file,
                    Workbooks.recognises(bytes)
                            ? "it is an .xls file or has a password; save it as .xlsx without one"
                            : "it is no ZIP archive");
        }
        try {
            Workbook workbook =
                    new Workbook(ZipFile.builder().setByteArray(bytes).get(), file, named);
            workbook.readIndex();
            return workbook;
        } catch (IOException e) {
            throw damaged(file, named, e);
        }
    }

    private static Failure damaged(Path file, @Nullable Span named, Exception cause) {
        return Problem.BAD_WORKBOOK
                .at(named, file, "it is damaged or cut short")
                .note(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }

    private void readIndex() {
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(resolve("", entry.getName()), entry));
        requireWithinLimit(
                entries.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum());
        String main = requireNonNullElse(part(links(""), "officeDocument"), "xl/workbook.xml");
        Map<String, Link> links = main.endsWith(".xml") && entries.containsKey(main) ? links(main) : Map.of();
        if (links.values().stream().noneMatch(link -> link.type.endsWith("sheet"))) {
            throw Problem.BAD_WORKBOOK.at(
                    named, file, "it is another kind of archive, such as .ods or .xlsb; save it as .xlsx");
        }
        read(main, xml -> {
            switch (xml.getLocalName()) {
                case "workbookPr" -> formats.countFrom1904(isTrue(attribute(xml, "date1904")));
                case "calcPr" -> stale = isTrue(attribute(xml, "fullCalcOnLoad"));
                case "sheet" -> {
                    Link link = links.get(attribute(xml, "id"));
                    if (link != null) {
                        sheets.add(new Sheet(
                                SheetReader.unescaped(attribute(xml, "name")),
                                attribute(xml, "state").endsWith("idden"),
                                link.part));
                    }
                }
                default -> {}
            }
            return true;
        });
        readIfPresent(part(links, "styles"), formats::read);
        long[] length = {0};
        readIfPresent(part(links, "sharedStrings"), xml -> {
            if (xml.getLocalName().equals("si")) {
                strings.add(SheetReader.richText(xml));
                requireWithinLimit((double)
                        (length[0] += 1 + strings.get(strings.size() - 1).length()));
            }
            return true;
        });
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Empty if it is absent. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            if (xml.getAttributeLocalName(k).equals(name)) {
                return xml.getAttributeValue(k);
            }
        }
        return "";
    }

    private Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        readIfPresent(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            links.put(
                    attribute(xml, "Id"), new Link(attribute(xml, "Type"), resolve(folder, attribute(xml, "Target"))));
            return true;
        });
        return links;
    }

    private static @Nullable String part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.endsWith("/" + type))
                .map(Link::part)
                .findFirst()
                .orElse(null);
    }

    /** The names of parts are the same in any letter case, and some writers on Windows put backslashes in them. */
    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private void readIfPresent(@Nullable String part, ElementReader reader) {
        if (part != null && entries.containsKey(part)) {
            read(part, reader);
        }
    }

    /** Says whether it got to the end of the part. */
    private boolean read(String part, ElementReader reader) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        ZipArchiveEntry entry = entries.get(part);
        if (entry == null) {
            throw damaged(file, named, new IOException("it lacks " + part));
        }
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && !reader.read(xml)) {
                    return false;
                }
            }
            return true;
        } catch (IOException | XMLStreamException | UncheckedStreamException | IllegalArgumentException e) {
            throw damaged(file, named, e);
        }
    }

    void requireWithinLimit(double size) {
        if (size > Limits.INPUT_BYTES) {
            throw Problem.INPUT_TOO_LARGE.at(named, file, Limits.INPUT_BYTES);
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    CellFormats formats() {
        return formats;
    }

    /** Whether its writer asks for all formulas to be computed when it is opened. */
    boolean isStale() {
        return stale;
    }

    String string(int number) {
        if (number < 0 || number >= strings.size()) {
            throw new IllegalArgumentException("it lacks the shared text " + number);
        }
        return strings.get(number);
    }

    boolean hasCells(Sheet sheet) {
        SheetReader reader = new SheetReader(this);
        return !read(sheet.part, xml -> reader.read(xml) && reader.cells().isEmpty());
    }

    Source table(Sheet sheet) {
        SheetReader reader = new SheetReader(this);
        read(sheet.part, reader::read);
        return reader.cells().table(file, sheet, this);
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
