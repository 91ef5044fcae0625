package mipc.pipeline.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import mipc.testing.Cli;
import mipc.testing.SolvedPlan;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;

class PartialSolutionTest extends SolvedPlan {
    @Test
    void whatIsLeftOutIsCompleted() throws IOException {
        make("11,", "0,");
        Files.delete(plan.resolve("stock.csv"));
        verify().exits(1).says("--complete");
        // 3 in stock, in the place of 2.
        Cli completed = verify("--complete", "--json", "--results", folder.resolve("whole"))
                .gives("feasible", 40)
                .says("the best values", "1 above the 39");
        assertEquals(5.0, ((Map<?, ?>) completed.field("values")).get("make['00417','2027-01-11']"));
        Cli.run("verify", model, "--solution", folder.resolve("whole"), "--json")
                .gives("feasible", 40);
        Cli.ok("solve", model, "--start", plan).says("extends to a solution with the objective 40");
        make("8,", "0,");
        verify("--complete").exits(1).says("No values complete it", "fails by 2");
        make("13,", "0,");
        verify("--complete").exits(1).says("the bound 13 <= 12 fails by 1");
    }

    @Test
    void logicAndASolversListAreCompletedToo() {
        model = Tools.write(
                folder,
                "m.mod",
                "var open binary; var x >= 0, <= 9; var y >= 0, <= 9; minimize z: y + abs(x - 4); c: open = 1 ==> y >= x + 1;");
        plan = Tools.write(folder, "s.sol", "open 1\nx 6\n");
        verify("--complete", "--json").gives("feasible", 9);
        plan = Tools.write(folder, "s.sol", "open 1\nx 9\n");
        verify("--complete").exits(1).says("No values complete it", "does not hold");
    }
}
