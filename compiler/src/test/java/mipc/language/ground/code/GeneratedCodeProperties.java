package mipc.language.ground.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.system.FileLedger;
import mipc.formats.emit.Format;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.Planning;
import mipc.language.ir.Model;
import mipc.testing.Models;
import mipc.testing.PlannedRun;
import mipc.testing.RandomLoops;
import net.jqwik.api.Example;

/** Holds generated code to the closures: in what a model prints, its file, its warnings, its errors and its random draws. */
class GeneratedCodeProperties {
    private static final String[] NUMBERS = {
        "0",
        "1",
        "2",
        "3",
        "-1",
        "-7",
        "0.5",
        "1.1",
        "1e9",
        "2147483647",
        "1073741823",
        "1e-160",
        "1e160",
        "1e250",
        "Infinity"
    };

    private static final String DECLARATIONS = """
            set I := 1..5; set J := -2..3; set S := {'a', 'b', 2, 2.5, '7'}; set E := {i in I, j in J: (i + j) mod 3 <> 0};
            param a{i in I, j in J} := i * j - 2; param b{i in I} := 1 / (i + 0.5); param c{(i,j) in E} := i - j;
            param d{k in -9..20} default k * k; param s{i in I} symbolic := if i > 2 then 'a' else i; param w{S} default 3;
            var x{I, J}; var y{E}; var z{-9..20} >= 0; var u{S}; var v{i in I, j in J: i <> j};
            """;

    @Example
    void loopsGiveWhatTheirClosuresGive() {
        for (int seed = 0; seed < 150; seed++) {
            String text = RandomLoops.text(seed, seed % 2 == 0, true);
            PlannedRun closures = PlannedRun.of(text, Planning.EAGER);
            PlannedRun generated = PlannedRun.of(text, Planning.GENERATED);
            assertEquals(closures.result(), generated.result(), text);
        }
    }

    @Example
    void arithmeticGivesWhatItsClosuresGiveInBothDialects() {
        int failed = 0;
        int models = 700;
        for (int seed = 0; seed < models; seed++) {
            String text = new RandomModel(new Random(seed), seed % 3 == 0).text()
                    + (seed % 2 == 0 ? "option solver highs;" : "");
            String closures = outcome(text, Planning.EAGER);
            assertEquals(closures, outcome(text, Planning.GENERATED), text);
            failed += closures.contains("error:") ? 1 : 0;
        }
        assertTrue(failed > models / 10 && failed < models * 2 / 3, failed + " models failed");
    }

    @Example
    void aRowTooLongForOneMethodIsStillRight() {
        String text = "var x{1..2000}; r{i in 1..9}: "
                + IntStream.range(1, 900)
                        .mapToObj(k -> "(i + %d) * x[i + %d]".formatted(k, k))
                        .collect(Collectors.joining(" + "))
                + " >= 1;";

        assertEquals(outcome(text, Planning.EAGER), outcome(text, Planning.GENERATED));
    }

    private static String outcome(String text, Planning planning) {
        StringBuffer result = new StringBuffer();
        // Threads may give the warnings of different places in either order.
        Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
        Model model = Models.parse(text);
        try {
            GroundingOptions options = GroundingOptions.of(
                    1, result::append, false, new FileLedger(), warning -> warnings.add(warning.headline()));
            result.append(
                    Models.file(Models.compile(model, options.planned(planning)).matrix(), Format.LP));
            result.append(warnings);
        } catch (Failure failure) {
            result.append(failure.getMessage());
        }
        return result.toString();
    }

    /** A model over the dummies i and j. A {@code risky} one has numbers and subscripts that often fail. */
    private record RandomModel(Random random, boolean risky) {
        String text() {
            return DECLARATIONS
                    + "param p{i in I, j in J} := " + number(3) + ";\n"
                    + "printf '%.17g\\n', " + pick("sum", "max", "min") + "{i in I, j in J: " + test(2)
                    + " or i = 5} p[i,j];\n"
                    + "r{i in I, j in J: " + test(1) + "}: " + form(3) + pick(" <= ", " = ", " >= ") + form(1) + " + "
                    + number(1) + ";\n"
                    + "minimize cost: sum{i in I, j in J} " + form(2) + ";\n";
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private String number(int depth) {
            if (depth == 0) {
                return risky && random.nextInt(4) == 0
                        ? pick(
                                "a[j,i]",
                                "c[i,j]",
                                "(0 + s[i])",
                                "d[i / 2]",
                                "(" + pick(NUMBERS) + ")",
                                "(" + pick(NUMBERS) + ")",
                                "(i * 1e9 + j)")
                        : pick(
                                "i",
                                "j",
                                "a[i,j]",
                                "b[i]",
                                "d[i + j]",
                                "d[j - 1]",
                                "w[if i > 2 then s[i] else 2.5]",
                                "(" + NUMBERS[random.nextInt(8)] + ")");
            }
            String a = number(depth - 1);
            String b = number(depth - 1);
            return switch (random.nextInt(11)) {
                case 0, 1 -> "(" + a + pick(" + ", " - ", " * ", " * ", " less ", " mod ") + b + ")";
                case 2 -> "(" + a + pick(" / ", " div ") + (risky ? b : "(abs(" + b + ") + 1)") + ")";
                case 3 -> risky ? "(" + a + " ^ " + pick("2", "2", b) + ")" : "((0.25 + " + a + ") ^ 2)";
                case 4 -> pick("abs", "floor", "-", "sin", risky ? "sqrt" : "round") + "(" + a + ")";
                case 5 -> pick("min", "max") + "(" + a + ", " + b + ", sqrt(i))";
                case 6 -> "(if " + test(depth - 1) + " then " + a + pick("", " else " + b) + ")";
                case 7 -> "(" + pick("sum", "prod", "min", "max") + loop(depth) + "(" + a + " + k" + depth + "))";
                case 8 -> "(" + pick("Uniform01()", "1", "1", "1", "1") + " * " + a + ")";
                default -> a;
            };
        }

        private String loop(int depth) {
            return "{k" + depth + " in " + pick("I", "1..i", "j..3", "1..i + 1", "j / 2..2", "I diff {i}", "1..9 by 2")
                    + pick("", "", ": k" + depth + " <> i + 9", ": k" + depth + " <> j or i > 0") + "} ";
        }

        private String test(int depth) {
            String relation = pick(" < ", " <= ", " = ", " <> ", " >= ", " > ");
            if (depth == 0) {
                return pick("i", "j", "s[i]", "2", "i + j", "'a'") + relation + pick("i", "j", "s[i]", "2", "j / 2");
            }
            return switch (random.nextInt(7)) {
                case 0 -> "(" + test(depth - 1) + pick(" and ", " or ") + test(depth - 1) + ")";
                case 1 -> "(not " + test(depth - 1) + ")";
                case 2 ->
                    "(" + pick("exists", "forall") + loop(10 + depth) + "k" + (10 + depth) + relation + number(0) + ")";
                case 3 -> pick("(i,j) in E", "(i + j)", "j + 1 in I");
                case 4 -> test(0);
                default -> number(depth - 1) + relation + number(depth - 1);
            };
        }

        private String form(int depth) {
            if (depth == 0) {
                return risky && random.nextInt(5) == 0
                        ? pick("y[i,j]", "v[i,j]", "x[i + 1,j]", "u[s[i]]")
                        : pick(
                                "x[i,j]",
                                "x[6 - i,1]",
                                "z[j + 1]",
                                "z[i * j]",
                                "u['b']",
                                "(if (i,j) in E then y[i,j])",
                                "(if i <> j then v[i,j])");
            }
            String a = form(depth - 1);
            String k = "k" + (20 + depth);
            return switch (random.nextInt(7)) {
                case 0 -> "(" + a + pick(" + ", " - ") + form(depth - 1) + ")";
                case 1 -> number(2) + " * " + a;
                case 2 -> "((" + a + " + " + number(0) + ") / " + (risky ? number(1) : "b[i]") + ")";
                case 3 -> "(if " + test(1) + " then " + a + pick("", " else " + form(0)) + ")";
                case 4 ->
                    "(sum{" + k + " in " + pick("I", "1..i") + ": (" + k + ",j) in E} " + pick("", number(1) + " * ")
                            + "y[" + k + ",j])";
                case 5 -> "(sum{" + k + " in J: " + k + " <> i} " + pick("v[i," + k + "]", "z[" + k + " + i]", a) + ")";
                default -> "(sum{(" + k + ",m" + k + ") in E} y[" + k + ",m" + k + "])";
            };
        }
    }
}
