package mipc.support.tabular;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.source.Failure;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.support.IntList;
import mipc.support.Monitor;
import mipc.support.Numerals;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a sheet into lines of CSV, so that the readers of tables and of instances need know only that. */
record SheetReader(Path file, @Nullable Span named, Monitor monitor) {
    private static final int ROWS = 1 << 20;
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0_]+[!?]|#N/A");

    /** In a number format: literal text, a colour or a condition, and an escaped character. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern OUTER_BLANKS =
            Pattern.compile("^[\\s\\h\\u200B\\uFEFF]+|(?<![\\s\\h\\u200B\\uFEFF])[\\s\\h\\u200B\\uFEFF]+$");

    Source read(byte[] bytes, @Nullable String wanted) {
        try {
            requireWorkbook(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Sheet> sheets = workbook.getSheets().toList();
                return wanted == null ? first(sheets) : text(named(sheets, wanted));
            }
        } catch (Failure failure) {
            throw failure;
        } catch (IOException | RuntimeException damaged) {
            // The library has no one exception for a damaged file.
            throw Problem.BAD_WORKBOOK
                    .at(named, file, "it is damaged or cut short")
                    .note(String.valueOf(damaged.getMessage())
                            .lines()
                            .findFirst()
                            .orElse(""));
        }
    }

    private void requireWorkbook(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > Limits.INPUT_BYTES) {
                throw Problem.INPUT_TOO_LARGE.at(named, file, Limits.INPUT_BYTES);
            }
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i)/?xl/workbook\\d*\\.xml"))) {
                throw Problem.BAD_WORKBOOK.at(
                        named, file, "it is another kind of archive, such as .ods or .xlsb; save it as .xlsx");
            }
        }
    }

    private Sheet named(List<Sheet> sheets, String wanted) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        int position = names.contains(wanted)
                ? names.indexOf(wanted)
                : Csv.position(names.stream().map(String::strip).toList(), wanted.strip());
        if (position < 0) {
            throw Problem.NO_SUCH_SHEET.at(named, file, wanted).note("its sheets are " + String.join(", ", names));
        }
        return sheets.get(position);
    }

    private Source first(List<Sheet> sheets) throws IOException {
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (Stream<Row> rows = sheet.openStream()) {
                    if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
                        filled.add(sheet);
                    }
                }
            }
        }
        if (filled.isEmpty()) {
            throw Problem.BAD_WORKBOOK.at(named, file, "its sheets are empty or hidden");
        }
        if (filled.size() > 1) {
            monitor.warn(Problem.FIRST_SHEET.warning(named, file, filled.get(0).getName()));
        }
        return text(filled.get(0));
    }

    /** Every line gets as many cells as the widest, since a sheet does not store the empty ones. */
    private Source text(Sheet sheet) throws IOException {
        StringBuilder cells = new StringBuilder();
        IntList ends = new IntList();
        IntList widths = new IntList();
        Map<String, Boolean> dateFormats = new HashMap<>();
        int widest = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
                Row row = next.next();
                while (ends.size() < Math.min(row.getRowNum() - 1, ROWS)) {
                    ends.add(cells.length());
                    widths.add(0);
                }
                int width = append(row, cells, dateFormats);
                ends.add(cells.length());
                widths.add(width);
                widest = Math.max(widest, width);
                if (cells.length() + (double) widest * ends.size() > Limits.INPUT_BYTES) {
                    throw Problem.INPUT_TOO_LARGE.at(named, file, Limits.INPUT_BYTES);
                }
            }
        }
        StringBuilder text = new StringBuilder(cells.length() + ends.size());
        for (int line = 0; line < ends.size(); line++) {
            text.append(cells, line == 0 ? 0 : ends.get(line - 1), ends.get(line))
                    .append(widths.get(line) == 0 ? "" : ",".repeat(widest - widths.get(line)))
                    .append('\n');
        }
        return Source.ofSheet(file, sheet.getName(), text.toString());
    }

    /** Appends the cells up to the last that is not empty, and counts them. */
    private static int append(Row row, StringBuilder line, Map<String, Boolean> dateFormats) {
        int width = 0;
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            String text = cell == null ? "" : text(cell, dateFormats);
            if (!text.isEmpty()) {
                line.append(",".repeat(column - Math.max(0, width - 1))).append(text);
                width = column + 1;
            }
        }
        return width;
    }

    private static String text(Cell cell, Map<String, Boolean> dateFormats) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            boolean date = dateFormats.computeIfAbsent(
                    cell.getDataFormatId() + " " + cell.getDataFormatString(), key -> isDate(cell));
            return date && number.signum() >= 0 ? Csv.quote(date(cell, number)) : Numerals.exact(number.doubleValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        String text = value == null ? "" : value.toString();
        if (cell.getType() != CellType.STRING && ERROR.matcher(text).matches()) {
            return text;
        }
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && value == null)) {
            return cell.getType() == CellType.ERROR ? "(an unreadable cell)" : "(a formula that was never computed)";
        }
        String plain = OUTER_BLANKS
                .matcher(text.contains("_x") ? unescaped(text) : text)
                .replaceAll("");
        return plain.isEmpty() ? "" : Csv.quote(plain);
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** A date is a number with a format. The built-in formats of dates have these numbers, and may come without their text. */
    private static boolean isDate(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || (!ELAPSED.matcher(format).find()
                        && DATE_PART
                                .matcher(LITERAL.matcher(format).replaceAll(""))
                                .find());
    }

    private static String date(Cell cell, BigDecimal days) {
        LocalDateTime moment = cell.asDate().plusNanos(500_000_000).withNano(0);
        String time = moment.format(DateTimeFormatter.ISO_LOCAL_TIME);
        return days.doubleValue() < 1 ? time : moment.toLocalDate() + (time.equals("00:00:00") ? "" : " " + time);
    }
}
