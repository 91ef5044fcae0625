package mipc.solving.elastic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class PhaseOneTest {
    @Test
    void itsCertificateWeighsEveryConflictAndLeavesTheOtherRowsOut() {
        Matrix matrix = Models.matrix("var x <= 1; var y; var z; a: x >= 3; b: y >= 9; c: y <= 4; d: z >= 2;");
        PhaseOne solved = PhaseOne.of(matrix, Deadline.never());
        assertArrayEquals(new double[] {1, 1, -1, 0}, solved.certificate().rows(), 1e-9);
        assertArrayEquals(new double[] {-1, 0, 0}, solved.certificate().columns(), 1e-9);
        assertEquals((3 - 1) + (9 - 4), solved.certificate().gap(), 1e-9);
    }

    @Test
    void aModelWithASolutionHasNoCertificate() {
        assertNull(PhaseOne.of(Models.matrix("var x <= 5; a: x >= 3;"), Deadline.never())
                .certificate());
    }

    @Test
    void oneSideOfARangeMovesWhileTheOtherStays() {
        Matrix matrix = Models.matrix("var x{1..2}; r{i in 1..2}: 2 <= x[i] <= 3; far: x[1] >= 7; near: x[2] <= 2;");
        ElasticProgram program = new ElasticProgram(matrix);
        int step = program.addColumn(1);
        program.move(new Side(true, 0, true), step, 2);
        program.move(new Side(true, 1, true), step, 2);
        assertArrayEquals(
                new double[] {7, 2, 2},
                QuickSolve.of(program.matrix(), Deadline.never()).point().values(),
                1e-9);
    }
}
