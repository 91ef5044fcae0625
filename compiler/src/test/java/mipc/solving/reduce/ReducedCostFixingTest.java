package mipc.solving.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.solving.cuts.CutLoop;
import mipc.solving.relax.DualBound;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class ReducedCostFixingTest {
    private static final int COLUMNS = 6;

    /** Integers with all kinds of bounds, under rows of which some have the side 0. */
    private static String model(Random random) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < COLUMNS; k++) {
            int lower = random.nextInt(5) == 0 ? random.nextInt(3) - 1 : 0;
            text.append("var x%d integer >= %d, <= %d;".formatted(k, lower, lower + 1 + random.nextInt(2)));
        }
        text.append(random.nextBoolean() ? "maximize" : "minimize").append(" z: 7");
        String unit = random.nextBoolean() ? "1" : "0.37";
        for (int k = 0; k < COLUMNS; k++) {
            text.append(" + %d * %s * x%d".formatted(random.nextInt(21) - 10, unit, k));
        }
        for (int row = 0; row < 4; row++) {
            text.append("; r").append(row).append(": 0");
            for (int k = 0; k < COLUMNS; k++) {
                text.append(
                        " + %d * x%d".formatted(k == row ? 2 : random.nextBoolean() ? 0 : random.nextInt(7) - 3, k));
            }
            text.append(random.nextBoolean() ? " <= " : " >= ").append(random.nextBoolean() ? 0 : random.nextInt(4));
        }
        return text + ";";
    }

    private static List<Verdict> solutions(Matrix matrix) {
        List<double[]> points = List.of(new double[0]);
        for (int k = 0; k < matrix.columns().size(); k++) {
            List<double[]> longer = new ArrayList<>();
            for (double[] point : points) {
                for (int value = (int) matrix.columns().lower(k);
                        value <= matrix.columns().upper(k);
                        value++) {
                    longer.add(DoubleStream.concat(Arrays.stream(point), DoubleStream.of(value))
                            .toArray());
                }
            }
            points = longer;
        }
        return points.stream()
                .map(point -> new Verifier(matrix).check(Solution.Point.exact(point, null), ToleranceLevel.ORDINARY))
                .filter(Verdict::isFeasible)
                .sorted(Comparator.comparingDouble(verdict -> matrix.objective().sign() * verdict.objective()))
                .toList();
    }

    @Test
    void theKnownSolutionAndEveryBetterOneAreLeftAndNothingNewIs() {
        Random random = Seeds.random(17);
        int dropped = 0;
        for (int trial = 0; trial < 250; trial++) {
            String text = model(random);
            Matrix matrix = Models.matrix(text);
            List<Verdict> all = solutions(matrix);
            if (all.isEmpty()) {
                continue;
            }
            Verdict known = all.get(random.nextInt(Math.min(all.size(), 6)));
            DualBound bound = CutLoop.run(matrix, List.of(), CutLoop.Aim.PLAIN, Deadline.never(), Monitor.SILENT)
                    .proof();
            Reduction reduction = ReducedCostFixing.of(matrix, bound, known.values(), known.objective());
            Matrix smaller = reduction.apply(matrix);
            dropped += matrix.columns().size() - smaller.columns().size();
            List<String> left = solutions(smaller).stream()
                    .map(each -> Arrays.toString(reduction.expand(each.values())))
                    .toList();
            for (Verdict each : all) {
                boolean better = matrix.objective().sign() * (each.objective() - known.objective()) < -1e-9;
                assertTrue(!(better || each == known) || left.contains(Arrays.toString(each.values())), text);
            }
            assertTrue(
                    all.stream()
                            .map(each -> Arrays.toString(each.values()))
                            .toList()
                            .containsAll(left),
                    text);
        }
        assertTrue(dropped > 100, "only " + dropped + " columns were dropped");
    }

    @Test
    void aColumnPaysForTheOneThatItNeeds() {
        Matrix matrix = Models.matrix(
                "var x binary; var z binary; var y binary; minimize c: 2 * x + 2 * z + 4 * y; r: z <= x;");
        Reduction reduction =
                ReducedCostFixing.of(matrix, new DualBound(0, new double[] {2, 2, 4}), new double[] {0, 0, 1}, 4);
        Matrix smaller = reduction.apply(matrix);
        assertEquals(
                List.of("x", "y"),
                List.of(smaller.columns().label(0), smaller.columns().label(1)));
        assertEquals(0, smaller.rows().size());
    }

    @Test
    void aCompletionHasTheBestOtherValuesOrNone() {
        Matrix matrix = Models.matrix(
                "var x binary; var f >= 0; var g >= 0; minimize c: f + 2 * g; r: f <= 3 * x; s: f + g = 5; t: g <= 4;");
        assertArrayEquals(
                new double[] {1, 3, 2}, Completion.of(matrix, new int[] {0}, new double[] {1}, Deadline.never()), 1e-9);
        assertNull(Completion.of(matrix, new int[] {0}, new double[] {0}, Deadline.never()));
    }
}
