package mipc.formats.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.formats.emit.spell.FileLayout;
import mipc.matrix.Matrix;
import mipc.testing.Cli;
import mipc.testing.Matrices;
import mipc.testing.Models;
import mipc.testing.RandomModel;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    @Test
    void theFieldsOfGlpsolsFilesAreNoPartOfAUsersContext() {
        FormatTemplate template = FormatTemplate.of(Source.of("t.vm", "#foreach($row in $rows)$row.state#end"));
        Matrix matrix = Models.matrix("var x; r: x <= 1;");
        assertTrue(assertThrows(Failure.class, () -> render(matrix, template)).is(Problem.TEMPLATE));
    }

    private static final String SMALL =
            "var x{1..2} binary; var y >= -1.5; maximize z: 3 * x[1] - y + 2; c \"(7)\" {i in 1..2}: -1 <= x[i] + i * y <= 4;";

    @TempDir
    Path folder;

    private static String render(Matrix matrix, FormatTemplate template) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new ModelFile(new FileLayout(matrix), template, Monitor.SILENT).write(out);
        return out.toString(UTF_8);
    }

    private Cli through(String template) {
        return Cli.run(
                "compile",
                Tools.write(folder, "m.mod", SMALL),
                "--template",
                Tools.write(folder, "t.vm", template),
                "-o",
                "-");
    }

    @Test
    void lpIsExactlyThis() {
        assertEquals("""
                \\ Model m
                Maximize
                 z: + 3 x(1) + 0 x(2) - 1 y
                  + 2 _.constant
                Subject To
                 c(1): + x(1) + y >= -1
                 c(2): + x(2) + 2 y >= -1
                 c(1).ub: + 1 x(1) + 1 y <= 4
                 c(2).ub: + 1 x(2) + 2 y <= 4
                Bounds
                 -1.5 <= y <= +inf
                 _.constant = 1
                Generals
                Binaries
                 x(1)
                 x(2)
                End
                """, Models.file(Models.matrix(SMALL), Format.LP));
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void loweredLoopsWriteWhatVelocityWrites(Format format) throws IOException {
        List<String> models = new ArrayList<>(List.of(
                SMALL,
                "minimize z: 1;",
                "var x{1..9000} integer; c{i in 1..9000}: i <= x[i] - (i mod 300) * x[1] <= 1e4 + i / 7;"));
        IntStream.range(0, 12).forEach(seed -> models.add(RandomModel.text(seed)));
        for (String model : models) {
            assertEquals(
                    render(
                            Models.matrix(model),
                            FormatTemplate.interpreted(format.template().source())),
                    render(Models.matrix(model), format.template()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#foreach($r in $rows)$r.index $r.family $r.label#foreach($t in $r.terms)#if($r.ranged && !$t.last)$t.columnIndex=$t.value,#{else}$r.name$t.column$r.name#end#end;#end",
                "#foreach($c in $columns)$foreach.count#if($c.cost > 0)$c.name#end#end",
                "#set($n = 0)#foreach($c in $columns)#set($n = $n + $c.cost)#if($c.cost)$n#end#end",
                "#foreach($c in $columns)#foreach($r in $rows)$c.name$r.name#end#foreach($e in $c.entries)$e.row#{else}none#end#end",
                "#foreach($c in $columns)  #if($maximize || $c.fixed)\n é ## comment\n  #end\n#end"
            })
    void usersLoopsMeanTheSameOnBothPaths(String text) throws IOException {
        Source source = Source.of("t.vm", text);
        String interpreted = render(Models.matrix(SMALL), FormatTemplate.interpreted(source));
        assertFalse(interpreted.isBlank());
        assertEquals(interpreted, render(Models.matrix(SMALL), FormatTemplate.of(source)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$name.getClass()",
                "$name.class.name",
                "$rows.class",
                "$rows.get(0).getClass().forName('java.lang.Runtime')",
                "$rows.clear()",
                "#evaluate('$name')",
                "#include('m.mod')",
                "#parse('t.vm')",
                "$nothing",
                "#if(",
                "$rows[9]"
            })
    void aTemplateReachesOnlyItsContext(String text) {
        through(text).exits(2).says("t.vm:1:", "the template fails");
    }

    @Test
    void usersTextIsNeverEvaluated() {
        Path model = Tools.write(folder, "m.mod", "var x; c '$name #set($a = 1)$a': x >= 1;");
        assertEquals(
                "$name #set($a = 1)$a",
                Cli.ok(
                                "compile",
                                model,
                                "--template",
                                Tools.write(folder, "t.vm", "#foreach($r in $rows)$r.label#end"),
                                "-o",
                                "-")
                        .out());
    }

    @Test
    void numbersRoundTripAndFixedMpsSaysWhenTheyDoNot() {
        Random random = Seeds.random(3);
        double[] values = DoubleStream.generate(() -> (1 + random.nextDouble()) * Math.pow(10, random.nextInt(22) - 8))
                .limit(300)
                .toArray();
        String model = "var x;"
                + IntStream.range(0, values.length)
                        .mapToObj(k -> "r" + k + ": " + new BigDecimal(values[k]) + " * x >= 1;")
                        .collect(Collectors.joining());
        assertArrayEquals(
                values,
                Models.file(Models.matrix(model), Format.LP)
                        .lines()
                        .filter(line -> line.startsWith(" r"))
                        .mapToDouble(line -> Double.parseDouble(line.split(" ")[3]))
                        .toArray());
        Cli.ok("compile", Tools.write(folder, "m.mod", "var x; c: x / 3 >= 1;"), "--format", "fixed-mps", "-o", "-")
                .says("0.3333333333333333 is written as .33333333333");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz"})
    void packedFilesHoldTheSameTextAndAreReadAgain(String extension) {
        Compression.write(folder.resolve("m.mod." + extension), SMALL);
        Cli.ok("compile", folder.resolve("m.mod." + extension), "-o", folder.resolve("m.lp." + extension));
        assertEquals(
                Models.file(Models.matrix(SMALL), Format.LP),
                TextFiles.read(folder.resolve("m.lp." + extension)).text());
        assertThrows(UncheckedIOException.class, () -> Tools.read(folder.resolve("m.lp." + extension)));
    }

    @Test
    void aFailingTemplateLeavesTheOlderFile() {
        Path old = Tools.write(folder, "old.txt", "precious");
        Cli.run(
                        "compile",
                        Tools.write(folder, "m.mod", SMALL),
                        "--template",
                        Tools.write(folder, "t.vm", "#foreach($r in $rows)$r.name#end$missing"),
                        "-o",
                        old)
                .exits(2);
        assertEquals("precious", Tools.read(old));
        assertEquals(List.of("m.mod", "old.txt", "t.vm"), Tools.names(folder));
    }

    @Test
    void aNameThatCplexTakesForAnExponentIsKeptWithAWarning() {
        Path model = Tools.write(folder, "e.mod", "var e9; var east; r: e9 + east >= 1;");
        Cli.ok("compile", model, "--format", "lp", "-o", "-").says("r: + e9", "CPLEX may read the name 'e9'");
        assertFalse(Cli.ok("compile", model, "-o", "-").err().contains("CPLEX"));
    }

    /** The row and the column of y are cut into several chunks, and the other rows come in runs with and without a right-hand side. */
    @ParameterizedTest
    @EnumSource(Format.class)
    void longItemsAndLongRunsAreWrittenAsVelocityWritesThem(Format format) throws IOException {
        Matrix matrix = Models.matrix(
                "var x{1..33000} integer, >= 0; var y; minimize z: y + x[20000];"
                        + " all: sum{j in 1..33000} (j mod 300) / 2 * x[j] <= 9; each{j in 1..33000}: x[j] - (j mod 3 + 1) * y <= j div 30000;");
        assertWrittenAsByVelocity(matrix, format);
    }

    /** The bounds vary within each block, and in the last two families the sense does too. */
    @ParameterizedTest
    @EnumSource(Format.class)
    void rowsOfOneSenseAreWrittenAsVelocityWritesThem(Format format) throws IOException {
        Matrix matrix = Models.matrix(
                "set N := 1..9000; var x{j in N} <= j mod 5; var y{j in N} >= j mod 5;"
                        + " e{j in N}: x[j] = j mod 3; l{j in N}: x[j] <= j mod 3 - 1; g{j in N}: y[j] >= j mod 3 - 1;"
                        + " a{j in N}: -1 <= y[j] <= j mod 4 - 1; b{j in N}: (if j mod 4 > 0 then j mod 4 else -Infinity) <= y[j] <= 3;");
        assertWrittenAsByVelocity(matrix, format);
    }

    /** Most names here are one digit on from the last, but not across a carry, a cut, a gap or another value. */
    @ParameterizedTest
    @EnumSource(Format.class)
    void itemsThatDifferByADigitAreWrittenAsVelocityWritesThem(Format format) throws IOException {
        Matrix matrix = Models.matrix(
                "set T := -3..120 union {122, 123.5, 124.5, 'a8', 'a9', 'b9', 'b:', '', 'x', 'y'} union setof{k in 1..12} 'n' & k;"
                        + " set S := {'s', '" + "w".repeat(84) + "'}; var x{S, T}; var y{T}; var z;"
                        + " a{s in S, t in T}: x[s,t] + (if t = 55 then 2 else 1) * y[t] - z >= 1; b{s in S}: sum{t in T: t <> 30} x[s,t] <= 9;"
                        + " c{t in T: t <> 44}: (if t = 66 then 3 else 1) * y[t] + x['s',t] <= 1;");
        Matrix fractional = matrix.withRows(List.of(Matrices.row("d", 0, 1, 0.5, 0.5, 0.5, 0.25)));
        for (Matrix each : List.of(matrix, fractional)) {
            assertWrittenAsByVelocity(each, format);
        }
    }

    private void assertWrittenAsByVelocity(Matrix matrix, Format format) throws IOException {
        assertEquals(
                render(matrix, FormatTemplate.interpreted(format.template().source())),
                render(matrix, format.template()));
    }
}
