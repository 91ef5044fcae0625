package mipc.formats.solution;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.base.source.Span;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.template.Template;
import mipc.formats.emit.spell.FileLayout;

/** Lists of names and values: SCIP's, Gurobi's, Python-MIP's, CBC's CSV, or a user's own. A column that is left out is 0. */
public final class NameValueFiles {
    private static final Pattern OBJECTIVE =
            Pattern.compile("(?i)(?:#\\s*)?(?:objective(?: value)?\\s*[:=]|=obj=|\\w+ solution - objective)\\s*(\\S+)");
    private static final Pattern PAIR = Pattern.compile(
            "\"?([A-Za-z_][^\\s\";=]*?)\"?(?:\\s*[;=]\\s*|\\s+|\\s*,\\s*(?![^(\\[]*[)\\]]))\"?([-+.\\d][-+.,/\\deE]*?)\"?[,;]*(?:\\s+\\(obj:.*)?");
    private static final Pattern NUMBERED =
            Pattern.compile("\"?(\\d[^\\s\",;=]*)\"?\\s*[,;=]\\s*\"?([-+.\\d][-+.,\\deE]*?)\"?[,;]*");

    /** SCIP states an indicator with a column of its own, which it lists among the file's. */
    private static final String SCIP_SLACK = "indslack_";

    /** A shorter numeral is taken as exact. */
    private static final int ROUNDED_FROM = 6;

    private static final int EXACT = 17;

    private NameValueFiles() {}

    static Solution read(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        Span first = lines.line();
        int headings = 0;
        boolean none = false;
        for (; lines.count() > 0; lines.next()) {
            none |= lines.begins("no", "solution");
            if (!words(reading)
                    && !pair(reading, lines.rest(0))
                    && (reading.valueCount() > 0
                            || namesColumn(reading)
                            || (headings > 0 && lines.rest(0).matches(".*[,;]\\s*[-+.\\d]+"))
                            || ++headings > 3)) {
                throw headings <= 3
                        ? lines.malformed(Math.min(1, lines.count()), "a name and a value")
                        : SolverProblem.UNRECOGNISED.at(first);
            }
        }
        double objective = reading.finish("", false, false).objective();
        if (reading.valueCount() == 0 && !none && reading.status() == SolverStatus.UNKNOWN && objective != 0) {
            throw SolverProblem.UNRECOGNISED.at(first);
        }
        boolean stated = reading.status() != SolverStatus.STOPPED || !Double.isNaN(objective);
        return reading.finish("name-value list", reading.valueCount() > 0 || (stated && !none), true);
    }

    /** Reads a line of words: a name and a value, with SCIP's cost after them or Python-MIP's position before them. */
    private static boolean words(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        int count = lines.count() > 2 && lines.word(2).startsWith("(obj:") ? 2 : lines.count();
        if (count == 2 && lines.word(0).startsWith(SCIP_SLACK) && !reading.isColumn(lines.word(0))) {
            return true;
        }
        boolean counted =
                (count == 3 || count == 4) && lines.word(0).matches("\\d+") && reading.isColumn(lines.word(1));
        int name = counted ? 1 : 0;
        if (count != 2 && !counted) {
            return false;
        }
        String numeral = lines.word(name + 1);
        double value = Double.isNaN(lines.peek(name + 1)) ? Numerals.fraction(numeral) : lines.peek(name + 1);
        if (Double.isNaN(value)) {
            // SCIP leaves a column open in a start, and has no finite value for it on a ray.
            return reading.isColumn(lines.word(name))
                    && (numeral.equals("unknown") || reading.status().deniesValues());
        }
        if (!counted && !lines.word(0).matches("[A-Za-z_][^=:;]*(?<!,)") && !reading.isColumn(lines.word(0))) {
            return false;
        }
        reading.value(reading.column(name), numeral.contains("/") ? value : lines.number(name + 1), digits(numeral));
        return true;
    }

    /** The list of a solution's values that are not 0. */
    public static String write(FileLayout layout, double[] values) {
        return Template.builtIn("reports/solution.txt.vm")
                .render(Json.object("columns", listed(layout, layout.withConstant(values))), text -> text);
    }

    /** The columns that are not 0, for a template. The first is always there, so that the list is never empty. */
    public static List<Json.JsonObject> listed(FileLayout layout, double[] values) {
        return IntStream.range(0, values.length)
                .filter(column -> values[column] != 0 || column == 0)
                .mapToObj(column -> Json.object("index", column)
                        .with("name", layout.columnName(column))
                        .with("value", Numerals.exact(values[column])))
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
        Matcher numbered = NUMBERED.matcher(line);
        Matcher pair = numbered.matches() && reading.isColumn(numbered.group(1)) ? numbered : PAIR.matcher(line);
        String lower = line.toLowerCase(Locale.ROOT);
        if (objective.matches()) {
            double value = number(objective.group(1));
            reading.objective(value, SolutionBuilder.error(value, digits(objective.group(1))));
        } else if (lower.startsWith("solution status:") || lower.equals("=infeas=")) {
            reading.claim(
                    lower.equals("=infeas=")
                            ? "infeasible"
                            : line.substring(line.indexOf(':') + 1).strip());
        } else if (pair.matches()) {
            double value = number(pair.group(2).replace(',', '.'));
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

    private static double number(String numeral) {
        return numeral.contains("/") ? Numerals.fraction(numeral) : Numerals.parse(numeral);
    }

    static int digits(String numeral) {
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
