package mipc.formats.solution;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.matrix.Bounds;
import org.jspecify.annotations.Nullable;

/** Gurobi's JSON solutions, which give numbers as strings, and leave out the columns that are 0. */
final class GurobiFiles {
    /** By the number of the status. */
    private static final List<String> CLAIMS =
            Ascii.phrases(", loaded, optimal, infeasible, infeasible or unbounded, unbounded, objective limit, "
                    + "iteration limit, node limit, time limit, solution limit, interrupted, numeric difficulties, "
                    + "non-optimal");

    private GurobiFiles() {}

    static Solution read(SolutionBuilder reading, Source source) {
        Span first = reading.lines.line();
        Object document;
        try {
            document = Json.read(source.text().substring(first.start()));
        } catch (IOException e) {
            throw source.text().contains("\"SolutionInfo\"")
                            && !source.text().strip().endsWith("}")
                    ? reading.lines.truncated("the end of the JSON document")
                    : SolverProblem.UNRECOGNISED.at(first);
        }
        if (!(document instanceof Map<?, ?> all && all.get("SolutionInfo") instanceof Map<?, ?> info)) {
            throw SolverProblem.UNRECOGNISED.at(first);
        }
        double status = number(info.get("Status"));
        reading.claim(status >= 0 && status < CLAIMS.size() ? CLAIMS.get((int) status) : "stopped");
        double objective = number(info.get("ObjVal"));
        reading.objective(objective, SolutionBuilder.error(objective, Numerals.EXACT_DIGITS));
        for (Object entry : all.get("Vars") instanceof List<?> columns ? columns : List.of()) {
            if (!(entry instanceof Map<?, ?> column
                    && column.get("VarName") instanceof String name
                    && Double.isFinite(number(column.get("X"))))) {
                throw Problem.EXPECTED.at(first, "VarName and X in each of Vars", "an entry without them");
            }
            reading.value(reading.column(name, () -> first), number(column.get("X")), Numerals.EXACT_DIGITS);
        }
        return reading.finish("Gurobi JSON", all.containsKey("Vars") || Math.abs(objective) < Bounds.HUGE, false);
    }

    /** On request it writes numbers in hexadecimal. */
    private static double number(@Nullable Object value) {
        return value instanceof Double number
                ? number
                : !(value instanceof String text)
                        ? Double.NaN
                        : text.matches("-?0x\\p{XDigit}(\\.\\p{XDigit}*)?p[-+]?\\d{1,4}")
                                ? Double.parseDouble(text)
                                : Numerals.parse(text);
    }
}
