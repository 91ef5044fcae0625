package mipc.language.ground.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.RowLayout;
import mipc.language.ir.Model;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.solving.verify.RowWording;
import mipc.testing.Models;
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

    @Test
    void countingGivesTheSizesAndWarningsOfBuildingAndKeepsOnlyTheRowsThatItWarnsOf() {
        Model model = Models.parse("var x{1..900} >= 0; var n integer; var free; minimize z: x[1];"
                + " r{i in 1..300}: (if i = 70 then 1e-12 else i / 4) * x[2 * i] + (if i = 90 then 1e7 else 1) * n >= 1;"
                + " idle{i in 1..5}: 0 * x[i] >= i - 4; unbounded: free <= Infinity;");
        List<List<Object>> outcomes = new ArrayList<>();
        for (RowLayout layout : List.of(RowLayout.BY_ROWS, RowLayout.COUNTED)) {
            List<String> warnings = new ArrayList<>();
            Matrix matrix = Models.compile(
                            model,
                            GroundingOptions.quiet(warning -> warnings.add(warning.text()))
                                    .laidOut(layout))
                    .matrix();
            outcomes.add(List.of(MatrixSize.byFamily(matrix), warnings));
            assertEquals(3, warnings.size());
            assertEquals(layout == RowLayout.COUNTED ? 3 : 301, matrix.rows().size());
        }
        assertEquals(outcomes.get(0), outcomes.get(1));
    }
}
