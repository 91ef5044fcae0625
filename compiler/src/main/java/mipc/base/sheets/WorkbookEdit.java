package mipc.base.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.tables.Table;
import mipc.base.workbook.CellRange;
import mipc.base.workbook.WorkbookParts;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Puts a table in a sheet of a workbook. The other sheets are copied with their formulas, formats and charts. */
public final class WorkbookEdit {
    private static final String TYPES = "[content_types].xml";
    private static final String SHEET_TYPE =
            "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";
    private static final Pattern CELLS = Pattern.compile("(?s)<((?:\\w+:)?sheetData)\\b[^>]*?(?:/>|>.*</\\1\\s*>)");

    /** What describes the cells of a sheet, and goes with them. Its charts, conditional formats and page layout stay. */
    private static final Set<String> REPLACED = Set.of(
            "dimension", "sheetViews", "sheetFormatPr", "cols", "autoFilter", "sortState", "mergeCells", "hyperlinks");

    /** The elements that must stand before {@code calcPr}. */
    private static final Set<String> BEFORE_CALCULATION =
            Set.of("sheets", "functionGroups", "externalReferences", "definedNames");

    private final WorkbookParts parts;
    private final Path file;
    private final Span named;
    private final Map<String, XmlPart> changed = new HashMap<>();
    private final Map<String, WorkbookParts.Link> links;

    private WorkbookEdit(WorkbookParts parts, Path file, Span named) {
        this.parts = parts;
        this.file = file;
        this.named = named;
        this.links = parts.links(parts.main());
    }

    /**
     * The workbook with the table as the sheet of its name, which is added or replaced.
     *
     * @param earlier empty if there is no workbook yet
     * @param named where a model names the file
     */
    public static byte[] withSheet(byte[] earlier, OutputTable table, Path file, Span named) {
        requireFit(table, file, named);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            if (earlier.length == 0) {
                WorkbookWriter.write(List.of(table), file, out, WorkbookParts.OF_TABLES);
            } else {
                try (WorkbookParts parts = WorkbookParts.open(earlier, file, named)) {
                    new WorkbookEdit(parts, file, named).write(table, out);
                }
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(file, e).movedTo(named);
        }
        return out.toByteArray();
    }

    private static void requireFit(OutputTable table, Path file, Span named) {
        if (!table.name().matches("(?s)(?!')[^\\[\\]:*?/\\\\\\p{Cntrl}]+(?<!')")
                || table.name().length() > WorkbookWriter.LONGEST_NAME) {
            throw Problem.CANNOT_WRITE
                    .at(named, file, "a sheet cannot be called '" + table.name() + "'")
                    .note("its name has at most " + WorkbookWriter.LONGEST_NAME
                            + " characters, and none of [ ] : * ? / \\");
        }
        if (table.size() > OutputTable.LINES || table.headings().size() > CellRange.COLUMNS) {
            throw Problem.CANNOT_WRITE.at(
                    named,
                    file,
                    "a sheet holds " + Numerals.count(OutputTable.LINES) + " lines and "
                            + Numerals.count(CellRange.COLUMNS) + " columns");
        }
    }

    private XmlPart parsed(byte[] bytes) {
        try {
            return XmlPart.parse(bytes);
        } catch (SAXException | IOException e) {
            throw parts.damaged(e);
        }
    }

    private XmlPart toChange(String part) {
        return changed.computeIfAbsent(part, name -> parsed(parts.bytes(name)));
    }

    private void write(OutputTable table, OutputStream out) throws IOException {
        XmlPart main = toChange(parts.main());
        Element list = main.find("sheets");
        List<Element> sheets = list == null ? List.of() : XmlPart.children(list);
        if (sheets.isEmpty()
                || sheets.stream()
                        .anyMatch(sheet -> !links.containsKey(linkOf(sheet).getValue()))) {
            throw parts.damaged(new IOException("its list of sheets is faulty"));
        }
        String namespace = main.root().getNamespaceURI();
        int position = Table.position(
                sheets.stream().map(sheet -> sheet.getAttribute("name")).toList(), table.name());
        SheetTarget target = position < 0
                ? new SheetTarget(add(table.name(), sheets), WorkbookWriter.emptySheet(namespace), Set.of(), Map.of())
                : replace(sheets, position, table.name());
        SheetWriter cells = new SheetWriter(table, file, namespace, styles(namespace));
        Map<String, byte[]> fresh = new HashMap<>(target.cleared);
        changed.forEach((name, xml) -> fresh.put(name, xml.bytes()));
        try (WorkbookWriter writer = new WorkbookWriter(out, WorkbookParts.OF_TABLES)) {
            for (Map.Entry<String, ZipArchiveEntry> entry : parts.entries().entrySet()) {
                byte[] bytes = fresh.get(entry.getKey());
                if (bytes != null) {
                    writer.change(entry.getValue(), bytes);
                } else if (!target.dropped.contains(entry.getKey())) {
                    writer.copy(entry.getValue(), parts.packed(entry.getValue()));
                }
            }
            writer.sheet(target.part, target.frame, cells);
        }
    }

    /** Where the cells go, the parts that are {@code dropped} for that, and the other sheets that are {@code cleared} of stale results. */
    private record SheetTarget(
            String part, WorkbookWriter.SheetFrame frame, Set<String> dropped, Map<String, byte[]> cleared) {}

    private SheetTarget replace(List<Element> sheets, int position, String name) {
        WorkbookParts.Link old =
                requireNonNull(links.get(linkOf(sheets.get(position)).getValue()));
        WorkbookWriter.SheetFrame frame = frameOf(old, name);
        return new SheetTarget(
                requireNonNull(parts.entries().get(old.part())).getName(),
                frame,
                Set.of(old.part(), dropCalculation()),
                withoutStaleResults(sheets, position));
    }

    /** The parts of the sheets whose formulas depend on the replaced one. */
    private Map<String, byte[]> withoutStaleResults(List<Element> sheets, int replaced) {
        Element defined = toChange(parts.main()).find("definedNames");
        Map<String, String> names = new HashMap<>();
        for (Element name : defined == null ? List.<Element>of() : XmlPart.children(defined)) {
            names.merge(
                    StaleResults.folded(name.getAttribute("name")),
                    name.getTextContent(),
                    (one, other) -> one + "," + other);
        }
        StaleResults stale = new StaleResults(sheets.get(replaced).getAttribute("name"), names);
        Map<String, String> partOf = new HashMap<>();
        for (int k = 0; k < sheets.size(); k++) {
            String name = sheets.get(k).getAttribute("name");
            String part =
                    requireNonNull(links.get(linkOf(sheets.get(k)).getValue())).part();
            if (k != replaced && parts.entries().containsKey(part)) {
                partOf.put(StaleResults.folded(name), part);
                stale.add(name, parts.bytes(part));
            }
        }
        Map<String, byte[]> others = new HashMap<>();
        stale.cleared().forEach((name, bytes) -> others.put(requireNonNull(partOf.get(name)), bytes));
        return others;
    }

    /** The attribute by which a sheet names its link. Its namespace differs between the two forms of the standard. */
    private Attr linkOf(Element sheet) {
        for (int k = 0; k < sheet.getAttributes().getLength(); k++) {
            if (sheet.getAttributes().item(k) instanceof Attr attribute
                    && attribute.getLocalName().equals("id")) {
                return attribute;
            }
        }
        throw parts.damaged(new IOException("a sheet has no part"));
    }

    private WorkbookWriter.SheetFrame frameOf(WorkbookParts.Link link, String name) {
        String text = new String(parts.bytes(link.part()), ISO_8859_1);
        Matcher cells = CELLS.matcher(text);
        XmlPart frame = link.type().endsWith("/worksheet") && cells.find()
                ? parsed((text.substring(0, cells.start()) + "<!--" + WorkbookWriter.SheetFrame.MARK + "-->"
                                + text.substring(cells.end()))
                        .getBytes(ISO_8859_1))
                : null;
        Element tables = frame == null ? null : frame.find("tableParts");
        // A spreadsheet calls a workbook damaged if a table's headings are not those of its cells.
        if (frame == null || (tables != null && !XmlPart.children(tables).isEmpty())) {
            throw Problem.CANNOT_WRITE
                    .at(
                            named,
                            file,
                            "its sheet '" + name + "' "
                                    + (frame == null
                                            ? "holds no cells"
                                            : "holds a formatted table, which would be lost"))
                    .note("name another sheet");
        }
        frame.remove(element -> REPLACED.contains(element.getLocalName()));
        return new WorkbookWriter.SheetFrame(new String(frame.bytes(), UTF_8));
    }

    /** Lists a new sheet after the others, and gives the name of its part. */
    private String add(String name, List<Element> sheets) {
        String folder =
                requireNonNull(parts.entries().get(parts.main())).getName().replaceFirst("[^/]*$", "");
        int number = 1
                + sheets.stream()
                        .mapToInt(sheet -> (int) Numerals.parse(sheet.getAttribute("sheetId")))
                        .max()
                        .orElse(0);
        while (links.containsKey("rId" + number)
                || parts.entries().containsKey((folder + target(number)).toLowerCase(Locale.ROOT))) {
            number++;
        }
        Attr other = linkOf(sheets.get(0));
        Element sheet = toChange(parts.main()).create("sheet", "name", name, "sheetId", Integer.toString(number));
        sheet.setAttributeNS(other.getNamespaceURI(), other.getName(), "rId" + number);
        sheets.get(0).getParentNode().appendChild(sheet);
        String type = requireNonNull(links.get(other.getValue())).type().replaceFirst("\\w+$", "worksheet");
        XmlPart linked = toChange(WorkbookParts.linksOf(parts.main()));
        linked.root()
                .appendChild(
                        linked.create("Relationship", "Id", "rId" + number, "Type", type, "Target", target(number)));
        XmlPart types = toChange(TYPES);
        types.root()
                .appendChild(
                        types.create("Override", "PartName", "/" + folder + target(number), "ContentType", SHEET_TYPE));
        return folder + target(number);
    }

    private static String target(int number) {
        return "worksheets/sheet" + number + ".xml";
    }

    /** Has a spreadsheet compute all formulas anew, since some may read the sheet. Gives the part with their order, which no longer holds. */
    private String dropCalculation() {
        XmlPart main = toChange(parts.main());
        Element calculation = main.find("calcPr");
        if (calculation == null) {
            calculation = main.create("calcPr");
            Element last = XmlPart.children(main.root()).stream()
                    .filter(element -> BEFORE_CALCULATION.contains(element.getLocalName()))
                    .reduce((first, second) -> second)
                    .orElseThrow();
            main.root().insertBefore(calculation, last.getNextSibling());
        }
        if (!Set.of("1", "true").contains(calculation.getAttribute("fullCalcOnLoad"))) {
            calculation.setAttribute("calcId", WorkbookParts.WAS_COMPUTED);
            calculation.setAttribute("fullCalcOnLoad", "1");
        }
        toChange(WorkbookParts.linksOf(parts.main()))
                .remove(link -> link.getAttribute("Type").endsWith("/calcChain"));
        toChange(TYPES).remove(type -> type.getAttribute("ContentType").endsWith("calcChain+xml"));
        return requireNonNullElse(WorkbookParts.part(links, "calcChain"), "");
    }

    /** Adds mipc's styles to the workbook's, and gives their numbers. A workbook without any shows all cells alike. */
    private List<Integer> styles(String namespace) {
        String part = WorkbookParts.part(links, "styles");
        XmlPart theirs = part == null || !parts.entries().containsKey(part) ? null : toChange(part);
        XmlPart ours = parsed(WorkbookWriter.styles(namespace));
        List<Integer> numbers = new ArrayList<>();
        for (Element style : XmlPart.children(requireNonNull(ours.find("cellXfs")))) {
            Element list = theirs == null ? null : theirs.find("cellXfs");
            if (theirs == null || list == null || numbers.isEmpty()) {
                numbers.add(0);
                continue;
            }
            for (String kind : List.of("font", "fill")) {
                int own = Integer.parseInt(style.getAttribute(kind + "Id"));
                Element known = theirs.find(kind + "s");
                int number = own == 0 || known == null
                        ? 0
                        : theirs.intern(
                                known,
                                XmlPart.children(requireNonNull(ours.find(kind + "s")))
                                        .get(own));
                style.setAttribute(kind + "Id", Integer.toString(number));
            }
            numbers.add(theirs.intern(list, style));
        }
        return numbers;
    }
}
