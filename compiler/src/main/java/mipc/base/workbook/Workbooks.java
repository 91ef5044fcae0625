package mipc.base.workbook;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.tables.ResultHeadings;
import mipc.base.tables.Table;
import org.jspecify.annotations.Nullable;

/** Tells a workbook by its first bytes. What reads one is loaded only after that. */
public final class Workbooks {
    private Workbooks() {}

    /** Whether a file is a ZIP archive, or in the container of older and of protected workbooks. */
    public static boolean recognises(byte[] bytes) {
        return isZip(bytes) || TextFiles.starts(bytes, 0xD0, 0xCF, 0x11, 0xE0);
    }

    static boolean isZip(byte[] bytes) {
        return TextFiles.starts(bytes, 'P', 'K', 3, 4);
    }

    /**
     * One sheet or a part of it, for {@link Table#of}.
     *
     * @param name that of a sheet, a table or a range, or cells such as {@code Plan!B2:F9}; null for the first sheet that is neither hidden nor empty
     * @param named where the file is named, if in a model
     */
    public static Source sheet(byte[] bytes, Path file, @Nullable String name, @Nullable Span named, Monitor monitor) {
        try (Workbook workbook = Workbook.open(bytes, file, named)) {
            if (name != null) {
                return workbook.table(new SheetNames(workbook, file, named).find(name));
            }
            List<Workbook.Sheet> filled = workbook.sheets().stream()
                    .filter(each -> !each.hidden() && workbook.hasCells(each))
                    .toList();
            if (filled.size() > 1 && isSummary(workbook, filled.get(0))) {
                filled = filled.subList(1, filled.size());
            }
            if (filled.isEmpty()) {
                throw Problem.BAD_WORKBOOK.at(named, file, "its sheets are empty or hidden");
            }
            if (filled.size() > 1) {
                monitor.warn(
                        Problem.FIRST_SHEET.warning(named, file, filled.get(0).name()));
            }
            return workbook.table(filled.get(0));
        }
    }

    /** A model that names no sheet of mipc's results means that of the first variable. */
    private static boolean isSummary(Workbook workbook, Workbook.Sheet sheet) {
        return sheet.name().startsWith(ResultHeadings.SUMMARY_NAME)
                && Table.withHeader(workbook.table(sheet), ResultHeadings.SUMMARY) != null;
    }

    /** Every sheet by name, in their order. One is read when it is asked for. */
    public static Map<String, Supplier<Source>> byName(byte[] bytes, Path file) {
        // The archive is in memory, so there is nothing to close.
        Workbook workbook = Workbook.open(bytes, file, null);
        Map<String, Supplier<Source>> sheets = new LinkedHashMap<>();
        workbook.sheets().forEach(sheet -> sheets.put(sheet.name(), () -> workbook.table(sheet)));
        return sheets;
    }

    /** Every sheet that is neither hidden nor empty, and the one that is {@code wanted} in any case. A length of time is spelt as one. */
    public static List<Source> sheets(byte[] bytes, Path file, @Nullable String wanted) {
        try (Workbook workbook = Workbook.open(bytes, file, null)) {
            workbook.formats().spellElapsed();
            List<Source> sheets = workbook.sheets().stream()
                    .filter(sheet -> (wanted != null && sheet.name().strip().equalsIgnoreCase(wanted.strip()))
                            || (!sheet.hidden() && workbook.hasCells(sheet)))
                    .map(workbook::table)
                    .toList();
            if (sheets.isEmpty()) {
                throw Problem.BAD_WORKBOOK.failure(file, "its sheets are empty or hidden");
            }
            return sheets;
        }
    }

    /** The position of a sheet, whose name may differ in letter case and in its blanks. */
    public static int position(List<String> names, String wanted, Path file, @Nullable Span named) {
        int position = Table.position(names, wanted);
        if (position < 0) {
            throw Problem.NO_SUCH_SHEET.at(named, file, wanted).note("its sheets are " + String.join(", ", names));
        }
        return position;
    }
}
