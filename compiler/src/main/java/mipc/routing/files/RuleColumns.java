package mipc.routing.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import mipc.base.source.Problem;
import mipc.base.tables.Decimals;
import mipc.base.tables.TableCell;
import mipc.routing.InstanceField;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.RuleData.RuleValues;

/** Tells by their headings which columns of a table of vertices state times, or a limit for all routes. */
final class RuleColumns {
    private static final String WINDOW = "(tw|(time|delivery)?window)";
    private static final String OF = "(time|at|from|until|arrival|start|delivery|service)?";
    private static final String READY = "(ready|open|opens|opening|early|earliest|start|begin)" + OF + "|" + WINDOW
            + "(start|begin|from|open|opens|early|earliest)|from|timefrom|notbefore";
    private static final String DUE = "(due|close|closes|closing|late|latest|end)" + OF + "|" + WINDOW
            + "(end|to|until|close|closes|late|latest)|duedate|deadline|to|timeto|(open)?until|notafter";
    private static final String BOTH = WINDOW + "s?|(open|opening|delivery)hours|openingtimes";
    private static final String SERVICE =
            "(service|svc|unload|unloading|handling|dwell)(time|duration)?|(stop|visit)(time|duration)|duration";
    static final String MAX_DURATION = "(max|maximum|longest)(route|shift|working|tour)?(duration|time|shift|hours)?"
            + "|shift(length|duration|limit)?|(duration|time)limit|working(time|hours)?";
    static final String MAX_DISTANCE =
            "(max|maximum|longest)(route|tour)?(distance|dist|length|km|miles)(km|miles)?|distancelimit|range(km|miles)?";

    private static final Pattern DASH = Pattern.compile("(?i)\\h*(?:[-\u2013\u2014]|\\bto\\b)\\h*");

    private RuleColumns() {}

    /** Whether a heading is one of those. */
    static boolean knows(TableCell heading) {
        return TimeCells.key(heading.text()).matches(String.join("|", READY, DUE, SERVICE))
                || InstanceTable.key(heading).matches(BOTH);
    }

    /** A heading such as "max" says that it means a duration only by its unit. */
    static boolean limitsDuration(TableCell heading) {
        String key = TimeCells.key(heading.text());
        return key.matches(MAX_DURATION)
                && !(key.matches("max|maximum|longest|working") && key.equals(keyWithUnit(heading)));
    }

    /** The key of a heading with what it has in brackets. */
    static String keyWithUnit(TableCell heading) {
        return InstanceField.key(heading.text().replaceAll("[()\\[\\]]", " "));
    }

    /** What a column gives; nothing if it has no such heading, or no figures. */
    static List<RuleData> of(TableCell heading, List<TableCell> cells, Decimals decimals) {
        String key = TimeCells.key(heading.text());
        TimeCells times = TimeCells.under(heading.text(), decimals);
        // "From" and "to" also head names of places.
        if (cells.stream().noneMatch(cell -> cell.text().chars().anyMatch(Character::isDigit))) {
            return List.of();
        } else if (InstanceTable.key(heading).matches(BOTH)) {
            return List.of(
                    new RuleData(RuleParameter.READY, () -> times.read(ends(cells, 0), true)),
                    new RuleData(RuleParameter.DUE, () -> times.read(ends(cells, 1), true)));
        } else if (key.matches(READY + "|" + DUE)) {
            return List.of(new RuleData(
                    key.matches(READY) ? RuleParameter.READY : RuleParameter.DUE, () -> times.read(cells, true)));
        } else if (key.matches(SERVICE)) {
            return List.of(new RuleData(RuleParameter.SERVICE, () -> times.read(cells, false)));
        } else if (limitsDuration(heading)) {
            return List.of(new RuleData(RuleParameter.MAX_DURATION, () -> shared(times.read(cells, false))));
        }
        return key.matches(MAX_DISTANCE)
                ? List.of(new RuleData(RuleParameter.MAX_DISTANCE, () -> shared(amounts(cells, decimals))))
                : List.of();
    }

    /** One end of windows such as 08:00-12:00. */
    private static List<TableCell> ends(List<TableCell> cells, int end) {
        List<TableCell> ends = new ArrayList<>();
        for (TableCell cell : cells) {
            String[] both = cell.isEmpty() ? new String[] {"", ""} : DASH.split(cell.text(), -1);
            if (both.length != 2) {
                throw Problem.EXPECTED.at(cell.span(), "one window, such as 08:00-12:00", "'" + cell.text() + "'");
            }
            ends.add(TableCell.untyped(both[end], both[end], cell.span()));
        }
        return ends;
    }

    /** Numbers from 0 up. An empty cell, or one that says there is no limit, gives NaN. */
    static RuleValues amounts(List<TableCell> cells, Decimals decimals) {
        double[] numbers = new double[cells.size()];
        for (int k = 0; k < numbers.length; k++) {
            TableCell cell = cells.get(k);
            numbers[k] = InstanceTable.isNoRoad(cell) || cell.text().matches("(?i)any|unlimited")
                    ? Double.NaN
                    : decimals.require(cell);
            if (numbers[k] < 0) {
                throw Problem.EXPECTED.at(cell.span(), "a number from 0 up", "'" + cell.text() + "'");
            }
        }
        return new RuleValues(numbers, cells.stream().map(TableCell::span).toList(), false);
    }

    /** The one value of a column, which may stand in any of its rows. */
    static RuleValues shared(RuleValues column) {
        double value = Double.NaN;
        for (int k = 0; k < column.numbers().length; k++) {
            double own = column.numbers()[k];
            if (!Double.isNaN(own) && !Double.isNaN(value) && own != value) {
                throw Problem.EXPECTED.at(column.places().get(k), "the same value for all routes", "another");
            }
            value = Double.isNaN(own) ? value : own;
        }
        return new RuleValues(new double[] {value}, List.of(), column.clock());
    }
}
