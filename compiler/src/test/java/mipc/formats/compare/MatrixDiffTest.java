package mipc.formats.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import mipc.formats.compare.MatrixDiff.FamilyChange;
import mipc.matrix.Matrix;
import mipc.testing.Matrices;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class MatrixDiffTest {
    @Test
    void aChangedCoefficientShowsThoughNoSizeChanges() {
        MatrixDiff diff = MatrixDiff.of(Matrices.knapsack(3), Matrices.knapsack(2));
        assertEquals(List.of(new FamilyChange("changed", "room", "", 0, 0, 0)), diff.changes());
        assertEquals(List.of("take", "worth"), diff.unchanged());
    }

    @Test
    void aFamilyIsAddedOneWayAndRemovedTheOther() {
        Matrix plain = Matrices.knapsack(3);
        Matrix more = plain.withRows(List.of(Matrices.row("pair", 0, 1, 1, 1)));
        assertEquals(
                List.of(new FamilyChange("added", "pair", "", 1, 0, 2)),
                MatrixDiff.of(plain, more).changes());
        assertEquals(
                new FamilyChange("total", "", "", -1, 0, -2),
                MatrixDiff.of(more, plain).total());
        assertEquals("removed", MatrixDiff.of(more, plain).changes().get(0).kind());
    }

    @Test
    void aModelAndAMatrixFromElsewhereCanBeTheSame() {
        Matrix stated = Models.matrix(
                "var take{{'c', 'b', 'a'}} binary; maximize worth: 5 * take['a'] + 4 * take['b'] + 3 * take['c'];"
                        + " room: take['c'] + 3 * take['b'] + 2 * take['a'] <= 4;");
        assertEquals(List.of(), MatrixDiff.of(stated, Matrices.knapsack(3)).changes());
    }
}
