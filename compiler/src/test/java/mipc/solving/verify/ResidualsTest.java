package mipc.solving.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.testing.Matrices;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class ResidualsTest {
    @Test
    void anAnswerAndItsCleanedFormAreEachComputedOnce() {
        Residuals residuals = new Residuals(Matrices.knapsack(3));
        double[] ofAnswer = residuals.activities(new double[] {1, 0.5, 1});
        double[] ofCleaned = residuals.activities(new double[] {1, 0, 1});
        assertArrayEquals(new double[] {4.5}, ofAnswer);
        assertArrayEquals(new double[] {3}, ofCleaned);
        assertSame(ofAnswer, residuals.activities(new double[] {1, 0.5, 1}));
        assertSame(ofCleaned, residuals.activities(new double[] {1, 0, 1}));
    }

    @Test
    void sharedResidualsAreJudgedByEachChecksOwnToleranceAndSides() {
        Matrix matrix = Models.matrix("var x; s.t. c: x <= 1;");
        Verifier verifier = new Verifier(matrix);
        Solution.Point point = Solution.Point.exact(new double[] {1 + 5e-7}, null);
        assertTrue(verifier.check(point, ToleranceLevel.ORDINARY).isFeasible());
        assertFalse(verifier.check(point, ToleranceLevel.RELATIVE).isFeasible());
        assertTrue(verifier.withLimitsOf(matrix.mappingLimits(lower -> lower, upper -> upper + 1))
                .check(point, ToleranceLevel.RELATIVE)
                .isFeasible());
    }
}
