package mipc.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.pipeline.solve.Solving;
import mipc.solving.cuts.Separator;
import mipc.solving.cuts.Separator.Cut;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.Verdict;
import mipc.testing.Matrices;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The pipeline on a matrix that no model made, and with a plugin that is not routing's. */
class SolvingTest {
    /** Knows a rule that the matrix lacks: the first two items do not go together. */
    private record Rivals(boolean cutsOff) implements Plugin, Separator {
        @Override
        public Review review(Matrix matrix, Verdict verdict, boolean relaxed) {
            return quickly(verdict.values(), Deadline.never()).isEmpty()
                    ? Review.NONE
                    : new Review() {
                        @Override
                        public List<String> faults() {
                            return List.of("a and b are rivals");
                        }
                    };
        }

        @Override
        public Separator lazySeparator(Matrix matrix) {
            return cutsOff ? this : null;
        }

        @Override
        public Family family() {
            return RIVALS;
        }

        @Override
        public List<Cut> quickly(double[] values, Deadline deadline) {
            return values[0] + values[1] > 1.5 ? List.of(new Cut(RIVALS, 1, new int[] {0, 1}, 0, 1)) : List.of();
        }

        @Override
        public List<Cut> exactly(double[] values, Deadline deadline) {
            return List.of();
        }
    }

    private static final Family RIVALS = Matrices.family("rivals", 1);

    private static Solving.Solved solve(Solver solver, Matrix matrix, Plugin plugin) {
        return new Solving(solver, SolverOptions.DEFAULT, null, Monitor.SILENT).solve(Compilation.of(matrix, plugin));
    }

    @ParameterizedTest
    @EnumSource(Solver.class)
    void aMatrixFromElsewhereIsWrittenSolvedAndVerified(Solver solver) {
        Tools.needSolver(solver.name().toLowerCase(Locale.ROOT));
        Outcome outcome = solve(solver, Matrices.knapsack(3), Plugin.NONE).outcome();
        assertEquals("optimal", outcome.spelling());
        assertArrayEquals(new double[] {1, 0, 1}, outcome.solution().point().values());
    }

    @Test
    void aSolutionFileIsCheckedAgainstIt() {
        Compilation sack = Compilation.of(Matrices.knapsack(3), Plugin.NONE);
        Outcome outcome = SolutionCheck.ofFile(sack, Source.of("s", "take(a) 1\ntake(b) 1\n"), Monitor.SILENT);
        assertEquals("violated", outcome.spelling());
        assertEquals(List.of("room: 5 <= 4 fails by 1  (test:1)"), outcome.faults());
    }

    @Test
    void aPluginRejectsASolutionWhoseRowsHold() {
        Outcome outcome =
                solve(Solver.EMBEDDED, Matrices.knapsack(2), new Rivals(false)).outcome();
        assertEquals(OutcomeStatus.REJECTED, outcome.result());
        assertEquals(List.of("a and b are rivals"), outcome.faults());
    }

    @Test
    void aRejectedSolutionIsCutOffAndTheMatrixSolvedAgain() {
        Solving.Solved solved = solve(Solver.EMBEDDED, Matrices.knapsack(2), new Rivals(true));
        assertEquals(OutcomeStatus.OPTIMAL, solved.outcome().result());
        assertEquals(8, solved.outcome().objective());
        assertEquals("rivals[1]", solved.compilation().matrix().rows().label(1));
    }
}
