package mipc.language.ground.terms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import mipc.matrix.Matrix;
import mipc.testing.Models;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;

class ScaledFormTest {
    @Test
    void aFactorScalesTheTermsAndTheConstantOfItsOwnFormOnly() {
        Matrix matrix = Models.matrix("var x; var y; r: x + 1 + 3 * (2 * y + 4) / 2 <= 10;");

        assertArrayEquals(new double[] {1, 3}, matrix.joinedRows().values());
        assertArrayEquals(new double[] {3}, matrix.rows().bounds(true));
    }

    @Test
    void aFactorThatFailsCountsOnlyIfItsFormHasTerms() {
        String model = "var x{1..3}; r: x[1] + (sum{i in 1..%d} x[i]) / (card({}) * 2) <= 1;";

        assertEquals(1, Models.matrix(model.formatted(0)).nonzeros());
        Texts.assertHolds(Models.error(model.formatted(2)), "division by zero");
    }
}
