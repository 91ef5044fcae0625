package mipc.base.tables;

import java.nio.file.Path;
import java.util.List;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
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
     * One sheet, for {@link Table#of}.
     *
     * @param sheet null for the first that is neither hidden nor empty
     * @param named where the file is named, if in a model
     */
    public static Source sheet(byte[] bytes, Path file, @Nullable String sheet, @Nullable Span named, Monitor monitor) {
        try (Workbook workbook = Workbook.open(bytes, file, named)) {
            List<Workbook.Sheet> all = workbook.sheets();
            if (sheet != null) {
                return workbook.table(
                        all.get(position(all.stream().map(Workbook.Sheet::name).toList(), sheet, file, named)));
            }
            List<Workbook.Sheet> filled = all.stream()
                    .filter(each -> !each.hidden() && workbook.hasCells(each))
                    .toList();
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

    /** Every sheet that is neither hidden nor empty,  and the one that is {@code wanted} in any case. */
    public static List<Source> sheets(byte[] bytes, Path file, @Nullable String wanted) {
        try (Workbook workbook = Workbook.open(bytes, file, null)) {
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

    /** The position of a sheet, whose name may differ in letter case and in the blanks around it. */
    public static int position(List<String> names, String wanted, Path file, @Nullable Span named) {
        int position = names.contains(wanted)
                ? names.indexOf(wanted)
                : Table.position(names.stream().map(String::strip).toList(), wanted.strip());
        if (position < 0) {
            throw Problem.NO_SUCH_SHEET.at(named, file, wanted).note("its sheets are " + String.join(", ", names));
        }
        return position;
    }
}
