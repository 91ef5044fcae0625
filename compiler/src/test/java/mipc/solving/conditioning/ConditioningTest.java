package mipc.solving.conditioning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioning.LinearForm;
import mipc.solving.conditioning.Conditioning.ObjectiveUse;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verifier;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class ConditioningTest {
    private static Conditioned forSolver(String model) {
        return Conditioning.forSolver(Models.matrix(model), ObjectiveUse.FREE);
    }

    private static boolean holds(Matrix matrix, double... values) {
        return new Verifier(matrix)
                .check(Solution.Point.exact(values, null), ToleranceLevel.STRICT)
                .isFeasible();
    }

    @Test
    void anOrdinaryModelIsGivenAsItIs() {
        assertFalse(forSolver("var x integer >= 0, <= 5000; maximize z: 2.5 * x + 7; c: 0.3 * x <= 900;")
                .isChanged());
    }

    @Test
    void aLooseBoundIsLeftOutAndABudgetIsNot() {
        Conditioned given =
                forSolver("var n integer >= 0, <= 1e9; var x >= 0, <= 5e7; maximize z: n + x; c: n - x <= 3;");
        assertArrayEquals(
                new double[] {Double.POSITIVE_INFINITY, 5e7},
                given.matrix().columns().bounds(true));
        assertTrue(given.isRelaxation());
    }

    @Test
    void aBigMShrinksAndTheSolutionsStayTheSame() {
        Conditioned given = forSolver("var x >= 0; var y binary; minimize z: y - x; a: x <= 900; b: x <= 1e16 * y;");
        assertTrue(Magnitudes.of(given.matrix()).areOrdinary());
        assertFalse(given.isRelaxation());
        assertTrue(holds(given.matrix(), 900, 1) && holds(given.matrix(), 0, 0) && !holds(given.matrix(), 1, 0));
    }

    @Test
    void aFixedColumnLeavesTheDigitsThatWereTyped() {
        Matrix fixed = Conditioning.withoutFixedTerms(
                Models.matrix("var t; var b >= 1, <= 1; c: t + 9999999998.9 * b <= 1e10;"));
        assertEquals(1.1, fixed.rows().upper(0));
    }

    @Test
    void aTinyCoefficientIsScaledAwayAndValuesComeBack() {
        Conditioned form = Conditioning.linear(
                Models.matrix("var bytes >= 0; var gb <= 500; maximize z: bytes; c: gb = bytes / 2^30;"),
                LinearForm.BALANCED,
                new double[2]);
        assertTrue(Magnitudes.of(form.matrix()).coefficients().spread() < 4);
        double[] own = form.conditioned(new double[] {500 * 0x1p30, 500});
        assertTrue(holds(form.matrix(), own));
        assertEquals(
                500 * 0x1p30, form.restore(form.matrix().objective().costs().get(0) * own[0]));
    }

    @Test
    void aRelaxationKeepsEverySolutionThatMeetsTheCutoff() {
        Matrix matrix = Models.matrix("var a integer >= 0, <= 3; var b integer >= 0, <= 3; var c integer >= 0, <= 1e10;"
                + " minimize z: 5 * a + 1e15 * b + c; r: 1e12 * a + 1e-3 * b + c >= 2; s: a - 1e-9 * c <= 2;");
        Conditioned relaxation = Conditioning.relaxation(matrix, new double[3], 11, 1e6);
        int kept = 0;
        for (int a = 0; a <= 3; a++) {
            for (int c = 0; 5 * a + c <= 11; c++) {
                double[] point = {a, 0, c};
                if (holds(matrix, point)) {
                    assertTrue(holds(relaxation.matrix(), relaxation.conditioned(point)), a + " " + c);
                    kept++;
                }
            }
        }
        assertEquals(19, kept);
    }
}
