package mipc.pipeline.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    @TempDir
    Path folder;

    private Cli solve(String model, Object... more) {
        return Cli.run(Stream.concat(Stream.of("solve", Tools.write(folder, "m.mod", model)), Arrays.stream(more))
                        .toArray())
                .exits(1);
    }

    @Test
    void aLongChainOfDefinitionsIsFoldedAndItsDatumIsRepaired() {
        Cli run = Cli.in("why", "solve grid.mod --conflict", folder.resolve("c.mps"))
                .exits(1)
                .says("c.mps: 7,722 rows", "it is irreducible");
        // The demands add up to 685 for each slice of the year, and the line delivers 95% of its rate.
        run.says(
                "These cannot hold together:",
                "meet[1..40,1..96], 3,840 rows: delivered[y,s] >= demand[y,s]",
                "wear[line]: whole[line] <= 600",
                "grid.mod:28",
                "lifetime['line'] = 600",
                "lifetime['line'] is 600 and must be at least 721.0527",
                "grid.mod:31");
        assertTrue(run.out().lines().count() <= 40, run.out());
    }

    @Test
    void theJsonHasEveryMemberAndDatum() {
        Map<?, ?> conflict = (Map<?, ?>) Cli.run("solve", Tools.fault("conflict-slow.mod"), "-p", "n=30", "--json")
                .exits(1)
                .field("conflict");
        assertEquals(true, conflict.get("irreducible"));
        assertEquals(
                List.of("supply constraint 30", "demand constraint 30"),
                ((List<?>) conflict.get("families"))
                        .stream()
                                .map(family -> (Map<?, ?>) family)
                                .map(family -> family.get("family") + " " + family.get("kind") + " "
                                        + ((List<?>) family.get("members")).size())
                                .toList());
        Cli run = solve("param most default 2; var x <= most; r: x >= 5;", "--json");
        Map<?, ?> small = (Map<?, ?>) run.field("conflict");
        String place = folder.resolve("m.mod") + ":1";
        assertEquals(
                List.of(Map.of(
                        "name",
                        "most",
                        "parameter",
                        "most",
                        "value",
                        2.0,
                        "origin",
                        "default",
                        "place",
                        place,
                        "feeds",
                        "limit")),
                small.get("parameters"));
        assertEquals(
                Map.of(
                        "least",
                        true,
                        "changes",
                        List.of(Map.of(
                                "name",
                                "most",
                                "kind",
                                "datum",
                                "value",
                                2.0,
                                "needed",
                                5.0,
                                "origin",
                                "default, " + place))),
                ((List<?>) small.get("repairs")).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    param a; param b := 2 * a + 1; var x >= 9; r: x <= b; data; param a := 1;                    | a is 1 and must be at least 4
                    param a; var x >= 0, <= 10; r: a * x >= 5; data; param a := 0.01;                           | a is 0.01 and must be at least 0.5
                    param a; var x >= 6; r: x <= 12 / a; data; param a := 30;                                   | a is 30 and must be at most 2
                    param a integer; var x >= 0, <= a; r: 2 * x >= 7; data; param a := 1;                       | a is 1 and must be at least 4
                    param a; var x integer >= 0; r: 2 * x >= 7; s: x <= a; data; param a := 3.5;                | a is 3.5 and must be at least 4
                    param a = 2; var x >= 5; r: x <= a;                                                         | a is 2 and must be at least 5
                    param a; var x; r: 3 * x = 1; s: x = a; data; param a := 2;                                 | a is 2 and must be at most 0.333333333333333
                    param a{1..3}; var x{i in 1..3} >= i; r{i in 1..3}: x[i] <= a[i]; data; param a default 0.5 := ; | the default of a is 0.5 and must be at least 3
                    param k; set K := 1..k; var y{K} binary; r: sum{i in K} y[i] >= 3; data; param k := 2;      | k is 2 and must be at least 3
                    param a; var x >= 0, <= 9; var b binary; r: b = 1 ==> x >= a else x <= 1; s: 2 <= x <= 5; data; param a := 8; | a is 8 and must be at most 5
                    param a; var x; var y; r: abs(x - y) <= a; s: x >= 7; t: y <= 2; data; param a := 1;        | a is 1 and must be at least 5
                    param a default 1; var x; r: x <= a; s: x >= 3; solve; let a := 100;                        | a is 1 and must be at least 3
                    param a default 9; var x >= 0; var y <= 3; r: x + y >= a; fix x := 2; solve;                | a is 9 and must be at most 5
                    """)
    void aRepairIsTheLeastChangeOfOneDatum(String model, String repair) {
        solve(model).says(repair);
    }

    @Test
    void aRepairThatTheModelWouldRefuseIsNotShown() {
        for (String rule : List.of("param a <= 2;", "param a; check a <= 2;")) {
            String out = solve(rule + " var x; r: x <= a; s: x >= 5; data; param a := 1;")
                    .says("a = 1", "the right-hand side of s is 5 and must be at most 1")
                    .out();
            assertFalse(out.contains("a is 1"), out);
        }
    }

    @Test
    void aRepairUnderWhichTheLogicCannotBeStatedIsPassedOver() {
        solve("""
                var x0 binary; var x1 binary; var x2 integer >= 1, <= 4; var x3;
                b3: abs(2 * x3 - 6) <= 4; c0: x3 + x1 <= -1; c1: alldiff(x2, x3 + 1, x0);
                param p default -3; e1: x2 + x3 >= p; e2: x0 + x1 = 2; used: x0 + x1 + x2 + x3 <= 100;
                """).says("These cannot hold together", "mipc found no change");
    }

    @Test
    void aValueThatWorksOnlyByItselfIsNotCalledTheLeast() {
        solve("param a; var x integer >= 0, <= 9; r: 5 * x = a; data; param a := 12;")
                .says("a is 12, and 10 would do");
    }

    @Test
    void randomDataKeepTheValuesThatTheyDrew() {
        Cli run = solve("param d{1..5} := round(Uniform(10, 90)); param cap default 1; var x{1..5};"
                + "r{i in 1..5}: x[i] >= d[i]; s: sum{i in 1..5} x[i] <= cap; printf '%d\\n', sum{i in 1..5} d[i];");
        run.says(
                "cap is 1 and must be at least " + run.out().lines().findFirst().orElseThrow());
    }

    @Test
    void twoMistakesGetTwoChangesAndAWrongUnitGetsAFactor() {
        String model =
                "set I; param lo{I}; param hi{I}; var x{I}; a{i in I}: x[i] >= lo[i]; b{i in I}: x[i] <= hi[i]; data; param: I: lo hi := ";
        solve(model + "p 1 5  q 70 6  r 2 7  s 3 0.1  t 1 8;")
                .says(
                        "These together give a solution",
                        "lo['q'] is 70, and 6 would do",
                        "hi['s'] is 0.1, and 3 would do");
        solve(
                        "param d{1..4}; var x{i in 1..4} >= d[i]; r: sum{i in 1..4} x[i] <= 20; s{i in 1..4}: x[i] <= 9; data; param d := 1 1000 2 2000 3 3000 4 4000;")
                .says("each value given for d must be multiplied by at most 0.002");
    }

    @Test
    void manyFamiliesAndParametersStillFitIntoFortyLines() {
        String chain = IntStream.range(0, 60)
                .mapToObj(k -> "param p%d default 1; var x%d{1..2}; r%d{i in 1..2}: x%d[i] >= x%d[i] + p%d;\n"
                        .formatted(k, k + 1, k, k + 1, k, k))
                .collect(Collectors.joining());
        String out = solve("var x0{1..2} >= 0;\n" + chain + "last: x60[1] + x60[2] <= 119;")
                .says("more that --json lists", "must be at most 0.5")
                .out();
        assertTrue(out.lines().count() <= 40, out);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "conflict-omits-rows.lp",
                "docs/examples/depots.mod docs/examples/depots.dat",
                "cvrp-scf fleet-cannot-pack.vrp"
            })
    void everySolverFindsTheWrittenConflictInfeasible(String input) {
        Tools.need("glpsol", "cbc");
        for (String name : List.of("c.lp", "c.mps")) {
            Path file = folder.resolve(name);
            Cli.in("why", "solve " + input, "--conflict", file).exits(1).says("Wrote " + file, "it is irreducible");
            Texts.assertHolds(Tools.read(file), "It is irreducible.");
            Texts.assertHolds(Tools.exec(folder, "cbc", file, "solve").out().toLowerCase(Locale.ROOT), "infeasible");
            Texts.assertHolds(
                    Tools.exec(folder, "glpsol", name.endsWith("lp") ? "--lp" : "--freemps", file)
                            .out(),
                    "HAS NO");
        }
    }

    @Test
    void aConflictIsWrittenOnlyForAnInfeasibleModelAndNeverOverAnInput() {
        Path model = Tools.write(folder, "m.mod", "var x; r: x >= 1;");
        Cli.ok("solve", model, "--conflict", folder.resolve("c.lp"))
                .says("is not written, since the model was not found infeasible");
        assertFalse(Files.exists(folder.resolve("c.lp")));
        Cli.run("solve", model, "--conflict", model).exits(2);
    }

    @Test
    void logicInAFileBringsTheRowsAndBoundsThatItsBigMsCameFrom() {
        String out = Cli.in("why", "solve conflict-omits-rows.lp")
                .exits(1)
                .says(
                        "i1: b != 1 or x >= 8",
                        "i2: b != 0 or x <= 1",
                        "lo: x >= 3",
                        "hi: x + y <= 6",
                        "bound y >= 0",
                        "the right-hand side of hi is 6 and must be at least 8")
                .out();
        assertFalse(out.contains("spare"), out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cvrp-scf", "cvrp-mtz", "cvrp-cut+capacity"})
    void aFleetThatCannotPackIsExplainedByItsDemands(String formulation) {
        Cli.in("why", "solve " + formulation + " fleet-cannot-pack.vrp")
                .exits(1)
                .says(
                        "The demands do not fit into 3 vehicles of capacity 6.",
                        "the number of vehicles is 3 and must be at least 4",
                        "the capacity Q is 6 and must be at least 7");
    }

    @Test
    void aSmallFleetAndMissingRoadsAreExplainedInTheirOwnTerms() {
        Cli.run("solve", "pq", "instances/tc20-1.vrp", "-Q", 3, "--vehicles", 5)
                .exits(1)
                .says(
                        "The 20 customers do not fit into 5 vehicles",
                        "Q is 3 and must be at least 4",
                        "vehicles is 5 and must be at least 7");
        Path spur = Tools.write(folder, "spur.csv", ",D,a,b,c\nD,0,1,1,inf\na,1,0,1,1\nb,1,1,0,inf\nc,inf,1,inf,0\n");
        Cli.run("solve", "pq", spur, "-Q", 3, "--depot", "D").exits(1).says("c has roads only to and from a");
        Path trap = Tools.write(folder, "trap.csv", ",D,a,b\nD,0,1,1\na,1,0,1\nb,inf,inf,0\n");
        Cli.run("solve", "pq", trap, "-Q", 3, "--depot", "D")
                .exits(1)
                .says("No roads lead from b back to the depot D.");
    }

    @Test
    void anUnboundedModelNamesWhatRunsAwayAndTheDeclarationThatLetsIt() {
        Cli.in("why", "solve no-lower-bound.mod")
                .exits(1)
                .says(
                        "stock[0..12] falls without end",
                        "its declaration gives it no lower bound: var stock{0..12}",
                        "no-lower-bound.mod:3");
        List<?> runaway = (List<?>) solve(
                        "var x integer >= 0; var w >= 0; var idle; maximize p: x - w / 10; r: x <= w; s: idle >= 1;",
                        "--json")
                .field("runaway");
        assertEquals(
                List.of("x up true", "w up false"),
                runaway.stream()
                        .map(one -> (Map<?, ?>) one)
                        .map(one -> one.get("family") + " " + one.get("direction") + " " + one.get("improves"))
                        .toList());
    }

    @Test
    void aScriptIsWarnedOfDualsOnlyWhenItReadsOne() {
        String loop =
                "param k default 1; var x{k..k} integer >= 0; minimize z: x[k]; r{i in k..k}: x[i] >= 1.5; solve; let k := 2; solve;";
        Cli.ok("solve", Tools.write(folder, "quiet.run", loop)).warnsOfNothing();
        Cli.ok("solve", Tools.write(folder, "reads.run", loop + " let k := 1; print 'price', r[1].dual;"))
                .says("price 0", "an integer program has no dual values");
    }

    @Test
    void anIntegerModelWarnsOfItsDualsUnlessItsIntegersAreFixed() {
        String warning = "an integer program has no dual values";
        Cli.in("why", "solve prices.mod").exits(0).says("0\n0\n0\n", warning, "--fixed-duals");
        Cli.in("why", "glpsol -m prices.mod").exits(0).says("0\n0\n0\n", warning);
        Cli.in("why", "solve prices.mod --fixed-duals --ranges --results", folder.resolve("r"))
                .exits(0)
                .says("18\n55\n55\n")
                .warnsOfNothing();
        // The base plant has room for 100 in the first hour.
        Texts.assertHolds(Tools.read(folder.resolve("r/meet.csv")), "1,75,75,,18,0,0,100");
        Path script =
                Tools.write(folder, "p.run", "option fixed_duals 1;\n" + Tools.read(Tools.fault("why/prices.mod")));
        Cli.ok("solve", script).says("18\n55\n55\n").warnsOfNothing();
    }
}
