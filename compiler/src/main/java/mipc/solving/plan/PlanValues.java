package mipc.solving.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import mipc.base.sets.Members;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Table;
import mipc.solving.results.PlanChecksum;
import mipc.solving.results.ResultSummary;
import org.jspecify.annotations.Nullable;

/**
 * The values of a plan as its tables give them, read without a model.
 *
 * @param values by the names that a model would give them, such as {@code make[chair,3]}
 * @param codes for each name with a member such as '00417', the name that it has once a spreadsheet has made a number of that
 * @param isAsWritten whether its summary shows that they have not been edited
 */
public record PlanValues(
        Map<String, Double> values, Map<String, String> codes, ResultSummary summary, boolean isAsWritten) {
    public static PlanValues of(PlanFiles plan, Monitor monitor) {
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, String> codes = new HashMap<>();
        PlanChecksum checksum = new PlanChecksum();
        for (String name : plan.names()) {
            ValueTable table = variable(plan, name);
            long hash = PlanChecksum.ofTable(name);
            if (table == null) {
                continue;
            }
            table.read(
                    (cells, cell, value) -> {
                        List<Object> key =
                                cells.stream().map(ValueTable::member).toList();
                        String label = label(name, key);
                        if (!Double.isFinite(value)) {
                            throw ValueTable.noNumber(cell, label);
                        }
                        if (values.put(label, value) != null) {
                            throw Problem.GIVEN_TWICE.at(cell.span(), label);
                        }
                        List<Object> numbers =
                                key.stream().map(PlanValues::asNumber).toList();
                        if (!numbers.equals(key)) {
                            codes.put(label, label(name, numbers));
                        }
                        checksum.add(hash, key, value);
                    },
                    monitor);
        }
        ResultSummary summary = plan.summary();
        return new PlanValues(values, codes, summary, summary.isOf(checksum));
    }

    /** That of the lines of a table which restates the values in a plugin's terms. */
    public static PlanChecksum checksum(Source table) {
        return PlanChecksum.ofLines(Table.of(table).readAll().stream()
                .skip(1)
                .map(line -> line.subList(0, Table.width(line)).stream()
                        .map(ValueTable::member)
                        .toList()));
    }

    private static Object asNumber(Object member) {
        double number = member instanceof String text ? Numerals.parse(text) : Double.NaN;
        return Double.isFinite(number) ? (Object) Numerals.rounded(number) : member;
    }

    /** Its values, under the names of another plan where that has kept a code which has become a number here. */
    public Map<String, Double> namedLike(PlanValues other) {
        Map<String, String> names = new HashMap<>();
        other.codes.forEach((code, number) -> {
            if (!values.containsKey(code) && !other.values.containsKey(number)) {
                // Of two codes that give one number, neither is known to be meant.
                names.merge(number, code, (first, second) -> number);
            }
        });
        Map<String, Double> renamed = new LinkedHashMap<>();
        values.forEach((name, value) -> renamed.put(names.getOrDefault(name, name), value));
        return renamed;
    }

    /** Null unless a table has the headings of a variable's. A file of the user's that cannot be read is none. */
    static @Nullable ValueTable variable(PlanFiles plan, String name) {
        try {
            return ValueTable.asWritten(plan.peek(name));
        } catch (Failure failure) {
            if (failure.is(Problem.NOT_TEXT) || failure.is(Problem.CSV_QUOTE)) {
                return null;
            }
            throw failure;
        }
    }

    static String label(String variable, List<Object> key) {
        StringJoiner label = new StringJoiner(",", variable + "[", "]").setEmptyValue(variable);
        key.forEach(member ->
                label.add(member instanceof String text ? Members.quote(text) : Numerals.exact((Double) member)));
        return label.toString();
    }
}
