package mipc.solving.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.testing.Cli;
import mipc.testing.Loaded;
import mipc.testing.RandomProgram;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SensitivityAnalysisTest {
    @TempDir
    Path folder;

    private static double figure(String line, int from) {
        String cell = line.substring(from, from + 14).strip();
        return cell.endsWith("Inf") ? Double.NaN : cell.equals(".") ? 0 : Double.parseDouble(cell);
    }

    private double ours(String family, int index, String heading) {
        List<String> lines = Tools.read(folder.resolve(family + ".csv")).lines().toList();
        String cell = lines.get(index + 1)
                .split(",", -1)[List.of(lines.get(0).split(",")).indexOf(heading)];
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    private static void assertAgrees(double expected, double actual, String what) {
        assertEquals(expected, actual, Double.isNaN(expected) ? 0 : 1e-5 * Math.max(1, Math.abs(expected)), what);
    }

    @Test
    void theRangesAndDualsAreThoseOfGlpsol() {
        Tools.need("glpsol", "cbc");
        Random random = new Random(14);
        for (int trial = 0; trial < 30; trial++) {
            String program = RandomProgram.text(random);
            Path file = Tools.write(folder, "a.lp", program);
            Tools.exec(folder, "glpsol", "--lp", file, "--ranges", "ranges.txt").exits(0);
            Cli.ok(
                    "solve",
                    file,
                    "--solver",
                    List.of("embedded", "cbc", "glpk").get(trial % 3),
                    "--results",
                    folder,
                    "--ranges");
            List<String> report =
                    Tools.read(folder.resolve("ranges.txt")).lines().toList();
            int compared = 0;
            for (int at = 0; at < report.size(); at++) {
                Matcher item = Pattern.compile(" *\\d+ ([cx])\\((\\d+)\\) +(\\w\\w) .*")
                        .matcher(report.get(at));
                if (item.matches()) {
                    compare(item, report.get(at), report.get(at + 1), program);
                    compared++;
                }
            }
            assertTrue(compared >= 6, program);
        }
    }

    @Test
    void theEndsOfOneVariableAreThoseAmongAllRanges() {
        Random random = new Random(15);
        for (int trial = 0; trial < 30; trial++) {
            Matrix matrix = Loaded.of(RandomProgram.text(random)).matrix();
            Solution.Point origin = Solution.Point.exact(new double[matrix.columnCount()], null);
            try (SensitivityAnalysis analysis = SensitivityAnalysis.from(matrix, origin, Deadline.never())) {
                Ranging all = analysis.ranges(Deadline.never());
                for (int column = 0; column < matrix.columnCount(); column++) {
                    List<SensitivityAnalysis.BreakPoint> ends = analysis.ends(matrix.rowCount() + column);
                    assertEquals(all.costLower()[column], ends.get(0).cost(), 1e-7);
                    assertEquals(all.costUpper()[column], ends.get(1).cost(), 1e-7);
                }
                for (int row = 0; row < matrix.rowCount(); row++) {
                    if (!analysis.vertex().duals().basicRows().get(row)) {
                        assertEquals(
                                all.rhsLower()[row], analysis.ends(row).get(0).activity(), 1e-7);
                        assertEquals(
                                all.rhsUpper()[row], analysis.ends(row).get(1).activity(), 1e-7);
                    }
                }
            }
        }
    }

    @Test
    void withoutRowsACostMayMoveUpToZero() {
        Cli.ok(
                "solve",
                Tools.write(folder, "m.mod", "var x >= 1, <= 2; maximize z: 3 * x;"),
                "--results",
                folder,
                "--ranges");
        assertEquals(
                "value,lower,upper,dual,cost,cost_lower,cost_upper\n2,1,2,3,3,0,\n",
                Tools.read(folder.resolve("x.csv")));
    }

    /** For a row with slack glpsol reports something else than the range of its side, which ends at its activity. */
    private void compare(Matcher item, String upper, String lower, String program) {
        String family = item.group(1);
        int index = Integer.parseInt(item.group(2));
        String what = upper + "\n" + lower + "\n" + program;
        assertAgrees(figure(lower, 36), ours(family, index, "dual"), what);
        if (family.equals("x")) {
            assertAgrees(figure(upper, 79), ours(family, index, "cost_lower"), what);
            assertAgrees(figure(lower, 79), ours(family, index, "cost_upper"), what);
            return;
        }
        boolean basic = item.group(3).equals("BS");
        boolean atMost = Double.isNaN(figure(upper, 50));
        assertAgrees(
                !basic ? figure(upper, 65) : atMost ? figure(upper, 22) : Double.NaN,
                ours(family, index, "rhs_lower"),
                what);
        assertAgrees(
                !basic ? figure(lower, 65) : atMost ? Double.NaN : figure(upper, 22),
                ours(family, index, "rhs_upper"),
                what);
    }
}
