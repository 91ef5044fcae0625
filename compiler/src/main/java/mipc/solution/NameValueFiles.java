package mipc.solution;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.emit.spell.FileLayout;
import mipc.source.Span;
import mipc.support.Json;
import mipc.support.Numerals;
import mipc.template.Template;

/** Lists of names and values: SCIP's, Gurobi's, CBC's CSV, or a user's own. A column that is left out is 0. */
public final class NameValueFiles {
    private static final Pattern OBJECTIVE =
            Pattern.compile("(?i)(?:#\\s*)?(?:objective(?: value)?\\s*[:=]|=obj=)\\s*(\\S+)");
    private static final Pattern PAIR = Pattern.compile(
            "\"?([A-Za-z_][^\\s\";=]*?)\"?(?:\\s*[;=]\\s*|\\s+|\\s*,\\s*(?![^(\\[]*[)\\]]))\"?([-+.\\d][-+.,\\deE]*?)\"?[,;]*(?:\\s+\\(obj:.*)?");
    /** A shorter numeral is taken as exact. */
    private static final int ROUNDED_FROM = 6;

    private static final int EXACT = 17;

    private NameValueFiles() {}

    static Solution read(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        Span first = lines.line();
        int headings = 0;
        for (; lines.count() > 0; lines.next()) {
            if (lines.count() == 2
                    && !Double.isNaN(lines.peek(1))
                    && (lines.word(0).matches("[A-Za-z_][^=:;]*(?<!,)") || reading.isColumn(lines.word(0)))) {
                reading.value(reading.column(0), lines.number(1), digits(lines.word(1)));
            } else if (!pair(reading, lines.rest(0))
                    && (reading.valueCount() > 0 || namesColumn(reading) || ++headings > 3)) {
                throw headings <= 3
                        ? lines.malformed(Math.min(1, lines.count()), "a name and a value")
                        : SolverProblem.UNRECOGNISED.at(first);
            }
        }
        boolean known = reading.status() != SolverStatus.UNKNOWN
                || reading.finish("", false, false).objective() == 0;
        if (reading.valueCount() == 0 && !known) {
            throw SolverProblem.UNRECOGNISED.at(first);
        }
        return reading.finish(
                "name-value list", reading.valueCount() > 0 || reading.status() != SolverStatus.STOPPED, true);
    }

    /** The list of a solution's values that are not 0. */
    public static String write(FileLayout layout, double[] values) {
        return Template.builtIn("reports/solution.txt.vm")
                .render(Json.object("columns", listed(layout, layout.withConstant(values))), text -> text);
    }

    /** The columns that are not 0, for a template. The first is always there, so that the list is never empty. */
    public static List<Map<String, Object>> listed(FileLayout layout, double[] values) {
        return IntStream.range(0, values.length)
                .filter(column -> values[column] != 0 || column == 0)
                .mapToObj(column -> Json.object(
                        "index", column, "name", layout.columnName(column), "value", Numerals.exact(values[column])))
                .toList();
    }

    /** Such a line is a damaged value, and must not pass for a heading. */
    private static boolean namesColumn(SolutionBuilder reading) {
        String name = reading.lines.word(0).replace("\"", "").replaceFirst("(?<=\\)).*|[,;=:][^)]*$", "");
        return reading.isColumn(name);
    }

    /** Reads a line in any of the other spellings; false if it fits none. */
    private static boolean pair(SolutionBuilder reading, String line) {
        Matcher objective = OBJECTIVE.matcher(line);
        Matcher pair = PAIR.matcher(line);
        String lower = line.toLowerCase(Locale.ROOT);
        if (objective.matches()) {
            double value = Numerals.parse(objective.group(1));
            reading.objective(value, SolutionBuilder.error(value, digits(objective.group(1))));
        } else if (lower.startsWith("solution status:") || lower.equals("=infeas=")) {
            reading.claim(
                    lower.equals("=infeas=")
                            ? "infeasible"
                            : line.substring(line.indexOf(':') + 1).strip());
        } else if (pair.matches()) {
            double value = Numerals.parse(pair.group(2).replace(',', '.'));
            if (!Double.isFinite(value)) {
                return false;
            }
            reading.value(
                    reading.column(pair.group(1), reading.lines::line),
                    value,
                    digits(pair.group(2).replace(',', '.')));
        } else {
            return line.startsWith("#") || lower.startsWith("no solution") || line.matches("[,;]+");
        }
        return true;
    }

    private static int digits(String numeral) {
        if (numeral.indexOf('.') < 0) {
            return EXACT;
        }
        int digits = numeral.replaceFirst("[eE].*", "")
                .replaceAll("\\D", "")
                .replaceFirst("^0+", "")
                .length();
        return digits < ROUNDED_FROM ? EXACT : digits;
    }
}
