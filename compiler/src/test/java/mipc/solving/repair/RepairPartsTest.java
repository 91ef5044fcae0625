package mipc.solving.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.solving.elastic.Side;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairPartsTest {
    @ParameterizedTest
    @CsvSource({
        "721.052631578, true, 721.0527",
        "721.052631578, false, 721.0526",
        "7.99999999999999, false, 8",
        "8.00000000000001, true, 8",
        "-0.3333333333, true, -0.3333333"
    })
    void aRepairIsRoundedToTheSafeSideButNotForNoise(double value, boolean up, double rounded) {
        assertEquals(rounded, RoundValues.outward(value, up, RoundValues.DIGITS));
    }

    @Test
    void theNeighboursOfAValueShareAllItsSubscriptsButOne() {
        int[][] keys = {{1, 1}, {1, 2}, {1, 3}, {2, 1}, {2, 2}, {2, 3}, {3, 4}};
        double[] values = {10, 1100, 12, 500, 510, 0, 1000};
        assertEquals(
                List.of(new Neighbours(510, 510), new Neighbours(12, 1100), new Neighbours(1100, 500)),
                Neighbours.of(keys.length, k -> keys[k], k -> values[k], new int[] {1, 0, 6}));
    }

    @Test
    void aParametricSolveFindsTheLeastStepInIntegersToo() {
        String model = "var x integer; a: 2 * x >= 7; b: x <= %s;";
        Matrix base = Models.matrix(model.formatted(1));
        ParametricProgram line = ParametricProgram.between(base, Models.matrix(model.formatted(1.5)));
        assertEquals((4 - 1) / 0.5, line.solve(Deadline.never()).objective(), 1e-9);
        assertNull(ParametricProgram.between(base, Models.matrix("var x integer; a: 3 * x >= 7; b: x <= 2;")));
    }

    @Test
    void aHintThatDoesNotHoldProvesNothing() {
        double[] hint = {1};
        assertEquals(
                Feasibility.INFEASIBLE,
                Feasibility.of(Models.matrix("var x; a: x >= 1.001; b: x <= 1;"), hint, Deadline.never()));
        assertEquals(Feasibility.VERIFIED, Feasibility.of(Models.matrix("var x; a: x >= 2;"), hint, Deadline.never()));
    }

    @Test
    void theElasticRepairMovesTheLimitThatChangesLeastForItsSize() {
        Matrix matrix = Models.matrix("var x <= 1000; var y; a: x >= 1010; b: y >= 30; c: y <= 10;");
        assertEquals(
                Map.of(new Side(true, 0, false), 1000.0, new Side(true, 1, false), 10.0),
                ElasticRepair.of(matrix, List.of(new Side(false, 0, true), new Side(true, 2, true)), Deadline.never()));
    }
}
