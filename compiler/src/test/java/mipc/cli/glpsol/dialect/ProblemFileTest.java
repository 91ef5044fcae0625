package mipc.cli.glpsol.dialect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.GlpkExamples;
import mipc.testing.GlpkMatrix;
import mipc.testing.RandomModel;
import mipc.testing.Tools;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each file with the one that the real glpsol writes. glpsol reads both, so that only their meaning counts. */
class ProblemFileTest {
    private static final Map<String, String> READERS =
            Map.of("--wmps", "--mps", "--wfreemps", "--freemps", "--wlp", "--lp");
    private static final Pattern SUBSTITUTE = Pattern.compile("(?:C(?=\\d{7})|[xyzs]_)(\\d+)");

    private static final String AWKWARD = """
            set S := {'a b', 'x-y', 'é', 'it''s', '1', 2, 'p/q', 'q+r', -3, 1.5e-7, 'e[1]', 1e15, '', 'a:b'};
            var x{S} >= 0, <= 10; var inflow; var y integer >= 1, <= 7; var b binary; var held = 3; var neg <= -2;
            var low >= -4; var unused; var up integer >= 0; var any integer; var only >= 0; var bounded <= 1; var big >= 0, <= 1e25;
            var picked{{'a*'}} binary; var counted{{'a*'}} integer >= 1; var set_to{{'a*'}} = 2;
            var a_rather_long_name{1..12, 98..101} >= 1;
            first: x[2] + y + picked['a*'] + counted['a*'] + set_to['a*'] <= 100;
            maximize profit: sum{s in S} x[s] / 3 + y + b + 5 + neg - low - up + 0 * unused;
            r{s in S}: x[s] + inflow <= 9;
            span: 1 <= inflow + held + 2 <= 7;
            hollow: 2 <= 0 * unused <= 3;
            empty: 0 * unused >= -1;
            nothing: 0 = 0;
            minimize other{k in 1..2}: k * only + bounded + up + 3;
            wide{i in 1..12}: sum{j in 98..101} 1e-7 * j * a_rather_long_name[i,j] + 123456.789 * big >= -1e15;
            open: -Infinity <= any <= Infinity;
            half: -Infinity <= any + up <= 77;
            end;
            """;

    @TempDir
    Path scratch;

    /** Has both programs write all four files of a problem. */
    private static void compare(Path folder, Object... problem) {
        List<Object> ours = new ArrayList<>(List.of("glpsol", "--check"));
        ours.addAll(List.of(problem));
        List<Object> real = new ArrayList<>(ours);
        for (String flag : List.of("--wglp", "--wmps", "--wfreemps", "--wlp")) {
            real.addAll(List.of(flag, folder.resolve("real" + flag)));
            ours.addAll(List.of(flag, folder.resolve("ours" + flag)));
        }
        String size = Tools.exec(folder, real.toArray()).exits(0).out();
        Cli.ok(ours.toArray()).says(size.substring(size.indexOf("--- Problem")));
        GlpkMatrix realGlp = GlpkMatrix.read(folder.resolve("real--wglp"));
        GlpkMatrix ourGlp = GlpkMatrix.read(folder.resolve("ours--wglp"));
        realGlp.assertSame(ourGlp, 1e-13);
        READERS.forEach((writer, reader) -> {
            GlpkMatrix written = reread(folder, reader, "ours" + writer, ourGlp);
            // glpsol has 12 characters for a number in either MPS.
            reread(folder, reader, "real" + writer, realGlp).assertSame(written, writer.equals("--wlp") ? 1e-13 : 1e-6);
            List<String> found = outline(written.columnNames().stream()
                    .filter(name -> !name.startsWith("~r_"))
                    .toList());
            assertEquals(
                    outline(ourGlp.columnNames()).stream()
                            .filter(name -> !name.equals("only") || found.contains(name))
                            .toList(),
                    found,
                    "one order of columns");
            if (!writer.equals("--wlp")) {
                assertEquals(
                        upToColumns(folder.resolve("real" + writer)), upToColumns(folder.resolve("ours" + writer)));
            }
        });
    }

    /** A substitute name holds the number of its column, which is not the same in both programs. */
    private static GlpkMatrix reread(Path folder, String reader, String file, GlpkMatrix named) {
        List<String> names = named.columnNames();
        return GlpkMatrix.of(folder, folder, reader, file).renamed(name -> {
            Matcher substitute = SUBSTITUTE.matcher(name);
            return substitute.matches() && !names.contains(name)
                    ? "*" + name.charAt(0) + names.get(Integer.parseInt(substitute.group(1)) - 1)
                    : name;
        });
    }

    private static List<String> outline(List<String> names) {
        return names.stream().map(name -> name.replaceAll("^\\*.|\\W|_", "")).toList();
    }

    /** glpsol drops the free rows of an MPS file that it reads, so those are compared as text, with the heading. */
    private static List<String> upToColumns(Path mps) {
        return Tools.read(mps)
                .lines()
                .takeWhile(line -> !line.equals("COLUMNS"))
                .map(String::stripTrailing)
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> glpkExamplesGiveGlpsolsFiles() throws IOException {
        // The first five take long to read back, pbn has no data of its own, and the last two only print.
        return GlpkExamples.models().stream()
                .filter(model ->
                        !model.getFileName().toString().matches("(huge|tas|tiling|numbrix|shikaku|pbn|cal|graph).mod"))
                .map(model -> dynamicTest(
                        model.getFileName().toString(),
                        () -> compare(GlpkExamples.folderFor(model, scratch), "-m", model)));
    }

    @Test
    void seededModelsGiveGlpsolsFiles() {
        Tools.need("glpsol");
        for (long seed = 0; seed < 40; seed++) {
            compare(scratch, "-m", Tools.write(scratch, "m" + seed + ".mod", RandomModel.text(seed)));
        }
    }

    @Test
    void awkwardNamesRowsAndBoundsAreAsGlpsolHasThem() {
        Tools.need("glpsol");
        Path model = Tools.write(scratch, "an-awkward.model.txt", AWKWARD);
        compare(scratch, "-m", model);
        compare(scratch, "--min", "--math", model, "--name", "my_plan");
        compare(scratch, "-m", Tools.write(scratch, "none.mod", "var x >= 0; var y; c: x + y >= 1; end;"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--mps plan.mps",
                "--mps samp1.mps",
                "--mps alloy.mps",
                "--mps murtagh.mps --max",
                "--lp plan.lp",
                "--cpxlp wolfra6d.lp",
                "--mincost sample.min",
                "--maxflow sample.max"
            })
    void aFileIsConvertedAsGlpsolConvertsIt(String line) {
        Tools.need("glpsol");
        Object[] words = line.split(" ");
        words[1] = Tools.installed(GlpkExamples.EXAMPLES + "/" + words[1]).toString();
        compare(scratch, words);
        compare(scratch, "--glp", Tools.write(scratch, "p.glp", Tools.read(scratch.resolve("real--wglp"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "param p; end;",
                "c: 0 <= 1; end;",
                "var x >= 0; minimize z: x; end;",
                "var x; c: 3 <= x <= 2; end;",
                "var x binary; var y <= 4; maximize z: x - 2 * y + 1; c: 1 <= x + y <= 2; end;"
            })
    void theTextOfASmallProblemIsGlpsols(String text) {
        Tools.need("glpsol");
        Path model = Tools.write(scratch, "m.mod", text);
        for (String flag : List.of("--wlp", "--wglp")) {
            Tools.exec(scratch, "glpsol", "--check", "-m", model, flag, "real").exits(0);
            Cli.ok("glpsol", "--check", "-m", model, flag, scratch.resolve("ours"));
            assertEquals(
                    Tools.read(scratch.resolve("real")),
                    Tools.read(scratch.resolve("ours")).replace("obj: + 0", "obj: 0"));
        }
    }

    @Test
    void aBlankInANameOfFixedMpsIsDroppedAsGlpsolDropsIt() {
        Tools.need("glpsol");
        compare(scratch, "--mps", Tools.write(scratch, "blanks.mps", """
                NAME          BLANKS
                ROWS
                 N  MY COST
                 G  A ROW
                COLUMNS
                    X  ONE    MY COST   1              A ROW     1
                RHS
                    R S       A ROW     2
                BOUNDS
                 UP B S       X  ONE    5
                ENDATA
                """));
    }

    @Test
    void aNameIsCutAt255BytesAndAModelIsWrittenAlikeInManyChunks() {
        Tools.need("glpsol");
        String member = "'" + "m".repeat(90) + "'";
        compare(scratch, "-m", Tools.write(scratch, "m.mod", """
                set L := {%s}; var x{1..700, L, L, L} >= 0; var y{1..100, 1..200} binary;
                long{i in 1..700, a in L}: x[i,a,a,a] + y[1,1] >= i;
                minimize z: sum{i in 1..100, j in 1..200} j * y[i,j];
                c{i in 2..100, j in 1..200}: y[i,j] - y[i-1,j] <= 0; end;
                """.formatted(member)));
    }
}
