package mipc.matrix.linearise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import mipc.base.source.Failure;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.solving.session.SolverSession;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import mipc.testing.Models;
import mipc.testing.RandomLogic;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class LinearisationProperties {
    private static final int TRIES = 250;
    private static final int POINTS = 6;

    @Property(tries = TRIES, seed = "16", shrinking = ShrinkingMode.OFF)
    void anIntegerModelHasTheSolutionsAndTheOptimumOfEnumeration(@ForAll long seed) {
        RandomLogic model = new RandomLogic(seed, false);
        Matrix matrix = Models.matrix(model.text());
        double sign = model.maximize() ? -1 : 1;
        OptionalDouble best = model.points().stream()
                .filter(model::holds)
                .mapToDouble(point -> sign * model.objective(point))
                .min();
        assertSolves(model, matrix, best.isPresent() ? sign * best.getAsDouble() : Double.NaN, "the whole model");
        assertPoints(model, matrix, seed);
    }

    @Property(tries = TRIES, seed = "17", shrinking = ShrinkingMode.OFF)
    void withAContinuousVariableItIsTheSameOrRefusedAsStrict(@ForAll long seed) {
        RandomLogic model = new RandomLogic(seed, true);
        Matrix matrix = null;
        try {
            matrix = Models.matrix(model.text());
        } catch (Failure failure) {
            assertTrue(failure.is(LinearisationProblem.STRICT), model.text() + failure.getMessage());
        }
        boolean compiled = matrix != null;
        Statistics.label("compiled")
                .collect(compiled)
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
        if (compiled) {
            assertPoints(model, matrix, seed);
        }
    }

    /** The verifier is held to every point, and the rows to some, at which the solver must find the added columns. */
    private static void assertPoints(RandomLogic model, Matrix matrix, long seed) {
        List<double[]> points = new ArrayList<>(model.points());
        Collections.shuffle(points, new Random(seed));
        for (int k = 0; k < points.size(); k++) {
            double[] point = points.get(k);
            String where = Arrays.toString(point);
            double[] values = Arrays.copyOf(point, matrix.columns().size());
            if (!model.text().contains("var d")) {
                Verdict verdict = new Verifier(matrix)
                        .checkAsWritten(Solution.Point.exact(values, null), ToleranceLevel.ORDINARY, Double.NaN);
                assertEquals(model.holds(point), verdict.isFeasible(), model.text() + where);
                assertEquals(model.objective(point), verdict.objective(), 1e-9, model.text() + where);
            }
            if (k < POINTS) {
                double[] lower = matrix.columns().bounds(false);
                double[] upper = matrix.columns().bounds(true);
                System.arraycopy(point, 0, lower, 0, point.length);
                System.arraycopy(point, 0, upper, 0, point.length);
                assertSolves(
                        model,
                        matrix.withBounds(lower, upper),
                        model.holds(point) ? model.objective(point) : Double.NaN,
                        where);
            }
        }
    }

    private static void assertSolves(RandomLogic model, Matrix matrix, double optimum, String where) {
        assertEquals(optimum, optimum(matrix), 1e-4, model.text() + where);
    }

    private static double optimum(Matrix matrix) {
        try (SolverSession session = SolverSession.of(matrix)) {
            session.set("mip_rel_gap", "0");
            session.set("presolve", "off");
            double[] values = session.solve(Deadline.never()).incumbent();
            return values != null
                    ? new Verifier(matrix)
                            .check(Solution.Point.exact(values, null), ToleranceLevel.ORDINARY)
                            .objective()
                    : Double.NaN;
        }
    }
}
