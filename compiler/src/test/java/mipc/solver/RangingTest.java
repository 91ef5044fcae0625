package mipc.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RangingTest {
    @TempDir
    Path folder;

    /** A bounded program around a point, with every kind of row and column. Random fractions make its optimum the only basis. */
    private static String program(Random random) {
        int columns = 3 + random.nextInt(5);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "Maximize\n z:" : "Minimize\n z:");
        double unit = random.nextInt(4) == 0 ? 1e-3 : 1;
        for (int k = 0; k < columns; k++) {
            text.append(String.format(Locale.ROOT, " %+.7f x(%d)", unit * (random.nextDouble() * 10 - 5), k));
        }
        text.append("\nSubject To\n");
        for (int row = 0; row < 2 + columns / 2; row++) {
            double activity = 0;
            text.append(" c(").append(row).append("):");
            for (int k = 0; k < columns; k++) {
                double value = (random.nextInt(8000) - 3000) / 1000.0;
                text.append(String.format(Locale.ROOT, " %+.3f x(%d)", value, k));
                activity += value;
            }
            int kind = random.nextInt(row == 0 ? 3 : 2);
            text.append(List.of(" <= ", " >= ", " = ").get(kind))
                    .append(String.format(
                            Locale.ROOT, "%.4f\n", activity + List.of(3, -3, 0).get(kind) * random.nextDouble()));
        }
        text.append("Bounds\n");
        for (int k = 0; k < columns; k++) {
            text.append(
                    k == 1 && random.nextBoolean()
                            ? " x(1) = 1\n"
                            : " -" + random.nextInt(3) + " <= x(" + k + ") <= " + (2 + random.nextInt(9)) + "\n");
        }
        return text + "End\n";
    }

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
            String program = program(random);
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
