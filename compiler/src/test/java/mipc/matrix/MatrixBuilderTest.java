package mipc.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixBuilderTest {
    private final List<String> warnings = new ArrayList<>();
    private final Monitor monitor = warning -> warnings.add(warning.text());

    private static MatrixBuilder withInteger(double lower, double upper) {
        return new MatrixBuilder("m", new Members())
                .addColumns(List.of(new ColumnBlock(
                        Matrices.family("n", 0),
                        1,
                        Subscripts.copyOf(0, new int[0], 1),
                        CompactDoubles.constant(lower),
                        CompactDoubles.constant(upper),
                        true)));
    }

    @Test
    void aMatrixWithoutAModelHasLabelsAndASize() {
        Matrix matrix = Matrices.knapsack(3);
        assertEquals("take[b]", matrix.columns().label(1));
        assertEquals(
                List.of("take", "room", "worth"), List.copyOf(matrix.families().keySet()));
        assertEquals(new MatrixSize(1, 0, 3, 0, 0, 3, 1, 3), MatrixSize.of(matrix));
    }

    @Test
    void anIntegersBoundsAreRoundedInwardUnlessItIsRelaxed() {
        Axis<ColumnBlock> whole =
                withInteger(0.5, 0.3 / 0.1).build(false, monitor).columns();
        assertEquals(List.of(1.0, 3.0), List.of(whole.lower(0), whole.upper(0)));
        assertEquals(0.2, withInteger(0.2, 0.8).build(true, monitor).columns().lower(0));
        assertTrue(assertThrows(Failure.class, () -> withInteger(0.2, 0.8).build(false, monitor))
                .is(Problem.CROSSED_BOUNDS));
    }

    @Test
    void declaredFamiliesKeepTheirOrderAndTheirDroppedRows() {
        Matrix matrix = withInteger(0, 9)
                .declare(new DeclaredFamily(
                        Matrices.family("idle", 1),
                        false,
                        List.of(),
                        new MatrixSize(0, 7, 0, 0, 0, 0, Double.POSITIVE_INFINITY, 0),
                        0,
                        0))
                .addRows(List.of(Matrices.row("r", 1, 2, 1)))
                .build(false, monitor);
        assertEquals(
                List.of("idle", "n", "r"),
                List.copyOf(MatrixSize.byFamily(matrix).keySet()));
        assertEquals(7, MatrixSize.of(matrix).dropped());
    }

    @Test
    void coefficientsThatSolversMishandleGetAWarning() {
        withInteger(0, 9)
                .addRows(List.of(Matrices.row("tiny", 0, 1, 1e-10), Matrices.row("big", 0, 1, 1e6)))
                .build(false, monitor);
        assertEquals(2, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).startsWith("tiny has the coefficient 1e-10 on n"), warnings.get(0));
        assertTrue(warnings.get(1).startsWith("big has the coefficient 1000000 on the integer n"), warnings.get(1));
    }

    /** Small integers share the cells of their rows, and other values do not. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, -127, -128, 300})
    void theTransposeListsEachColumnsRowsInOrder(double value) {
        Matrix matrix = Matrices.knapsack(3).withRows(List.of(Matrices.row("pair", 0, 1, value, 7)));
        Entries transpose = Transpose.of(matrix.rows(), 3);
        assertArrayEquals(new int[] {0, 2, 4, 5}, transpose.starts());
        assertArrayEquals(
                new int[] {0, 1, 0, 1, 0},
                IntStream.range(0, 5).map(transpose::other).toArray());
        assertArrayEquals(
                new double[] {2, value, 3, 7, 1},
                IntStream.range(0, 5).mapToDouble(transpose::value).toArray());
    }
}
