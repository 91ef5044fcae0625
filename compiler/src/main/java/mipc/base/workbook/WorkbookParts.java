package mipc.base.workbook;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The archive of a workbook: its parts, by their names in lower case, and the links between them. */
public final class WorkbookParts implements AutoCloseable {
    /** The dates that mipc gives the parts of its results, and the parts that a table writes. No spreadsheet keeps them when it saves. */
    public static final LocalDateTime OF_RESULTS = LocalDateTime.of(1980, 2, 1, 0, 0);

    public static final LocalDateTime OF_TABLES = OF_RESULTS.plusDays(1);

    /** The {@code calcId} of a workbook that mipc has marked to be computed again, and whose formulas had values until then. */
    public static final String WAS_COMPUTED = "1";

    private final ZipFile zip;
    private final Path file;
    private final @Nullable Span named;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();
    private final String main;

    /** What a part refers to, and as what. */
    public record Link(String type, String part) {}

    /** Hears of each element as it opens, and says whether to go on. */
    interface ElementReader {
        boolean read(XMLStreamReader xml) throws XMLStreamException;
    }

    private WorkbookParts(ZipFile zip, Path file, @Nullable Span named) {
        this.zip = zip;
        this.file = file;
        this.named = named;
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(resolve("", entry.getName()), entry));
        requireWithinLimit(
                entries.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum());
        this.main = requireNonNullElse(part(links(""), "officeDocument"), "xl/workbook.xml");
        if (!main.endsWith(".xml")
                || !entries.containsKey(main)
                || links(main).values().stream().noneMatch(link -> link.type.endsWith("sheet"))) {
            throw Problem.BAD_WORKBOOK.at(
                    named, file, "it is another kind of archive, such as .ods or .xlsb; save it as .xlsx");
        }
    }

    public static WorkbookParts open(byte[] bytes, Path file, @Nullable Span named) {
        if (!Workbooks.isZip(bytes)) {
            throw Problem.BAD_WORKBOOK.at(
                    named,
                    file,
                    Workbooks.recognises(bytes)
                            ? "it is an .xls file or has a password; save it as .xlsx without one"
                            : "it is no ZIP archive");
        }
        try {
            return new WorkbookParts(ZipFile.builder().setByteArray(bytes).get(), file, named);
        } catch (IOException e) {
            throw damaged(file, named, e);
        }
    }

    private static Failure damaged(Path file, @Nullable Span named, Exception cause) {
        return Problem.BAD_WORKBOOK
                .at(named, file, "it is damaged or cut short")
                .note(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }

    /** The links of a part, by their ids. */
    public Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        readIfPresent(linksOf(part), xml -> {
            links.put(
                    Workbook.attribute(xml, "Id"),
                    new Link(Workbook.attribute(xml, "Type"), resolve(folder, Workbook.attribute(xml, "Target"))));
            return true;
        });
        return links;
    }

    /** The part that is linked under a type, or null. */
    public static @Nullable String part(Map<String, Link> links, String type) {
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

    void readIfPresent(@Nullable String part, ElementReader reader) {
        if (part != null && entries.containsKey(part)) {
            read(part, reader);
        }
    }

    /** Says whether it got to the end of the part. */
    boolean read(String part, ElementReader reader) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(entry(part))) {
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

    /** The part that lists the sheets. */
    public String main() {
        return main;
    }

    /** The part that holds the links of another. */
    public static String linksOf(String part) {
        int name = part.lastIndexOf('/') + 1;
        return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
    }

    /** In the order of the archive. */
    public Map<String, ZipArchiveEntry> entries() {
        return Collections.unmodifiableMap(entries);
    }

    public boolean isDated(String part, LocalDateTime date) {
        ZipArchiveEntry entry = entries.get(part);
        return entry != null && entry.getTime() == time(date);
    }

    /** A date as an entry takes it. An archive stores local time, so its bytes are then the same in every zone. */
    public static long time(LocalDateTime date) {
        return date.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
    }

    /** A part as it is stored, still packed. */
    public InputStream packed(ZipArchiveEntry entry) throws IOException {
        return zip.getRawInputStream(entry);
    }

    public byte[] bytes(String part) {
        try (InputStream in = zip.getInputStream(entry(part))) {
            byte[] bytes = in.readNBytes(Limits.INPUT_BYTES + 1);
            requireWithinLimit(bytes.length);
            return bytes;
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private ZipArchiveEntry entry(String part) {
        ZipArchiveEntry entry = entries.get(part);
        if (entry == null) {
            throw damaged(new IOException("it lacks " + part));
        }
        return entry;
    }

    public Failure damaged(Exception cause) {
        return damaged(file, named, cause);
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
