package mipc.solving.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mipc.base.sheets.OutputTable;
import mipc.base.source.Source;
import mipc.base.support.Numerals;
import mipc.base.tables.ResultHeadings;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;

/** What a run found and from what, as the lines of the table that opens its results. */
public record ResultSummary(List<SummaryLine> lines) {
    /** What a line is about. */
    public enum SummaryItem {
        MODEL,
        STATUS,
        OBJECTIVE,
        BOUND,
        GAP,
        EVIDENCE,
        NOTE,
        TERM,
        INPUT,
        OPTION,
        TABLE,
        CHECKSUM;

        String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Its value is a string or a number. */
    public record SummaryLine(SummaryItem item, Object value, String detail) {
        /** NaN for a string. */
        public double number() {
            return value instanceof Double number ? number : Double.NaN;
        }
    }

    public static final ResultSummary NONE = new ResultSummary(List.of());

    /** Whether a file or a sheet may be the summary. It has a number at its end if its name was taken. */
    public static boolean mayBeCalled(String name) {
        return name.matches("(?i)" + ResultHeadings.SUMMARY_NAME + "(~\\d+)?");
    }

    /** Lines that mipc does not know are passed over, as is a table that is no summary. */
    public static ResultSummary read(Source source) {
        Table table = Table.withHeader(source, ResultHeadings.SUMMARY);
        if (table == null) {
            return NONE;
        }
        List<List<TableCell>> records = table.readAll();
        int[] columns = ResultHeadings.SUMMARY.stream()
                .mapToInt(heading -> Table.column(records.get(0), heading))
                .toArray();
        List<String> items =
                Arrays.stream(SummaryItem.values()).map(SummaryItem::spelling).toList();
        List<SummaryLine> lines = new ArrayList<>();
        for (List<TableCell> record : records) {
            int item = record.size() > Math.max(columns[0], columns[1])
                    ? items.indexOf(record.get(columns[0]).text())
                    : -1;
            if (item >= 0) {
                TableCell value = record.get(columns[1]);
                double number = value.isText()
                        ? Double.NaN
                        : Numerals.parse(value.text().replace(',', '.'));
                lines.add(new SummaryLine(
                        SummaryItem.values()[item],
                        Double.isNaN(number) ? value.string(true) : (Object) number,
                        columns[2] < record.size() ? record.get(columns[2]).string(true) : ""));
            }
        }
        return new ResultSummary(lines);
    }

    public ResultSummary with(SummaryItem item, Object value, String detail) {
        return new ResultSummary(Stream.concat(lines.stream(), Stream.of(new SummaryLine(item, value, detail)))
                .toList());
    }

    public List<SummaryLine> all(SummaryItem item) {
        return lines.stream().filter(line -> line.item == item).toList();
    }

    /** The strings of the lines about one item. */
    public List<String> texts(SummaryItem item) {
        return all(item).stream()
                .map(line -> line.value instanceof String text ? text : OutputTable.numeral(line.value))
                .toList();
    }

    /** NaN if it has none. */
    public double objective() {
        return all(SummaryItem.OBJECTIVE).stream()
                .mapToDouble(SummaryLine::number)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether it shows that values with this checksum are those that it sums up. */
    public boolean isOf(PlanChecksum values) {
        return texts(SummaryItem.CHECKSUM).contains(values.toString());
    }

    OutputTable table() {
        return new OutputTable(
                ResultHeadings.SUMMARY_NAME,
                List.copyOf(ResultHeadings.SUMMARY),
                0,
                lines.size(),
                k -> {
                    SummaryLine line = lines.get(k);
                    return List.of(line.item.spelling(), line.value, line.detail.isEmpty() ? Double.NaN : line.detail);
                },
                true);
    }
}
