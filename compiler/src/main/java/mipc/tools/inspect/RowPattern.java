package mipc.tools.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.language.data.ParameterValue;
import mipc.language.syntax.Scanner;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Selects rows by their names.
 *
 * <pre>{@code
 * balance                  every row of that family; bal* is every family that begins so
 * balance['Oslo',*]        those whose first subscript is Oslo. The quotes may be left out
 * balance[{Oslo,Bern},1..4]
 * }</pre>
 */
public final class RowPattern {
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.(.+)");

    private final String typed;
    private final Pattern name;

    /** For each subscript, what it may be; null if the pattern has none. */
    private final @Nullable List<List<String>> subscripts;

    public RowPattern(String pattern) {
        typed = pattern.strip();
        int open = typed.indexOf('[');
        if (open >= 0 && !typed.endsWith("]")) {
            throw InspectProblem.BAD_PATTERN.failure(typed);
        }
        name = glob(open < 0 ? typed : typed.substring(0, open).strip());
        subscripts = open < 0
                ? null
                : split(typed.substring(open + 1, typed.length() - 1)).stream()
                        .map(part -> part.startsWith("{") && part.endsWith("}")
                                ? split(part.substring(1, part.length() - 1))
                                : List.of(part))
                        .toList();
    }

    private static Pattern glob(String text) {
        return Pattern.compile(
                Arrays.stream(text.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                Pattern.DOTALL);
    }

    /** At the commas that stand outside quotes and braces. */
    private List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        int depth = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at == text.length() ? ',' : text.charAt(at);
            if (c == '\'' || c == '"') {
                at = Scanner.stringEnd(text, at) - 1;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (at < 0
                    || (c == ',' && depth == 0 && text.substring(from, at).isBlank())
                    || (at == text.length() && depth != 0)) {
                throw InspectProblem.BAD_PATTERN.failure(typed);
            }
            if (c == ',' && depth == 0) {
                parts.add(text.substring(from, at).strip());
                from = at + 1;
            }
        }
        return parts;
    }

    /** The rows that it selects, of which there must be some. A name from an MPS or LP file may also be given as it stands there. */
    public List<WrittenRows.WrittenRow> select(Matrix matrix) {
        List<WrittenRows> families = WrittenRows.of(matrix);
        String stem = typed.split("\\[", -1)[0].strip();
        boolean wildcard = stem.contains("*");
        List<WrittenRows> named = families.stream()
                .filter(family -> name.matcher(family.family()).matches() && !(family.isAuxiliary() && wildcard))
                .toList();
        List<Predicate<Integer>> tests = subscripts == null
                ? List.of()
                : subscripts.stream()
                        .map(choices -> anyOf(choices, matrix.members()))
                        .toList();
        List<WrittenRows.WrittenRow> rows = rows(
                named,
                row -> subscripts == null
                        || (row.subscripts().length == tests.size()
                                && IntStream.range(0, tests.size())
                                        .allMatch(k -> tests.get(k).test(row.subscripts()[k]))));
        if (rows.isEmpty() && matrix.rows().givenNames() != null) {
            Pattern whole = glob(typed);
            rows = rows(families, row -> whole.matcher(row.label().get()).matches());
        }
        if (rows.isEmpty()) {
            Failure none = InspectProblem.NO_ROWS.failure(typed);
            boolean declared = matrix.declared().stream()
                    .anyMatch(family ->
                            !family.isVariable() && family.family().name().equals(stem));
            throw !named.isEmpty()
                    ? none.note("the rows of " + named.get(0).family() + " are named like "
                            + named.get(0).members().apply(0).label().get())
                    : declared
                            ? none.note(stem + " has no rows that can be violated")
                            : none.note("no constraint is called " + stem)
                                    .suggest(
                                            stem,
                                            families.stream()
                                                    .map(WrittenRows::family)
                                                    .toList());
        }
        return rows;
    }

    private static List<WrittenRows.WrittenRow> rows(
            List<WrittenRows> families, Predicate<WrittenRows.WrittenRow> wanted) {
        return families.stream()
                .flatMap(family -> IntStream.range(0, family.size()).mapToObj(family.members()))
                .filter(wanted)
                .toList();
    }

    private static Predicate<Integer> anyOf(List<String> choices, Members members) {
        return choices.stream()
                .map(choice -> test(choice, members))
                .reduce(Predicate::or)
                .orElseThrow();
    }

    private static Predicate<Integer> test(String choice, Members members) {
        if (choice.startsWith("'") || choice.startsWith("\"")) {
            String text = ParameterValue.parse(choice).string();
            return member -> members.isString(member) && members.text(member).equals(text);
        }
        Matcher range = RANGE.matcher(choice);
        double least = Numerals.parse(range.matches() ? range.group(1).strip() : choice);
        double most = Numerals.parse(range.matches() ? range.group(2).strip() : choice);
        Pattern text = glob(choice);
        return member -> (members.number(member) >= least && members.number(member) <= most)
                || text.matcher(members.text(member)).matches();
    }
}
