package mipc.cli.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import mipc.testing.Cli;
import org.junit.jupiter.api.Test;

/** The options of the heavy study, whose answer release 328e2ba calls optimal. */
class BarrierPromiseTest {
    @Test
    void aBarrierSolveWithoutCrossoverIsOptimalAndIsNotSolvedAgain() {
        Cli solved = Cli.ok(
                "solve",
                "circuit-capacity-plus",
                "instances/te20-2.vrp",
                "-Q",
                5,
                "--relax",
                "--method",
                "barrier",
                "--solver-option",
                "run_crossover=off",
                "--json");
        assertEquals(List.of("optimal", List.of()), List.of(solved.field("status"), solved.field("notes")));
        assertEquals(801, solved.number("objective"), 1e-4);
        // A second solve, by the simplex method, would end at a vertex, where few values are not 0.
        assertTrue(((Map<?, ?>) solved.field("values")).size() > 20_000);
    }
}
