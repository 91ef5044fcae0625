package mipc.matrix.linearise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.matrix.Matrix;
import mipc.testing.Cli;
import mipc.testing.Loaded;
import mipc.testing.Models;
import mipc.testing.Readers;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearisationTest {
    @TempDir
    Path folder;

    private Cli solve(String text, Object... more) {
        return Cli.run(Stream.concat(Stream.of("solve", Tools.write(folder, "m.mod", text), "--json"), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize z: abs(x - 3) + abs(y + x); c: y >= 1;                       | 4
            maximize z: min(x, 5 - x, y); c: y <= 9;                              | 2.5
            minimize z: <<1, 4; -2, 0, 3>> x + y; c: y >= max(x, 2);              | 0
            maximize z: x; c: max(abs(x), abs(y)) + (x less 1) <= 7;              | 4
            var d = abs(x - 2); var e = 3 * d; minimize z: e + y; c: x <= y - 5;  | 7
            minimize z: (if x > 5 then 2 * x - 10) - x;                           | -5
            """)
    void aConvexUseNeedsNeitherAnIntegerNorABound(String body, double optimum) {
        Cli answer = solve("var x; var y; " + body).exits(0);
        assertEquals(0, answer.number("binary") + answer.number("integer"));
        assertEquals(optimum, answer.number("objective"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var w = n - n;      | 3
            var w >= 0, <= 0;   | 3
            var w; fix w := 1.5; | 2
            """)
    void aVariableWithOneValueLeavesTheGapsOfAnInteger(String declaration, double optimum) {
        Cli answer = solve("var n integer >= 0, <= 9; " + declaration + " c: n + w < 4; maximize z: n;");
        assertEquals(optimum, answer.exits(0).number("objective"), 1e-9);
    }

    /** The presolve of HiGHS 1.12 loops on this unless the pieces of abs have bounds. */
    @Test
    void thePiecesOfAConvexTermHaveBoundsInAnIntegerProgram() {
        String model = "var n integer; b: abs(2 * n - 4) <= 2; c: n != 2; minimize z: abs(n + 1) + 3 * n;";
        Matrix matrix = Models.matrix(model);
        for (int column = matrix.ownColumns(); column < matrix.columns().size(); column++) {
            assertTrue(matrix.columns().upper(column) <= 4, matrix.columns().label(column));
        }
        assertEquals(5, solve(model, "--time-limit", 60).exits(0).number("objective"), 1e-9);
    }

    /** At x2 = -1 and x3 = 3, d is -15. The presolve of HiGHS 1.12 gives 1. */
    @Test
    void anOptimumThatPresolveCutsOffIsStillFound() {
        Cli answer = solve("""
                var x0 binary; var x1 binary; var x2 integer >= -1 <= 2; var x3 integer >= 0 <= 3;
                var d = x3 + 2 * x2 - 2 * abs(x1 + 2 * x3 + 1);
                c: (if d + 0.5 * x2 + 1 in {-2, 0} union interval[2, 3] then d + 2 * x1 else d) != -1;
                maximize z: x0 + 2 * x1 - x2 + 3 * x3;
                used: x0 + x1 + x2 + x3 <= 100;
                """);
        assertEquals(13, answer.exits(0).number("objective"), 1e-9);
    }

    @Test
    void aDefinitionThatIsUsedBothWaysHasOneRow() {
        Matrix matrix = Models.matrix("var x >= 1 <= 5; var d = abs(x); a: d <= 4; b: d + x >= 3;");
        assertEquals(3, matrix.rows().size());
    }

    @Test
    void anIndicatorIsOneRowWhoseBigMComesFromAnotherRow() {
        Matrix matrix = Models.matrix(
                "var b binary; var x >= 0; var y >= 2; room: x + y <= 42; c: b = 0 ==> x <= 5; maximize z: x;");
        assertEquals(
                "max 1*x; room: 1*x 1*y [-inf 42]; c.r[1]: -35*b 1*x [-inf 5]; b int [0 1]; y [2 +inf]",
                new Loaded(matrix, List.of()).algebra());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c: b = 1 ==> x[2] <= 5;                   | c cannot be stated as rows, since x[2] has no upper bound
            maximize z: abs(x[1] - y); c: x[1] <= 4;  | z cannot be stated as rows, since y has no upper bound
            c: b * (y - 1) <= x[1]; d: y <= 3;        | c cannot be stated as rows, since y has no lower bound
            var s in interval[0, 1] union interval[2, Infinity]; c: s >= y; | s cannot be stated as rows, since s has no upper bound
            c: y != 3; d: -9 <= y <= 9;               | c needs the strict comparison y < 3
            c: b = 1 <==> x[1] > 0; d: x[1] <= 9;     | c needs the strict comparison x[1] > 0
            var n integer >= 0 <= 5; c: n * y <= 1;   | c is non-linear: neither factor of (n) * (y) is binary
            c: b = 1 or not alldiff(x[1], x[2]);      | c needs alldiff(x[1], x[2]) to be false
            c: <<1, 2; 3, 4>> y <= 1;                 | 2 breakpoint(s) need 3 slope(s), and there are 2
            c: <<2, 1; 3, 4, 5>> y <= 1;              | the breakpoint 1 comes after 2
            c: x[1] * y <= 1;                         | '*' makes this expression non-linear
            c: y >= 0 complements x[1] >= 0;          | 'complements' makes this expression non-linear
            """)
    void whatRowsCannotStateIsRefusedWithItsCause(String body, String message) {
        String error = Models.error("var b binary; var x{1..2} >= 0; var y; " + body);
        Texts.assertHolds(error, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize z: x + 2 * y; c: max(x, y) >= 5;                                    | 5
            minimize z: x + y; c: x + y >= 1; d: x + y = 0 or 3 <= x + y <= 8;            | 3
            maximize z: x + y; c: (x <= 5 and y <= 1) or (x <= 2 and y <= 7);             | 9
            minimize z: y + (if x > 0 then 10); c: x + y >= 12; d: x <= 30;               | 10
            var n integer >= 0 <= 9; d: x = 2 * n; c: x != 0; minimize z: x;              | 2
                        var n integer >= -2 <= -1; c: n = -1 or x <= -1; minimize z: n;               | -1
                        var b binary; c: b = 1 ==> 2 <= x + y <= 8 else x + y = 0; maximize z: x - b; | 7
            var b binary; c: b = 1 ==> x <= 3; d: b = 0 ==> 5 >= x; maximize z: x + b;    | 5
            var b binary; c: x - y <= 10; d: b = 1 ==> 2 * y >= 2 * x; maximize z: x - y + 12 * b; | 12
                        c: x = 0 or 3 <= x <= 9; d: x + y >= 4; minimize z: 2 * y + (if x >= 3 then 9); | 8
            var s in {0} union interval[4, 9]; c: s + x >= 1; minimize z: s + 5 * x;      | 4
            var s in {1, 2.5, 7} union 10..12; c: s >= 2.6; minimize z: s;                | 7
            minimize z: <<10; 5, 1>> x + 3 * y; c: x + y = 30;                            | 70
            """)
    void boundsAndWholenessFollowFromTheOtherConstraints(String body, double optimum) {
        assertEquals(optimum, solve("var x >= 0; var y >= 0; " + body).exits(0).number("objective"), 1e-6);
    }

    private static final String MIXED = """
            var open{1..2} binary;
            var make{1..2} >= 0;
            var lot in {0} union interval[4, 9];
            minimize cost: sum{i in 1..2} (7 * open[i] + <<5; 3, i>> make[i]) + 2.5 * lot + abs(make[1] - make[2]) / 10;
            need: make[1] + make[2] + lot = 21;
            link{i in 1..2}: open[i] = 0 ==> make[i] = 0;
            cap: max(make[1], make[2]) <= 18;
            """;

    /** The first plant makes 17 for 7 + 15 + 12 + 1.7, and the smallest lot costs 10. */
    private static final double MIXED_OPTIMUM = 45.7;

    @Test
    void everySolverReadsEveryFormatAlike() {
        Tools.need("glpsol", "cbc");
        Readers.assertAllFind(MIXED_OPTIMUM, Tools.write(folder, "m.mod", MIXED));
    }

    @Test
    void additionsCountUnderWhatTheyServeAndStayOutOfResults() {
        Cli answer = solve(MIXED, "--results", folder.resolve("tables")).exits(0);
        assertEquals(Map.of("open[1]", 1.0, "make[1]", 17.0, "lot", 4.0), answer.field("values"));
        assertEquals(
                List.of("cap.csv", "link.csv", "lot.csv", "make.csv", "need.csv", "open.csv", "summary.csv"),
                Tools.names(folder.resolve("tables")));
        Texts.assertHolds(Tools.read(folder.resolve("tables/cap.csv")), "\n17,");
        Cli.ok("sizes", folder.resolve("m.mod"), "--families", "--csv")
                .says("link,,2,0,0,", "lot,,2,2,1,", "cap,,3,1,0,", "cost,,");
    }

    @Test
    void aChangeInAddedRowsIsOneInTheirConstraint() {
        Cli.ok(
                        "diff",
                        Tools.write(folder, "a.mod", MIXED),
                        Tools.write(folder, "b.mod", MIXED.replace("==> make[i] = 0", "==> make[i] <= 1")))
                .says("changed  link", "Unchanged: open, make, lot, need, cap, cost.");
    }

    @Test
    void aSolutionIsJudgedAsWrittenWhateverTheAddedColumnsHold() {
        Path model = Tools.write(folder, "m.mod", MIXED);
        Path good = Tools.write(folder, "good.sol", "open[1] 1\nmake[1] 17\nlot 4\n");
        assertEquals(
                MIXED_OPTIMUM,
                Cli.ok("verify", model, "--solution", good, "--json").number("objective"),
                1e-9);
        Cli.ok("solve", model, "--start", good).says("Start:     feasible, with the objective 45.7");
        Cli.run("verify", model, "--solution", Tools.write(folder, "bad.sol", "make[1] 19\nlot 2\n"))
                .exits(1)
                .says(
                        "link[1]: open[1] != 0 or make[1] = 0 does not hold  (",
                        "lot: lot = 0 or 4 <= lot <= 9 does not hold",
                        "cap: max(make[1], make[2]) <= 18 fails by 1");
    }

    /** The weights 5, 1, 4, 1, 3 stand in the order of ref, and each member is at most 1. */
    @ParameterizedTest
    @CsvSource({"1, 5", "-1, 6"})
    void suffixesMakeSpecialOrderedSets(int number, double optimum) {
        String common =
                "param w{i in 1..5} = if i = 1 then 5 else if i = 2 then 4 else if i = 3 then 3 else 1; suffix sosno integer IN; suffix ref IN;";
        String order = "(if i <= 3 then 2 * i else 2 * i - 5)";
        String goal = "maximize z: sum{i in 1..5} w[i] * x[i];";
        assertEquals(
                optimum,
                solve(common + "var x{i in 1..5} >= 0 <= 1, suffix sosno " + number + ", suffix ref " + order + ";"
                                + goal)
                        .number("objective"));
        assertEquals(
                optimum,
                solve(common + "var x{1..5} >= 0 <= 1;" + goal + "let{i in 1..5} x[i].sosno := " + number
                                + "; let{i in 1..5} x[i].ref := " + order + ";")
                        .number("objective"));
    }

    @Test
    void aConflictNamesTheConstraintAsWritten() {
        Cli.run(
                        "solve",
                        Tools.write(
                                folder,
                                "m.mod",
                                "var x >= 0 <= 9; var b binary; c: x >= 6; d: b = 1 ==> x <= 3 else x <= 5;"))
                .exits(1)
                .says("  d: (b != 1 or x <= 3) and (b = 1 or x <= 5)  (", "  c: x >= 6  (", "  binary b  (");
    }

    @Test
    void glpsolsPlaceRefusesAFormula() {
        Cli.run("glpsol", "-m", Tools.write(folder, "m.mod", "var x; minimize z: abs(x);"))
                .says("z is not linear as written");
    }
}
