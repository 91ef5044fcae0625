package mipc.ground.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.testing.Models;
import mipc.verify.RowWording;
import org.junit.jupiter.api.Test;

class FamilyBuilderTest {
    @Test
    void termsAreMergedOnTheLeftAndConstantsOnTheRight() {
        Matrix matrix = Models.matrix("var x; var y; var idle; r: 2 * (x + 1) + y + idle <= x - 3 * y + idle + 7;");
        assertEquals("r: x + 4 y <= 5  (m.mod:1)", RowWording.row(matrix, 0));
        assertEquals(2, matrix.columns().size());
    }

    @Test
    void rowsKeepTheOrderOfTheirDomainAcrossPiecesAndIdleOnesAreCounted() {
        Matrix matrix = Models.matrix("var x; r{i in 3000..1 by -1}: (i mod 3) * x >= -1;");
        assertEquals(
                IntStream.range(0, 3000)
                        .map(k -> 3000 - k)
                        .filter(i -> i % 3 != 0)
                        .mapToObj(i -> "r[" + i + "]")
                        .toList(),
                IntStream.range(0, matrix.rows().size())
                        .mapToObj(matrix.rows()::label)
                        .toList());
        assertEquals(1000, MatrixSize.of(matrix).dropped());
    }
}
