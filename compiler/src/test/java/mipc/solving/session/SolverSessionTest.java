package mipc.solving.session;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.testing.Matrices;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

/** The optima are those of the vertices of a plane, and of the eight points of a knapsack, by enumeration. */
class SolverSessionTest {
    private static final Matrix PLANE = Models.matrix("""
            var x >= 0; var y >= 0; maximize z: 3 * x + 2 * y;
            s.t. a: x + y <= 4; s.t. b: x + 3 * y <= 9; s.t. c: 2 * x - y <= 5;""");

    private static void assertOptimum(SolverSession session, double objective, double... values) {
        SessionResult result = session.solve(Deadline.never());
        assertEquals(SolverStatus.OPTIMAL, result.status());
        assertEquals(objective, result.objective(), 1e-9);
        assertArrayEquals(values, result.incumbent(), 1e-9);
    }

    @Test
    void boundsCostsAndRowsChangeAndTheBasisIsKept() {
        try (SolverSession session = SolverSession.of(PLANE)) {
            session.set("presolve", "off");
            assertOptimum(session, 11, 3, 1);
            assertTrue(session.iterations() > 0);
            session.setCosts(new int[] {1, 0}, new double[] {3, 4});
            assertOptimum(session, 15, 3, 1);
            assertEquals(0, session.iterations());
            session.boundColumns(new int[] {0}, new double[] {0}, new double[] {1});
            assertOptimum(session, 12, 1, 8.0 / 3);
            session.boundRows(new int[] {1}, new double[] {NEGATIVE_INFINITY}, new double[] {7});
            assertOptimum(session, 10, 1, 2);
            int cut = session.addRow(new SparseRow(new int[] {1}, new double[] {1}, NEGATIVE_INFINITY, 1));
            assertOptimum(session, 7, 1, 1);
            session.removeRows(cut);
            assertOptimum(session, 10, 1, 2);
        }
    }

    @Test
    void aColumnMayBringItsOwnTermsAndLeaveItsNumberToAnother() {
        try (SolverSession session = SolverSession.of(PLANE)) {
            session.addColumns(List.of(new SparseColumn(2, 5, new int[] {0, 1}, new double[] {1, 1})));
            assertOptimum(session, 20, 0, 0, 4);
            session.removeColumns(2, 0);
            session.addColumns(List.of(new SparseColumn(0, 1, new int[] {0}, new double[] {1})));
            assertOptimum(session, 7, 1, 3, 0);
        }
    }

    @Test
    void aRowKeepsItsNumberWhenOthersGo() {
        try (SolverSession session = SolverSession.of(PLANE)) {
            session.removeRows(1);
            assertOptimum(session, 11, 3, 1);
            assertArrayEquals(
                    new double[] {7.0 / 3, 0, 1.0 / 3}, session.duals().rows(), 1e-9);
            session.boundRows(new int[] {2}, new double[] {NEGATIVE_INFINITY}, new double[] {2});
            assertOptimum(session, 10, 2, 2);
            assertEquals(3, session.addRow(SparseRow.of(PLANE, 1)));
            assertThrows(IndexOutOfBoundsException.class, () -> session.removeRows(1));
        }
    }

    @Test
    void aColumnThatComesLaterGetsItsTermsInTheRowsThatAreHeld() {
        double[] costs = {-3, -2};
        try (SolverSession session = new SolverSession(3, 2)) {
            session.addColumns(
                    new int[] {1},
                    costs,
                    PLANE.columns().bounds(false),
                    PLANE.columns().bounds(true));
            session.addRows(new int[] {2, 0}, List.of(SparseRow.of(PLANE, 2), SparseRow.of(PLANE, 0)));
            assertOptimum(session, -8, 0, 4);
            session.addColumns(
                    new int[] {0},
                    costs,
                    PLANE.columns().bounds(false),
                    PLANE.columns().bounds(true));
            assertOptimum(session, -11, 3, 1);
        }
    }

    @Test
    void aRelaxationDecidesOnlyWhereItsSolutionIsWhole() {
        try (SolverSession session = SolverSession.withRelaxation(Matrices.knapsack(3))) {
            SessionResult searched = session.solveRelaxationFirst(Deadline.never());
            assertEquals(8, searched.objective(), 1e-9);
            assertFalse(searched.ofRelaxation());
            session.boundColumns(new int[] {0}, new double[] {0}, new double[] {0});
            SessionResult relaxed = session.solveRelaxationFirst(Deadline.never());
            assertEquals(7, relaxed.objective(), 1e-9);
            assertTrue(relaxed.ofRelaxation());
        }
    }
}
