package mipc.tools.scenarios;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.language.data.MemberName;
import mipc.language.data.ParameterValue;
import mipc.language.syntax.Scanner;
import mipc.tools.study.StudyProblem;

/** What one {@code --vary} says: a parameter or a member, and its values. */
public record Varied(String name, List<ParameterValue> values) {
    private static final Pattern RANGE =
            Pattern.compile("\\s*([-+.\\deE]+?)\\s*\\.\\.\\s*([-+.\\deE]+)\\s*(?::\\s*([-+.\\deE]+)\\s*)?");

    /** The values are a list with commas, of numbers, ranges and strings. */
    public static Varied parse(String typed) {
        int equals = MemberName.end(typed);
        if (equals < 1) {
            throw StudyProblem.BAD_VARY.failure(typed);
        }
        Map<Object, ParameterValue> values = new LinkedHashMap<>();
        for (int from = equals + 1, to; from <= typed.length(); from = to + 1) {
            int start = typed.length() - typed.substring(from).stripLeading().length();
            boolean isQuoted = typed.startsWith("'", start) || typed.startsWith("\"", start);
            to = typed.indexOf(',', isQuoted ? Math.max(start, Scanner.stringEnd(typed, start)) : start);
            to = to < 0 ? typed.length() : to;
            for (ParameterValue value : item(typed.substring(from, to).strip(), isQuoted, typed)) {
                values.putIfAbsent(
                        Double.isNaN(value.number()) ? value.string() : (Object) (value.number() + 0.0), value);
            }
        }
        return new Varied(typed.substring(0, equals).strip(), List.copyOf(values.values()));
    }

    private static List<ParameterValue> item(String item, boolean isQuoted, String typed) {
        Matcher range = RANGE.matcher(item);
        if (range.matches()) {
            return range(
                    Stream.of(range.group(1), range.group(2), requireNonNullElse(range.group(3), "1"))
                            .mapToDouble(Numerals::parse)
                            .toArray(),
                    typed);
        }
        if (item.isEmpty() || (!isQuoted && item.matches("[-+]?\\d.*\\.\\..*"))) {
            throw StudyProblem.BAD_VARY.failure(typed);
        }
        return List.of(ParameterValue.parse(item));
    }

    /** It counts in decimals, so that 0.1..0.3:0.1 ends at 0.3. */
    private static List<ParameterValue> range(double[] numbers, String typed) {
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)
                || numbers[2] == 0
                || (numbers[1] - numbers[0]) * numbers[2] < 0) {
            throw StudyProblem.BAD_VARY
                    .failure(typed)
                    .note("the step must lead from the first number to the second, as in 10..0:-2");
        }
        if ((numbers[1] - numbers[0]) / numbers[2] >= Scenario.MOST) {
            throw Scenario.tooMany();
        }
        BigDecimal first = BigDecimal.valueOf(numbers[0]);
        BigDecimal step = BigDecimal.valueOf(numbers[2]);
        int steps = BigDecimal.valueOf(numbers[1])
                .subtract(first)
                .divideToIntegralValue(step)
                .intValue();
        return IntStream.rangeClosed(0, steps)
                .mapToObj(k -> ParameterValue.of(
                        first.add(step.multiply(BigDecimal.valueOf(k))).doubleValue()))
                .toList();
    }

    /** Each scenario with each of the values. */
    List<Scenario> times(List<Scenario> scenarios) {
        if ((long) scenarios.size() * values.size() > Scenario.MOST) {
            throw Scenario.tooMany();
        }
        return scenarios.stream()
                .flatMap(scenario -> values.stream().map(value -> scenario.with(name, value)))
                .toList();
    }
}
