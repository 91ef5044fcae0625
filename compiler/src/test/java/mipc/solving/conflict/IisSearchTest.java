package mipc.solving.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.elastic.QuickSolve;
import mipc.testing.Models;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IisSearchTest {
    @TempDir
    Path folder;

    private static String sum(Random random, int variables) {
        return random.ints(0, variables)
                .distinct()
                .limit(1 + random.nextInt(3))
                .mapToObj(k -> (random.nextBoolean() ? "+ " : "- ") + (1 + random.nextInt(30)) / 10.0 + " * x" + k)
                .collect(Collectors.joining(" "));
    }

    private boolean glpsolSolves(String declarations, Collection<String> statements) {
        Tools.write(folder, "part.mod", declarations + String.join("\n", statements) + "\nend;\n");
        String log = Tools.exec(folder, "glpsol", "-m", "part.mod", "--exact")
                .exits(0)
                .out();
        return log.contains("OPTIMAL")
                && !log.contains("NO FEASIBLE")
                && !log.contains("NO INTEGER")
                && !log.contains("NO PRIMAL");
    }

    /** The members as statements of MathProg, in which each bound is a constraint. */
    private static List<String> members(Iis iis, Map<String, String> rows) {
        Matrix matrix = iis.matrix();
        List<String> members = new ArrayList<>();
        iis.members().rows().stream()
                .forEach(row -> members.add(rows.get(matrix.rows().label(row))));
        for (int column : iis.members().bounded().stream()
                .filter(k -> !iis.members().isBinary(k))
                .toArray()) {
            String name = matrix.columns().label(column);
            if (iis.members().lower().get(column)) {
                members.add(
                        "low" + name + ": " + name + " >= " + matrix.columns().lower(column) + ";");
            }
            if (iis.members().upper().get(column)) {
                members.add(
                        "up" + name + ": " + name + " <= " + matrix.columns().upper(column) + ";");
            }
        }
        return members;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void glpsolFindsAConflictInfeasibleAndEveryPartOfItFeasible(int binaries) {
        Tools.need("glpsol");
        int conflicts = 0;
        for (int seed = 0; conflicts < 12; seed++) {
            Random random = Seeds.random(seed);
            String bounded = "";
            String free = "";
            for (int k = 0; k < 6; k++) {
                bounded += "var x" + k
                        + (k < binaries
                                ? " binary"
                                : List.of("", " >= 0", " >= -1, <= 4").get(random.nextInt(3))) + ";\n";
                free += "var x" + k + (k < binaries ? " binary" : "") + ";\n";
            }
            Map<String, String> rows = new LinkedHashMap<>();
            for (int k = 0; k < 8; k++) {
                rows.put(
                        "r" + k,
                        "r" + k + ": " + sum(random, 6)
                                + List.of(" <= ", " >= ", " >= ", " = ").get(random.nextInt(4))
                                + (random.nextInt(9) - 5) + ";");
            }
            Matrix matrix = Models.matrix(bounded + String.join("\n", rows.values()));
            // With binaries, only the conflicts that need them are of interest.
            if (QuickSolve.of(matrix, Deadline.never()).point() != null
                    || (binaries > 0
                            && QuickSolve.of(matrix.relaxed(), Deadline.never()).point() == null)) {
                continue;
            }
            conflicts++;
            Iis iis = IisSearch.of(matrix, Deadline.never()).iis();
            List<String> members = members(iis, rows);
            assertTrue(iis.isIrreducible(), "seed " + seed);
            assertEquals(binaries > 0, iis.needsIntegrality(), "seed " + seed);
            assertFalse(glpsolSolves(free, members), "seed " + seed);
            for (String left : members.size() > 1 ? members : List.<String>of()) {
                assertTrue(
                        glpsolSolves(
                                free,
                                members.stream()
                                        .filter(member -> !member.equals(left))
                                        .toList()),
                        "seed " + seed + " without " + left);
            }
        }
    }

    /** A rule over four binaries, as text and as a test of their bits. */
    private record RandomRule(String text, IntPredicate holds) {
        static RandomRule of(Random random) {
            int[] at = random.ints(0, 4).distinct().limit(3).toArray();
            int side = random.nextInt(3);
            int value = random.nextInt(2);
            IntBinaryOperator bit = (bits, k) -> bits >> at[k] & 1;
            IntUnaryOperator two = bits -> bit.applyAsInt(bits, 1) + bit.applyAsInt(bits, 2);
            String sum = "b[" + at[1] + "] + b[" + at[2] + "]";
            return switch (random.nextInt(4)) {
                case 0 -> new RandomRule(sum + " >= " + (1 + value), bits -> two.applyAsInt(bits) >= 1 + value);
                case 1 ->
                    new RandomRule(
                            "b[" + at[0] + "] = " + value + " ==> " + sum + " = " + side,
                            bits -> bit.applyAsInt(bits, 0) != value || two.applyAsInt(bits) == side);
                case 2 ->
                    new RandomRule(
                            "abs(" + sum + " - 2 * b[" + at[0] + "]) >= 1",
                            bits -> two.applyAsInt(bits) != 2 * bit.applyAsInt(bits, 0));
                default ->
                    new RandomRule(
                            sum + " <= 0 or b[" + at[0] + "] = " + value,
                            bits -> two.applyAsInt(bits) == 0 || bit.applyAsInt(bits, 0) == value);
            };
        }
    }

    private static boolean canHold(Collection<RandomRule> rules) {
        return IntStream.range(0, 16).anyMatch(bits -> rules.stream().allMatch(rule -> rule.holds.test(bits)));
    }

    @Test
    void aConflictOfLogicIsIrreducibleAsItIsWritten() {
        int conflicts = 0;
        for (int seed = 0; conflicts < 40; seed++) {
            Random random = Seeds.random(seed);
            List<RandomRule> rules =
                    Stream.generate(() -> RandomRule.of(random)).limit(7).toList();
            if (canHold(rules)) {
                continue;
            }
            conflicts++;
            Iis iis = IisSearch.of(
                            Models.matrix("var b{0..3} binary;\n"
                                    + IntStream.range(0, 7)
                                            .mapToObj(k -> "c" + k + ": " + rules.get(k).text + ";\n")
                                            .collect(Collectors.joining())),
                            Deadline.never())
                    .iis();
            List<RandomRule> members = Stream.concat(
                            iis.members().rows().stream().mapToObj(iis.matrix().rows()::label),
                            iis.members().requirements().stream()
                                    .map(condition -> condition.origin().label()))
                    .map(name -> rules.get(name.charAt(1) - '0'))
                    .toList();
            assertFalse(canHold(members), "seed " + seed);
            assertEquals(
                    SolverStatus.INFEASIBLE,
                    QuickSolve.of(iis.asModel(), Deadline.never()).status(),
                    "seed " + seed);
            for (RandomRule left : members) {
                assertTrue(
                        canHold(members.stream().filter(rule -> rule != left).toList()),
                        "seed " + seed + " without " + left.text);
            }
        }
    }

    @Test
    void aSolversWrongWordOnAPartDoesNotShrinkTheConflict() {
        // HiGHS calls the two equations infeasible, although 4, 3, 2, 2 solves them.
        Matrix matrix = Models.matrix("""
                var x{0..3} integer >= 0, <= 1e10;
                c0: 0.5 * x[0] - 0.44 * x[2] + 4.1 * x[3] <= 1.796;
                c1: 18 * x[0] - 0.63 * x[1] - 6.4 * x[2] - 5.6 * x[3] = 46.11;
                c2: 0.72 * x[1] + 0.68 * x[2] + 6.8 * x[3] = 17.12;
                """);
        assertEquals(
                3, IisSearch.of(matrix, Deadline.never()).iis().members().rows().cardinality());
    }

    @Test
    void logicOverADefinedVariableKeepsItsDefinition() {
        Matrix matrix = Models.matrix("var x integer >= -2, <= 0; var d = abs(x); c: 2 < d <= 3; other: x <= 5;");
        Iis iis = IisSearch.of(matrix, Deadline.never()).iis();
        assertEquals(
                List.of("c", "d"),
                iis.members().requirements().stream()
                        .map(one -> one.origin().label())
                        .sorted()
                        .toList());
        assertEquals(
                SolverStatus.INFEASIBLE,
                QuickSolve.of(iis.asModel(), Deadline.never()).status());
    }

    @Test
    void aSearchWithoutTimeStillGivesAConflictAndSaysThatItMayBeLarger() {
        Iis iis = IisSearch.of(Models.matrix("var x integer; var y; a: 2 * x = 3; b: y >= 1;"), Deadline.in(0))
                .iis();
        assertEquals(Iis.Minimality.OUT_OF_TIME, iis.minimality());
        assertEquals(2, iis.asModel().rowCount());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {1..3, {'a','b'}}                         | x[1..3,{a,b}]
                    {{1,2,3,7,9,10}, {'Dak Lak'}}             | x[{1..3,7,9..10},'Dak Lak']
                    {(1,'a'), (2,'a'), (3,'b')}               | x[1..2,a], x[3,b]
                    {i in 1..9, j in 1..i}                    | some of x[1..9,1..9]
                    {{'a','b','c','d','e'}, {0.5}}            | x[{a,b,...,e},0.5]
                    """)
    void subscriptsAreFolded(String set, String folded) {
        Matrix matrix = Models.matrix("set S dimen 2 := " + set + "; var x{S}; r: sum{(i,j) in S} x[i,j] >= 0;");
        assertEquals(
                folded,
                Folding.asInLabels(matrix.members())
                        .of(
                                "x",
                                IntStream.range(0, matrix.columnCount())
                                        .mapToObj(matrix.columns()::subscripts)
                                        .toList()));
    }
}
