package mipc.solving.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScipDriverTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needScip() {
        Tools.needSolver("scip");
    }

    private static Cli knapsack(Object... more) {
        return Cli.in("files", "solve knap.mod --solver scip", more);
    }

    @Test
    void itSolvesARoutingModelAndLeavesItsFiles() {
        Cli.run("solve", "pq-plus", "instances/tc20-2.vrp", "-Q", 5, "--solver", "scip", "--keep", folder, "--json")
                .gives("optimal", 469);
        Texts.assertHolds(Tools.read(folder.resolve(Solver.LOG)), "SCIP Status");
        Cli.run(
                        "verify",
                        "pq-plus",
                        "instances/tc20-2.vrp",
                        "-Q",
                        5,
                        "--solution",
                        folder.resolve(Solver.SOLUTION),
                        "--json")
                .gives("feasible", 469);
    }

    @Test
    void aGapGivesABoundInTheModelsOwnSense() {
        Cli stopped = knapsack("--gap", 0.2, "--json").exits(0);
        assertEquals("feasible", stopped.field("status"));
        assertTrue(stopped.number("objective") <= 477 && stopped.number("bound") >= 477, stopped.out());
        assertEquals(
                "feasible",
                knapsack("--solver-option", "limits/gap=0.2", "--json").exits(0).field("status"));
        assertTrue(knapsack("--solver-option", "limits/primal=470", "--json")
                        .exits(0)
                        .number("objective")
                >= 470);
    }

    @Test
    void itIsGivenTheStart() {
        knapsack("--start", Tools.write(folder, "s.sol", "x[1] 1\n"), "--keep", folder, "--json")
                .gives("optimal", 477);
        Texts.assertHolds(Tools.read(folder.resolve(Solver.LOG)), "accepted as candidate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no/such=1", "limits/nodes=many", "limits/gap=-1"})
    void aBadOptionIsRefused(String option) {
        knapsack("--solver-option", option).exits(2).says(option);
    }
}
