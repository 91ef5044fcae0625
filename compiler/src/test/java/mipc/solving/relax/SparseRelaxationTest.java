package mipc.solving.relax;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.Optimality;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verifier;
import mipc.testing.Models;
import mipc.testing.Routings;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseRelaxationTest {
    private static SolverStatus solve(SparseRelaxation relaxation, DoubleConsumer told) {
        return relaxation.solve(SolverOptions.Method.AUTOMATIC, Deadline.never(), told);
    }

    /** The lazy columns have random ranks, so that the first core is a poor one, and mostly holds no solution. */
    @ParameterizedTest
    @CsvSource({
        "pq-plus,TE,22",
        "scf-plus2,TRA,32",
        "mtz-lifted,TC,40",
        "mcf,TRS,14",
        "cvrp-pq-plus,TC,18",
        "partition,TRA,22"
    })
    void everyBoundOnTheWayHoldsAndTheLastIsThatOfTheWholeMatrix(String model, InstanceFamily family, int customers) {
        Instance instance =
                model.startsWith("cvrp") ? family.generate(customers, 1, 8, 0, 4) : family.generate(customers, 1, 4);
        Compilation compilation = Routings.compile(model, instance, true);
        Matrix matrix = compilation.matrix();
        double whole;
        try (SolverSession session = SolverSession.of(matrix)) {
            assertEquals(SolverStatus.OPTIMAL, session.solve(Deadline.never()).status());
            whole = session.result().objective();
        }
        LazyColumns near = compilation.plugin().lazyColumns(matrix);
        LazyColumns random = new LazyColumns(
                near.columns(),
                Seeds.random(1).ints(near.columns().length, 0, 60).toArray());
        for (LazyColumns lazyColumns : List.of(near, random)) {
            List<Double> bounds = new ArrayList<>();
            try (SparseRelaxation relaxation = new SparseRelaxation(matrix, lazyColumns)) {
                double first = relaxation.bound().value();
                assertTrue(first > 0 && first <= whole, "before any solve: " + first);
                assertEquals(SolverStatus.OPTIMAL, solve(relaxation, bounds::add));
                Tools.assertClose(whole, relaxation.objective(), model);
                Tools.assertClose(whole, relaxation.bound().value(), model);
                assertTrue(bounds.stream().allMatch(bound -> bound <= whole + 1e-6), bounds.toString());
                Solution.Point point = Solution.Point.exact(relaxation.values(), relaxation.duals());
                assertTrue(new Verifier(matrix)
                        .check(point, ToleranceLevel.ORDINARY)
                        .isFeasible());
                assertTrue(Optimality.of(matrix, point).proved());
            }
            assertTrue(lazyColumns == near || bounds.stream().distinct().count() > 1, "the first core was enough");
        }
    }

    @Test
    void aMaximumKeepsItsSignAndItsSmallCosts() {
        Matrix matrix = Models.matrix(
                "var x{1..2} >= 0, <= 1; maximize z: 5 + 3e-8 * x[1] + 1e-8 * x[2]; c: x[1] + x[2] <= 1.5;");
        try (SparseRelaxation relaxation = new SparseRelaxation(matrix, LazyColumns.NONE)) {
            assertEquals(5 + 4e-8, relaxation.bound().value(), 1e-13);
            assertEquals(SolverStatus.OPTIMAL, solve(relaxation, bound -> {}));
            assertEquals(5 + 3.5e-8, relaxation.bound().value(), 1e-13);
            assertArrayEquals(new double[] {-2e-8, 0}, relaxation.bound().reducedCosts(), 1e-15);
        }
    }

    @Test
    void zerosSpreadOnlyThroughRowsThatLeaveNoChoice() {
        Matrix matrix = Models.matrix("""
                var x binary; var f >= 0; var g >= 0; var h >= 0; var free; var y >= 0;
                split: f - g - h = 0; link: f <= 5 * x; either: y + free <= x;
                """);
        boolean[] zero = {true, false, false, false, false, false};
        Forcing.spread(matrix, matrix.columns().bounds(false), zero);
        assertArrayEquals(new boolean[] {true, true, true, true, false, false}, zero);
    }
}
