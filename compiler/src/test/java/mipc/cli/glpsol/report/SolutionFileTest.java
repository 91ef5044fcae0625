package mipc.cli.glpsol.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.testing.Cli;
import mipc.testing.GlpkExamples;
import mipc.testing.RandomProgram;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each program has one optimal basis, so the files must be the real glpsol's but for rounding. */
class SolutionFileTest {
    private static final String MODEL = """
            var x >= 0, <= 10; var a_name_that_is_long integer >= 1; var held = 3; var neg <= -2; var any; var spare >= 0;
            first: x + a_name_that_is_long <= 12.5;
            maximize profit: x / 3 + a_name_that_is_long / 4 + held + neg - any - 2 * spare + 5;
            a_range_with_a_long_name{s in {'é b'}}: 1 <= any + held + spare <= 7e6;
            empty: 0 * x >= -1;
            minimize other: 1.2345678e-5 * x - 12345678 * any;
            end;
            """;

    private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+(e[+-]\\d+)?");

    @TempDir
    Path folder;

    private void compare(List<String> outputs, Object... problem) {
        Tools.need("glpsol");
        List<Object> ours = new ArrayList<>(List.of("glpsol"));
        ours.addAll(List.of(problem));
        List<Object> real = new ArrayList<>(ours);
        for (String flag : outputs) {
            real.addAll(List.of(flag, folder.resolve("real" + flag)));
            ours.addAll(List.of(flag, folder.resolve("ours" + flag)));
        }
        Tools.exec(folder, real.toArray()).exits(0);
        Cli.ok(ours.toArray());
        for (String flag : outputs) {
            List<String> expected =
                    Tools.read(folder.resolve("real" + flag)).lines().toList();
            List<String> actual =
                    Tools.read(folder.resolve("ours" + flag)).lines().toList();
            assertEquals(expected.size(), actual.size());
            for (int k = 0; k < expected.size(); k++) {
                assertAlike(expected.get(k), actual.get(k), flag.equals("-w"));
            }
        }
    }

    /** The errors of the last section are rounding, and so are the last digits of a number. In a table, those move nothing. */
    private static void assertAlike(String expected, String actual, boolean allDigits) {
        if (expected.contains(".err = ")) {
            assertTrue(
                    actual.matches(expected.substring(0, 22) + "\\d\\.\\d\\de[+-]\\d\\d on (row|column) \\d+"), actual);
            return;
        }
        assertEquals(
                NUMBER.matcher(expected).replaceAll("#").replace(" ", ""),
                NUMBER.matcher(actual).replaceAll("#").replace(" ", ""));
        assertTrue(allDigits || expected.length() == actual.length(), expected + "|\n" + actual + "|");
        for (Matcher wanted = NUMBER.matcher(expected), found = NUMBER.matcher(actual);
                wanted.find() && found.find(); ) {
            double value = Double.parseDouble(wanted.group());
            assertEquals(
                    value,
                    Double.parseDouble(found.group()),
                    (allDigits ? 1e-9 : 2e-5) * Math.max(1, Math.abs(value)),
                    expected + "\n" + actual);
            assertTrue(allDigits || wanted.end() == found.end(), expected + "\n" + actual);
        }
    }

    @Test
    void aModelsReportsAreGlpsols() {
        Path model = Tools.write(folder, "m.mod", MODEL);
        compare(List.of("-o", "-w"), "-m", model);
        compare(List.of("-o", "-w"), "-m", model, "--nomip");
        compare(
                List.of("-o", "-w"),
                "-m",
                Tools.write(folder, "m.mod", "var x >= 1; var y <= -1; var w; c: x - y + 0 * w <= 1; end;"));
        compare(
                List.of("-o", "-w", "--ranges"),
                "-m",
                Tools.write(folder, "m.mod", "var x >= 1, <= 2; maximize z: 3 * x; end;"));
    }

    @Test
    void theReportsOfGlpksOwnExampleAreGlpsols() {
        Path plan = Tools.installed(GlpkExamples.EXAMPLES + "/plan.mps");
        compare(List.of("-o", "-w", "--ranges"), "--mps", plan);
        // The ranges of an objective's own row end where all reduced costs reach 0 at once, so rounding picks the
        // limit.
        compare(List.of("-o", "-w"), "-m", plan.resolveSibling("plan.mod"));
    }

    @Test
    void theReportsOfSeededProgramsAreGlpsols() {
        Random random = new Random(15);
        for (int trial = 0; trial < 40; trial++) {
            compare(List.of("-o", "-w", "--ranges"), "--lp", Tools.write(folder, "a.lp", RandomProgram.text(random)));
        }
    }

    @Test
    void thereAreNoRangesWithoutAnOptimalBasis() {
        Path ranges = Tools.write(folder, "ranges.txt", "of an earlier run");
        Cli.ok("glpsol", "-m", Tools.write(folder, "m.mod", MODEL), "--ranges", ranges)
                .says("Cannot produce sensitivity analysis report for interior-point or MIP solution");
        Path model = Tools.write(folder, "m.mod", "var x >= 1; minimize z: x;");
        Cli.ok("glpsol", "-m", model, "--max", "--ranges", ranges).says("for non-optimal basic solution");
        Cli.ok(
                        "glpsol",
                        "-m",
                        model,
                        "-r",
                        Tools.write(folder, "m.sol", "s bas 1 1 f f 1\ni 1 b 1 0\nj 1 b 1 1\ne o f\n"),
                        "--ranges",
                        ranges)
                .says("without a valid basis");
        assertFalse(Files.exists(ranges));
    }
}
