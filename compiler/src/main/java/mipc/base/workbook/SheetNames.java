package mipc.base.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.tables.Table;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a workbook that a model means by a name. */
record SheetNames(Workbook workbook, Path file, @Nullable Span named) {
    /** A sheet goes before a table, and that before a defined name. */
    Workbook.Region find(String name) {
        Workbook.Sheet sheet = sheet(name);
        if (sheet != null) {
            return Workbook.Region.of(sheet);
        }
        Map<String, Workbook.Region> tables = workbook.tables();
        String defined = workbook.names().get(name.strip());
        String reference = (defined != null ? defined : name).strip().replaceFirst("^=", "");
        Workbook.Region table = tables.get(reference.replaceFirst("\\[(#All)?]$", ""));
        Workbook.Region region = table != null ? table : cells(reference);
        if (region != null) {
            return region;
        }
        if (defined != null) {
            throw Problem.NO_RANGE.at(named, name, defined);
        }
        Failure failure =
                Problem.NO_SUCH_SHEET.at(named, file, name).note("its sheets are " + String.join(", ", sheetNames()));
        List<String> others = Stream.concat(tables.keySet().stream(), workbook.names().keySet().stream())
                .filter(other -> !other.startsWith("_xl"))
                .toList();
        throw others.isEmpty() ? failure : failure.note("its tables and named ranges are " + String.join(", ", others));
    }

    /** Such as {@code 'Week 3'!$A$1:$C$9}. */
    private Workbook.@Nullable Region cells(String reference) {
        int mark = reference.lastIndexOf('!');
        String written = reference.substring(0, Math.max(0, mark));
        Workbook.Sheet sheet =
                sheet(written.matches("'.*'") ? written.substring(1, mark - 1).replace("''", "'") : written);
        CellRange range = CellRange.parse(reference.substring(mark + 1));
        return sheet == null || range == null ? null : new Workbook.Region(sheet, range, false);
    }

    private Workbook.@Nullable Sheet sheet(String name) {
        int position = Table.position(sheetNames(), name);
        return position < 0 ? null : workbook.sheets().get(position);
    }

    private List<String> sheetNames() {
        return workbook.sheets().stream().map(Workbook.Sheet::name).toList();
    }
}
