package mipc.base.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamReader;
import mipc.base.source.Source;
import mipc.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an .xlsx file, in the transitional or the strict form of ECMA-376. Elements are known by their local names,
 * which the two share.
 *
 * <p>Only the XML is read by a library. fastexcel-reader misreads shared formulas, conditional formats and phonetic text, and
 * gives no access to merged cells or to the flag that formulas are stale.
 */
final class Workbook implements AutoCloseable {
    private final WorkbookParts parts;
    private final Path file;

    /** What each defined name refers to. One that holds in the whole workbook goes before those of single sheets. */
    private final Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private boolean stale;

    /** A sheet, and the part that holds its cells. */
    record Sheet(String name, boolean hidden, String part) {}

    /** Some cells of a sheet. Those of a table begin with its headings, which a spreadsheet stores as text whatever was typed. */
    record Region(Sheet sheet, CellRange range, boolean isTable) {
        static Region of(Sheet whole) {
            return new Region(whole, CellRange.ALL, false);
        }
    }

    private Workbook(WorkbookParts parts, Path file) {
        this.parts = parts;
        this.file = file;
    }

    static Workbook open(byte[] bytes, Path file, @Nullable Span named) {
        Workbook workbook = new Workbook(WorkbookParts.open(bytes, file, named), file);
        workbook.readIndex();
        return workbook;
    }

    private void readIndex() {
        Map<String, WorkbookParts.Link> links = parts.links(parts.main());
        parts.read(parts.main(), xml -> {
            switch (xml.getLocalName()) {
                case "workbookPr" -> formats.countFrom1904(isTrue(attribute(xml, "date1904")));
                case "calcPr" ->
                    stale = isTrue(attribute(xml, "fullCalcOnLoad"))
                            && !attribute(xml, "calcId").equals(WorkbookParts.WAS_COMPUTED);
                case "definedName" -> {
                    String name = attribute(xml, "name");
                    boolean isGlobal = attribute(xml, "localSheetId").isEmpty();
                    names.merge(name, xml.getElementText(), (known, other) -> isGlobal ? other : known);
                }
                case "sheet" -> {
                    WorkbookParts.Link link = links.get(attribute(xml, "id"));
                    if (link != null) {
                        sheets.add(new Sheet(
                                SheetReader.unescaped(attribute(xml, "name")),
                                attribute(xml, "state").endsWith("idden"),
                                link.part()));
                    }
                }
                default -> {}
            }
            return true;
        });
        parts.readIfPresent(WorkbookParts.part(links, "styles"), formats::read);
        long[] length = {0};
        parts.readIfPresent(WorkbookParts.part(links, "sharedStrings"), xml -> {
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

    void requireWithinLimit(double size) {
        parts.requireWithinLimit(size);
    }

    /** Whether a sheet is still as mipc wrote it. */
    boolean isOwn(Sheet sheet) {
        return parts.isDated(sheet.part, WorkbookParts.OF_RESULTS)
                || parts.isDated(sheet.part, WorkbookParts.OF_TABLES);
    }

    Map<String, String> names() {
        return names;
    }

    /** The tables of all sheets by name, without their rows of totals. */
    Map<String, Region> tables() {
        Map<String, Region> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Sheet sheet : sheets) {
            for (WorkbookParts.Link link : parts.links(sheet.part).values()) {
                parts.readIfPresent(link.type().endsWith("/table") ? link.part() : null, xml -> {
                    CellRange range = CellRange.parse(attribute(xml, "ref"));
                    int totals = isTrue(attribute(xml, "totalsRowCount")) ? 1 : 0;
                    if (range != null) {
                        tables.put(
                                attribute(xml, "displayName"),
                                new Region(
                                        sheet,
                                        new CellRange(
                                                range.top(), range.left(), range.bottom() - totals, range.right()),
                                        true));
                    }
                    return false;
                });
            }
        }
        return tables;
    }

    boolean hasCells(Sheet sheet) {
        SheetReader reader = new SheetReader(this, Region.of(sheet));
        return !parts.read(sheet.part, xml -> reader.read(xml) && reader.cells().isEmpty());
    }

    Source table(Sheet sheet) {
        return table(Region.of(sheet));
    }

    Source table(Region region) {
        SheetReader reader = new SheetReader(this, region);
        parts.read(region.sheet.part, reader::read);
        return reader.cells().table(file, region.sheet, this);
    }

    @Override
    public void close() {
        parts.close();
    }
}
