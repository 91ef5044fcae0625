package mipc.language.ground;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.formats.emit.Format;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Readers;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
    @TempDir
    Path folder;

    /** Each case of the file is a model, a line of dashes, and its exact diagnostics. */
    @TestFactory
    Stream<DynamicTest> diagnosticsAreExact() {
        return Arrays.stream(Tools.read(Tools.resource("diagnostics.txt")).split("(?m)^=====\n"))
                .map(text -> text.split("(?m)^-----\n"))
                .map(parts -> dynamicTest(parts[0].strip(), () -> {
                    List<String> said = new ArrayList<>();
                    try {
                        Models.compile(parts[0], printed -> {}, warning -> said.add(warning.toString()));
                    } catch (Failure failure) {
                        said.add(failure.getMessage());
                    }
                    assertEquals(parts[1].strip(), String.join("\n", said));
                }));
    }

    @Test
    void aSparseReferenceOutsideItsDomainIsNothingAndNeedsNoCoefficient() {
        String model =
                "set A := {(1,2), (2,1)}; param c{A} := 5; var x{A} %s; r: sum{i in 1..2, j in 1..2} c[i,j] * x[i,j] >= 1;";
        Texts.assertHolds(
                Models.file(Models.matrix(model.formatted("sparse")), Format.LP), " r: + 5 x(1,2) + 5 x(2,1) >= 1\n");
        Texts.assertHolds(Models.error(model.formatted("")), "x[1,1] is outside");
    }

    @Test
    void extensionsReserveNoWord() {
        assertEquals(
                "6",
                Models.printed(
                        "param include := 1; param sparse := 2; param subsets{i in 1..3} := i; var x >= sparse; printf '%d', include + sparse + subsets[3];"));
        assertEquals(
                1, Models.matrix("var sparse; include: sparse >= 1;").rows().size());
    }

    @Test
    void subsetsAreMembersWhateverTheirOrder() {
        assertEquals("8 6 1 0; 2; 1; a; 1 2; 2 a; 1 a; 2", Models.printed("""
                set C := {2, 1, 'a'}; set R := subsets(C, 1..2); param n{S in R} := card(S);
                printf '%d %d %d %d;', card(subsets(C)), card(R), ({'a', 1} in R), (C in R);
                for {S in R} { printf{i in S} ' %s', i; printf ';'; }
                printf ' %d', n[C diff {1}];"""));
    }

    @Test
    void aFileIsIncludedOnceAndFromBesideTheModelFirst() {
        Tools.write(folder, "scheme.mod", "param mine := 7;");
        Tools.write(folder, "a.mod", "include \"scheme.mod\"; include 'b.mod';");
        Tools.write(folder, "b.mod", "include \"scheme.mod\"; printf 'got %d', mine;");
        Cli.ok("compile", folder.resolve("a.mod"), "-o", folder.resolve("a.mps"))
                .says("got 7");
        Tools.write(folder, "b.mod", "include 'a.mod';");
        Cli.run("compile", folder.resolve("a.mod")).exits(2).says("b.mod:1:", "includes itself");
    }

    @Test
    void aHugeDomainCostsOnlyWhatIsUsed() {
        String lp = Models.file(
                Models.matrix(
                        "param p{1..1e6, 1..1e6} default 2; var x{i in 1..1e6, j in 1..1e6: i != j} >= i; r{i in {9, 5}}: p[i,i] * x[i,1e6] >= 1;"),
                Format.LP);
        assertTrue(lp.contains("+ 0 x(5,1000000) + 0 x(9,1000000)") && lp.contains("9 <= x(9,1000000)"), lp);
        assertEquals("1 1e+12", Models.printed("set S := 1..1e12; printf '%d %g', (999999999999 in S), card(S);"));
    }

    @Test
    void largeButOrdinaryModelsWork() {
        String terms = IntStream.rangeClosed(1, 100_000)
                .mapToObj(k -> k + " * x[" + k + "]")
                .collect(Collectors.joining(" + "));
        assertEquals(
                100_000,
                Models.matrix("var x{1..100000}; r: " + terms + " >= 1;").nonzeros());
        assertEquals(
                "100000",
                Models.printed("param f{i in 0..100000} := if i = 0 then 0 else f[i-1] + 1; printf '%d', f[100000];"));
    }

    @Test
    void deepNestingIsRefused() {
        Texts.assertHolds(
                Models.error("param p := " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + ";"),
                "nested more than 10,000 deep");
    }

    @Test
    void randomNumbersFollowTheSeed() {
        Path model = Tools.write(
                folder, "m.mod", "var x{1..99}; r{i in 1..99: Uniform01() < 0.9}: Uniform(1, 2) * x[i] >= Normal01();");
        assertEquals(
                Cli.ok("compile", model, "--seed", 5, "-o", "-").out(),
                Cli.ok("compile", model, "--seed", 5, "-o", "-").out());
        assertNotEquals(
                Cli.ok("compile", model, "--seed", 5, "-o", "-").out(),
                Cli.ok("compile", model, "--seed", 6, "-o", "-").out());
    }

    @Test
    void dataComeFromSeveralFilesAndSettingsWin() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "set S; param a; param b symbolic; printf '<%d %d %s>', card(S), a, b; data; param a := 1;");
        Cli.ok(
                        "compile",
                        model,
                        Tools.write(folder, "1.dat", "set S := p q;"),
                        Tools.write(folder, "2.txt", "data; param a := 2; param b := no; end;"),
                        "-p",
                        "b=two words",
                        "-o",
                        folder.resolve("m.mps"))
                .says("<2 2 two words>");
        Cli.run("compile", model, "-p", "aa=1").exits(2).says("did you mean 'a'?");
    }

    @Test
    void aModelsOutputStaysOutOfFilesAndJson() {
        Path model = Tools.write(
                folder, "m.mod", "var x >= 1; minimize z: x; printf 'before'; solve; printf 'after' > '/dev/stdout';");
        Cli compiled = Cli.ok("compile", model, "-o", "-");
        assertTrue(compiled.out().startsWith("NAME")
                && compiled.err().contains("before")
                && !compiled.err().contains("after"));
        assertEquals(1, Cli.ok("solve", model, "--json").says("beforeafter").number("objective"));
    }

    @Test
    void tablesAreReadAsSavedAndWrittenAsGlpsolDoes() throws IOException {
        Files.write(
                folder.resolve("in.csv"),
                "Prices\r\n\r\nItem;cost\r\n\"é;\"\"x\"\"\";1,5\r\n7;2\r\n".getBytes(StandardCharsets.UTF_16));
        Path model = Tools.write(
                folder,
                "m.mod",
                "set S; param c{S}; param n{S}; table t IN 'CSV' 'in.csv': S <- [item], c ~ cost, n ~ RECNO; table u{s in S} OUT 'CSV' '"
                        + folder.resolve("out.csv") + "': s, c[s] / 4 ~ part, n[s] ~ n;");
        Cli.run("compile", model, "-o", "-").exits(2).says("outside the working directory");
        assertFalse(Files.exists(folder.resolve("out.csv")));
        Cli.ok("compile", model, "-o", "-", "--allow-write");
        assertEquals("s,part,n\n\"é;\"\"x\"\"\",0.375,1\n7,0.5,2\n", Tools.read(folder.resolve("out.csv")));
    }

    @Test
    void quotesMakeAStringUnlessNumbersAreQuotedToo() {
        Path model = Tools.write(
                folder, "m.mod", "set S; param p{S}; table t IN 'CSV' 'in.csv': S <- [k], p; printf '<%d>', (7 in S);");
        Tools.write(folder, "in.csv", "k,p\n\"7\",1\n");
        Cli.ok("compile", model, "-o", "-").says("<0>");
        Tools.write(folder, "in.csv", "\"k\",\"p\"\n\"7\",\"1\"\n");
        Cli.ok("compile", model, "-o", "-").says("<1>");
    }

    @Test
    void aModelCannotLeaveItsFolderThroughALinkAndWritesNothingWhenItFails() throws IOException {
        Path inside = Files.createDirectory(folder.resolve("inside"));
        Files.createSymbolicLink(inside.resolve("door"), folder);
        Tools.write(inside, "m.mod", "printf 'a' > 'kept.txt'; printf 'b' > 'door/escaped.txt';");
        Tools.exec(inside, Tools.mipc(List.of(), "compile", "m.mod", "-o", "-"))
                .exits(2)
                .says("outside the working directory");
        assertEquals(List.of("door", "m.mod"), Tools.names(inside));
        assertEquals(List.of("inside"), Tools.names(folder));
    }

    @ParameterizedTest
    @CsvSource({"blend", "batches"})
    void theExamplesHaveGlpsolsOptimum(String name) {
        Tools.need("glpsol");
        Tools.exec(Path.of("docs/examples"), "glpsol", "-m", name + ".mod", "-w", folder.resolve("w.txt"))
                .exits(0);
        Tools.assertClose(
                Readers.glpkObjective(folder.resolve("w.txt")),
                Cli.ok("solve", "docs/examples/" + name + ".mod", "--json").number("objective"),
                name);
    }

    @Test
    void theSeatingExampleSeatsEveryoneOnce() {
        String tables = Cli.ok("solve", "docs/examples/seating.mod")
                .out()
                .lines()
                .filter(line -> line.startsWith("table:"))
                .collect(Collectors.joining());
        assertEquals(
                "ABCDEFGHIJ",
                tables.replaceAll("[^A-Z]", "")
                        .chars()
                        .sorted()
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource({"2020-05-03 10:07, %Y-%M-%d %H:%M", "jan 2, %b %m", "20 2020, %y %Y"})
    void aTimeFormatMayNotStateOnePartTwice(String time, String format) {
        Texts.assertHolds(Models.error("printf '%s', str2time('" + time + "', '" + format + "');"), "appears twice");
    }

    @Test
    void aNegativeZeroDoesNotReachTheFile() {
        String model =
                "var x >= %1$s0, <= 4; var y = %1$s0; minimize z: x + %1$s0 * y + %1$s0; r: %1$s0 <= x + y <= 2;";
        for (Format format : Format.values()) {
            assertEquals(
                    Models.file(Models.matrix(model.formatted("")), format),
                    Models.file(Models.matrix(model.formatted("-")), format));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "param p within 1..2 := 1; var x <= p; maximize z: x; | is read as 'in' here",
                "var b logical; maximize z: b; c: 2 * b <= 3; | is read as 'binary' here"
            })
    void aWordThatGlpsolTakesForAnotherGetsAWarning(String model, String warning) {
        assertEquals(
                1,
                Cli.ok("solve", Tools.write(folder, "m.mod", model), "--json")
                        .says(warning)
                        .number("objective"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        set S dimen 2 within {i in 1..1e6, j in 1..1e6: i < j} := {(2,1)}; display S; | S holds (2,1), which is not in
        var x{i in 1..9000, j in 1..9000: i <= j}; r: x[1,1] + x[2,1] >= 0;           | x[2,1] is outside
        var x{i in 1..1e6, j in i..1e6}; r: x[1,1] + x[2,1] >= 0;                     | x[2,1] is outside
        param u{1..2}; var x{i in 1..2: u[i]}; r: x[2] >= 0; data; param u := 1 1;    | no value for u[2]
        set T; var x{T}; r: x[1] >= 0;                                                | no data for 'T'
        """)
    void aSetThatIsOnlyTestedStillKeepsOthersOut(String model, String message) {
        Texts.assertHolds(Models.error(model), message);
    }

    @Test
    void aRangeWithoutEndsHoldsEveryInteger() {
        assertEquals("1010", Models.printed("printf{v in {2, 2.5, 5, 6}} '%d', (v in -Infinity..5);"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"within-braces.mod", "in-braces.mod", "within-condition.mod"})
    void aProductThatIsOnlyTestedNeedsNoMemory(String model) {
        Tools.exec(folder, Tools.mipc(List.of("-Xmx32m"), "compile", Tools.fault(model)))
                .exits(0)
                .says("8,760 rows");
    }
}
