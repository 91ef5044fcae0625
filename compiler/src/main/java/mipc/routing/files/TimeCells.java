package mipc.routing.files;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.TableCell;
import mipc.routing.InstanceField;
import mipc.routing.RuleData.RuleValues;
import mipc.routing.Timetable;

/**
 * Reads the times in the cells of a table. A time of day and a number with a unit become minutes, and any other number stays as it is.
 *
 * <pre>{@code
 * 06:30   6:30 pm   6h30   26:00       390, 1110, 390, and 1560 for two in the next night
 * 0:20    20 min    1.5 under "(h)"    20, 20 and 90
 * }</pre>
 *
 * @param unit the minutes in one unit that the heading names, or NaN
 */
record TimeCells(Decimals decimals, double unit) {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d{1,3})(?:[:h]([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?|(?=\\h*[ap]))\\h*(?:([ap])\\.?m\\.?|h|uhr)?");
    private static final Pattern DATED = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T\\h]+(.+))?");
    private static final String UNITS = "h|hrs?|hours?|min|mins|minutes?|s|secs?|seconds?";
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)([\\d.,]+)\\h*(" + UNITS + ")\\.?");
    private static final Pattern NAMED_UNIT = Pattern.compile("(?i)(?<![\\p{L}\\d'])(" + UNITS + ")\\W*$");

    static TimeCells under(String heading, Decimals decimals) {
        Matcher named = NAMED_UNIT.matcher(heading);
        return new TimeCells(decimals, named.find() ? minutesIn(named.group(1)) : Double.NaN);
    }

    /** A heading as {@link InstanceField#key} gives it, and also without a unit that stands in no brackets. */
    static String key(String heading) {
        return InstanceField.key(
                NAMED_UNIT.matcher(heading.replaceAll("\\(.*\\)|\\[.*]", "")).replaceFirst(""));
    }

    private static double minutesIn(String unit) {
        char first = Character.toLowerCase(unit.charAt(0));
        return first == 'h' ? 60 : first == 'm' ? 1 : 1.0 / 60;
    }

    /** The minutes that a cell spells as a time; NaN for anything else, such as a plain number. */
    double spelt(TableCell cell) {
        // A sheet holds a time that may pass 24 hours as a number of days, and shows it as a time.
        String text = cell.type() == TableCell.CellType.NUMBER ? cell.raw() : cell.text();
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            return days(dated.group(1)) * Timetable.DAY + (dated.group(2) == null ? 0 : ofClock(dated.group(2)));
        }
        Matcher measured = WITH_UNIT.matcher(text);
        return measured.matches()
                ? decimals.number(TableCell.untyped(measured.group(1), "", cell.span())) * minutesIn(measured.group(2))
                : ofClock(text);
    }

    /** A sheet shows 24:00 and later as a date in the first days of its calendar. */
    private static double days(String date) {
        try {
            LocalDate day = LocalDate.parse(date);
            return day.getYear() == 1900
                    ? day.getDayOfYear()
                    : day.getYear() == 1904 ? day.getDayOfYear() - 1 : day.toEpochDay();
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private static double ofClock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Double.NaN;
        }
        int hours = Integer.parseInt(clock.group(1));
        String half = clock.group(4);
        if (half != null && (hours < 1 || hours > 12)) {
            return Double.NaN;
        }
        return 60 * (half == null ? hours : hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0))
                + Numerals.parse(requireNonNullElse(clock.group(2), "0"))
                + Numerals.parse(requireNonNullElse(clock.group(3), "0")) / 60;
    }

    /** The cell with a number of minutes if it spells a time. */
    TableCell converted(TableCell cell) {
        double minutes = cell.raw().length() < 2 ? Double.NaN : spelt(cell);
        return Double.isNaN(minutes)
                ? cell
                : new TableCell(TableCell.CellType.NUMBER, "", "", minutes / factor(), cell.span());
    }

    /** What a plain number is multiplied by. */
    double factor() {
        return Double.isNaN(unit) ? 1 : unit;
    }

    /** An empty cell gives NaN. Among times of day, which are {@code moments}, a plain 8 could be an hour or a minute, and is refused. */
    RuleValues read(List<TableCell> cells, boolean moments) {
        boolean clock = cells.stream().anyMatch(cell -> !Double.isNaN(spelt(cell)));
        double[] numbers = new double[cells.size()];
        for (int k = 0; k < numbers.length; k++) {
            TableCell cell = cells.get(k);
            double spelt = spelt(cell);
            numbers[k] = !Double.isNaN(spelt) || InstanceTable.isNoRoad(cell)
                    ? spelt
                    : plain(cell, moments && clock) * factor();
        }
        return new RuleValues(numbers, cells.stream().map(TableCell::span).toList(), clock || !Double.isNaN(unit));
    }

    private double plain(TableCell cell, boolean amongTimesOfDay) {
        double number = decimals.number(cell);
        if (!(number >= 0) || (amongTimesOfDay && number != 0 && Double.isNaN(unit))) {
            throw Problem.EXPECTED.at(
                    cell.span(),
                    amongTimesOfDay
                            ? "a time of day such as 06:30, as in the other rows"
                            : "a time such as 06:30, or a number from 0 up",
                    "'" + cell.text() + "'");
        }
        return number;
    }
}
