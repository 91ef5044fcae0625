package mipc.solving.columns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import org.junit.jupiter.api.Test;

/** Cutting stock, which has nothing to do with routes. The optimum 452.25 is from chapter 13 of Chvátal (1983), Linear Programming. */
class ColumnLoopTest {

    private static final int[] WIDTHS = {45, 36, 31, 14};
    private static final int[] ORDERS = {97, 610, 395, 211};

    private record Cutting(List<Integer> pieces) implements MasterColumn {
        @Override
        public double cost() {
            return 1;
        }
    }

    private record Wanted(int piece, double lower, double upper) implements MasterRow<Cutting> {
        @Override
        public double coefficient(Cutting cutting) {
            return cutting.pieces.get(piece);
        }
    }

    /** Its quick search knows only patterns of one width. It gives up after so many searches. */
    private static final class Patterns implements Pricer<Cutting, Wanted> {
        private int searches;

        Patterns(int searches) {
            this.searches = searches;
        }

        @Override
        public int stages() {
            return 2;
        }

        @Override
        public double mostColumns() {
            return Arrays.stream(ORDERS).sum();
        }

        @Override
        public PricedColumns<Cutting> price(DualPoint<Wanted> duals, int stage, Deadline deadline) {
            ToDoubleFunction<Cutting> reduced = cutting -> 1
                    - IntStream.range(0, duals.rows().size())
                            .mapToDouble(
                                    k -> duals.values()[k] * duals.rows().get(k).coefficient(cutting))
                            .sum();
            Cutting best = IntStream.range(1, 1 << 12)
                    .mapToObj(code -> new Cutting(List.of(code & 7, code >> 3 & 7, code >> 6 & 7, code >> 9)))
                    .filter(cutting -> IntStream.range(0, 4)
                                    .map(k -> WIDTHS[k] * cutting.pieces.get(k))
                                    .sum()
                            <= 100)
                    .filter(cutting -> stage == 1 || Collections.frequency(cutting.pieces, 0) == 3)
                    .min(Comparator.comparingDouble(reduced))
                    .orElseThrow();
            return searches-- <= 0
                    ? null
                    : new PricedColumns<>(List.of(best), Math.min(0, reduced.applyAsDouble(best)), stage == 1);
        }
    }

    /** The penalty is too low at first, so that it pays to miss the orders. */
    private static RestrictedMaster<Cutting, Wanted> master() {
        RestrictedMaster<Cutting, Wanted> master = new RestrictedMaster<>(1.0 / 64, 0.01);
        master.addRows(IntStream.range(0, 4)
                .mapToObj(k -> new Wanted(k, ORDERS[k], Double.POSITIVE_INFINITY))
                .toList());
        return master;
    }

    private static ColumnLoop.PricingResult<Cutting, Wanted> run(
            RestrictedMaster<Cutting, Wanted> master, int searches, double cutoff) {
        return ColumnLoop.run(master, new Patterns(searches), cutoff, Deadline.never(), bound -> {});
    }

    @Test
    void itEndsAtTheOptimumOfAllColumnsAndGoesOnAfterChanges() {
        try (RestrictedMaster<Cutting, Wanted> master = master()) {
            ColumnLoop.PricingResult<Cutting, Wanted> result = run(master, 1000, Double.POSITIVE_INFINITY);
            assertEquals(452.25, result.optimum().objective(), 1e-6);
            assertEquals(452.25, result.bound(), 1e-6);
            master.retainColumns(cutting -> false);
            master.addRows(List.of(new Wanted(0, 1, Double.POSITIVE_INFINITY)));
            assertEquals(452.25, run(master, 1000, Double.POSITIVE_INFINITY).bound(), 1e-6);
            master.removeSlackRows(row -> row.lower == 1);
            assertEquals(4, master.rows().size());
        }
    }

    @Test
    void theBoundHoldsWhereverPricingGivesUp() {
        int bounded = 0;
        for (int searches = 0; searches < 40; searches++) {
            try (RestrictedMaster<Cutting, Wanted> master = master()) {
                ColumnLoop.PricingResult<Cutting, Wanted> result = run(master, searches, Double.POSITIVE_INFINITY);
                assertTrue(result.bound() <= 452.25 + 1e-6);
                bounded += result.optimum() == null && result.bound() > 0 ? 1 : 0;
            }
        }
        assertTrue(bounded > 0);
    }

    @Test
    void rowsThatContradictEachOtherDriveTheBoundPastAnyCutoff() {
        try (RestrictedMaster<Cutting, Wanted> master = master()) {
            master.addRows(List.of(new Wanted(0, Double.NEGATIVE_INFINITY, 96)));
            ColumnLoop.PricingResult<Cutting, Wanted> result = run(master, 1000, 5000);
            assertNull(result.optimum());
            assertTrue(result.bound() > 5000);
        }
    }
}
