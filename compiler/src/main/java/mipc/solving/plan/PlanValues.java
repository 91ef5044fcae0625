package mipc.solving.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import mipc.base.sets.Members;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.solving.results.PlanChecksum;
import mipc.solving.results.ResultSummary;
import org.jspecify.annotations.Nullable;

/**
 * The values of a plan as its tables give them, read without a model.
 *
 * @param values by the names that a model would give them, such as {@code make[chair,3]}
 * @param isAsWritten whether its summary shows that they have not been edited
 */
public record PlanValues(Map<String, Double> values, ResultSummary summary, boolean isAsWritten) {
    public static PlanValues of(PlanFiles plan, Monitor monitor) {
        Map<String, Double> values = new LinkedHashMap<>();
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
                        if (!Double.isFinite(value)) {
                            throw ValueTable.noNumber(cell, label(name, key));
                        }
                        if (values.put(label(name, key), value) != null) {
                            throw Problem.GIVEN_TWICE.at(cell.span(), label(name, key));
                        }
                        checksum.add(hash, key, value);
                    },
                    monitor);
        }
        ResultSummary summary = plan.summary();
        return new PlanValues(values, summary, summary.isOf(checksum));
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
