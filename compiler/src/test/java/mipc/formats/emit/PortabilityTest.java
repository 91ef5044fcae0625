package mipc.formats.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import mipc.testing.Cli;
import mipc.testing.Readers;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each trap that makes solvers read different models, with an optimum that is plain to see. */
class PortabilityTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            maximising            | 12   | var x >= 0, <= 4; maximize z: 3 * x; c: x >= 1;
            a constant            | 9    | var x >= 2; minimize z: x + 7; c: x <= 5;
            a maximised constant  | -2   | var x <= 5; maximize z: x - 7; c: x >= 1;
            an unbounded integer  | 41   | var x integer >= 0; maximize z: x; c: x <= 41.5;
            a free integer        | -6   | var x integer; minimize z: x; c: x >= -6.5;
            only an upper integer | -9   | var x integer <= 3; minimize z: x; c: 2 * x >= -19;
            only a lower integer  | 8    | var x integer >= -3; maximize z: x; c: x <= 8.2;
            fractional bounds     | 3    | var x integer >= 0.5, <= 4.5; var y integer >= 0.5, <= 4.5; maximize z: x - y; c: x + y >= 0;
            a negative upper      | -2   | var x <= -2; maximize z: x; c: x >= -10;
            a fixed binary        | 1    | var x binary >= 1; var y binary <= 0; minimize z: x - y; c: x + y <= 2;
            ranges                | 8.5  | var x; var y; maximize z: x - y; a: 2 <= x <= 7; b: -0.25 >= y >= -1.5;
            second objectives     | 1    | var x >= 1; var y; minimize z: x; maximize other: y + 5; c: x <= 3;
            empty rows that hold  | 1    | var x >= 1; minimize z: x; a: x - x <= 3; b: 0 * x >= 0; c: x <= 2;
            no rows               | 4    | var x >= 4; minimize z: x;
            no columns            | 5    | minimize z: 5;
            no objective          | 0    | var x >= 4; c: x <= 9;
            repeated terms        | 6    | var x >= 0; minimize z: x + 2 * x; c: x + x - 0.5 * x >= 3;
            integers among others | 5.5  | var a <= 1.5; var b integer <= 2.5; var c <= 1; var d binary; maximize z: a + b + c + d; r: a + b + c + d >= 0;
            LP keywords           | 10   | var free >= 1; var st >= 2; var bin >= 3; var End >= 4; minimize Bounds: free + st + bin + End; general: st <= 9; Subject: bin <= 9;
            MPS keywords          | 10   | var NAME >= 1; var objsense >= 2; var BND >= 3; var MARKER >= 0; minimize ROWS: NAME + objsense + BND + MARKER; RHS: MARKER >= 4; RNG: 0 <= BND <= 7;
            names like numbers    | 10   | var inflow{1..2} >= 1; var nancy >= 3; var e1 >= 0; minimize Info: inflow[1] + inflow[2] + nancy + e1; nan{1..1}: e1 >= 5;
            odd members           | 12   | set S := {'a b', 'a_b', 'é', 'e', '1', 1, -1, '-1', 1.5, 'x[1]', '', '$a;:<=+^'}; var x{S} >= 0; minimize z: sum{s in S} x[s]; c{s in S}: x[s] >= 1;
            many terms            | 300  | var x{1..300} >= 0, <= 1; maximize z: sum{i in 1..300} x[i]; c: sum{i in 1..300} 0.123456789 * x[i] <= 1000;
            a huge bound          | 3    | var x >= -1e30, <= 1e30; maximize z: x; c: -1e25 <= x <= 3;
            """)
    void allSolversReadTheSameModel(String trap, double optimum, String model) {
        Tools.need("glpsol", "cbc");
        Readers.assertAllFind(optimum, Tools.write(folder, "m.mod", model));
    }

    @Test
    void longNamesStayUniqueAndLinesShort() {
        Tools.need("glpsol", "cbc");
        String name = "n".repeat(200);
        String model = "set S := setof{i in 1..5} ('" + "m".repeat(200) + "' & i); var " + name
                + "{S} >= 0; minimize z: sum{s in S} " + name + "[s];" + name + "r{s in S}: 1 <= " + name
                + "[s] + sum{t in S} 1.2345678901234567e-7 * " + name + "[t] <= 9;";
        Readers.assertAllFind(5 / (1 + 5 * 1.2345678901234567e-7), Tools.write(folder, "m.mod", model));
        assertTrue(Tools.read(folder.resolve("file.lp")).lines().allMatch(line -> line.length() <= 255));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp"})
    void anEmptyRowThatCannotHoldIsWrittenAndNamed(String file) {
        Tools.need("glpsol", "cbc");
        Cli.ok(
                        "compile",
                        Tools.write(
                                folder, "m.mod", "var x >= 0; minimize z: x; a: x <= 1; c{i in 1..2}: 0 * x >= i - 1;"),
                        "-o",
                        folder.resolve(file))
                .says("c[2] has no variables and cannot hold", "dropped 1 row");
        Tools.exec(folder, "glpsol", file.endsWith("lp") ? "--lp" : "--freemps", file)
                .says("NO PRIMAL FEASIBLE");
        Texts.assertHolds(Tools.exec(folder, "cbc", file, "solve").out().toLowerCase(Locale.ROOT), "infeasible");
    }

    @Test
    void solversReadGzipThatWasPackedInManyChunks() {
        Tools.need("glpsol", "cbc");
        Cli.ok(
                "compile",
                Tools.write(
                        folder,
                        "m.mod",
                        "var x{i in 1..40000} >= i mod 2; minimize z: sum{i in 1..40000} x[i]; c: x[2] >= 7;"),
                "-o",
                folder.resolve("m.mps.gz"));
        Tools.exec(folder, "glpsol", "m.mps.gz", "-w", "w.txt").exits(0);
        assertEquals(20007, Readers.glpkObjective(folder.resolve("w.txt")));
        Tools.exec(folder, "cbc", "m.mps.gz", "solve").says("objective value 20007");
    }
}
