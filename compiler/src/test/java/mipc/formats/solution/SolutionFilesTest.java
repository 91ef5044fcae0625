package mipc.formats.solution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.formats.emit.spell.FileLayout;
import mipc.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionFilesTest {
    private static Solution read(String text) {
        return SolutionFiles.read(Source.of("s", text.replace(";", "\n")), new FileLayout(Matrices.knapsack(3)), false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Optimal - objective value -8.00000000;      0 take(a)  1  -5;      2 take(c)  1  -3;",
                "s mip 1 3 o -8;i 1 3;j 1 1;j 2 0;j 3 1;e o f;",
                "Model status;Optimal;;# Primal solution values;Feasible;Objective -8;# Columns 3;take(a) 1;take(b) 0;take(c) 1;# Rows 1;room 3;",
                "take[c] 1;take[a] 1;"
            })
    void eachFormatIsKnownByItsContent(String text) {
        assertArrayEquals(new double[] {1, 0, 1}, read(text).point().values());
    }

    @Test
    void aFileThatIsCutShortOrForAnotherModelIsRefused() {
        assertTrue(assertThrows(Failure.class, () -> read("s mip 1 3 o -8;i 1 3;j 1 1;"))
                .is(SolverProblem.TRUNCATED));
        assertTrue(
                assertThrows(Failure.class, () -> read("s mip 1 4 o -8;i 1 3;")).is(SolverProblem.OTHER_SIZE));
        assertTrue(
                assertThrows(Failure.class, () -> read("take(a) 1;take(d) 1;")).is(SolverProblem.OTHER_COLUMN));
    }
}
