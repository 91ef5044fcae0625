package mipc.pipeline.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MipStartTest {
    /** Of the sets of items within a weight of 10, {2,4} is the best with 90, and leaves 3 of room at 1 each. */
    private static final String SACK = """
            param w{1..4}; param v{1..4};
            var x{1..4} binary; var rest >= 0;
            maximize z: 100 + rest + sum{i in 1..4} v[i] * x[i];
            room: rest + sum{i in 1..4} w[i] * x[i] = 10;
            solve;
            printf "after solve\\n";
            data; param w := 1 5 2 4 3 6 4 3; param v := 1 10 2 40 3 30 4 50;
            """;

    @TempDir
    Path folder;

    private Cli solve(String start, Object... more) {
        List<Object> words = new ArrayList<>(
                List.of("solve", Tools.write(folder, "m.mod", SACK), "--start", Tools.write(folder, "s", start)));
        words.addAll(List.of(more));
        return Cli.run(words.toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "embedded, MIP start solution is feasible.* -181",
        "highs, MIP start solution is feasible.* -181",
        "cbc, (?s)MIPStart provided solution.*solution of -181",
        "glpk, '-1.810000000e\\+02'"
    })
    void eachSolverBeginsFromIt(String solver, String logged) {
        Tools.needSolver(solver);
        Cli solved = solve("x[3] 1\nx[4] 1\nrest 1\n", "--solver", solver, "--keep", folder.resolve("k"))
                .exits(0);
        solved.says("Start:     feasible, with the objective 181", "optimal, verified", "Objective: 193");
        assertEquals(1, solved.out().lines().filter("after solve"::equals).count());
        String log = Tools.read(folder.resolve("k/solver.log"));
        assertTrue(Pattern.compile(logged).matcher(log).find(), log);
        solve("x[2] 1\nx[4] 1\nrest 3\n", "--solver", solver).exits(0).says("optimal, verified", "Objective: 193");
        // The relaxation adds half of item 3 to the optimum.
        assertEquals(
                205,
                solve("rest 10\n", "--solver", solver, "--relax", "--json")
                        .exits(0)
                        .number("objective"));
    }

    @Test
    void anInfeasibleOneIsNamedAndTheSolveGoesOn() {
        Cli solved = solve("x[1] 1\nx[3] 1\n", "--json").exits(0);
        solved.says("warning: the start is infeasible, and is not used", "room: 11 = 10 fails by 1");
        assertEquals(Map.of("feasible", false, "objective", Double.NaN), solved.field("start"));
        assertEquals(193, solved.number("objective"));
        solve("y 1\n").exits(2).says("'y' is no column");
    }

    @Test
    void integersAloneAreCompleted() {
        assertEquals(
                Map.of("feasible", false, "objective", 115.0),
                solve("x[1] 1\n", "--json").exits(0).field("start"));
    }

    @Test
    void aUsersStartInTheKeptFolderIsLeftAlone() throws IOException {
        Path model = Tools.write(folder, "m.mod", SACK);
        Path start = Tools.write(folder, "start.txt", "rest 10\n");
        Cli.run("solve", model, "--keep", folder).exits(0);
        Cli.run("solve", model, "--keep", folder, "--start", start).exits(0);
        assertEquals("rest 10\n", Files.readString(start));
    }

    @Test
    void itIsTheAnswerIfTheSolverFindsNothingBetter() {
        Path bin = Tools.script(
                folder,
                "cbc",
                "echo 'Stopped on time (no integer solution - continuous used) - objective value 0' > solution.txt");
        Tools.exec(
                        folder,
                        Map.of("PATH", bin + ":" + System.getenv("PATH")),
                        Tools.mipc(
                                List.of(),
                                "solve",
                                Tools.write(folder, "m.mod", SACK),
                                "--solver",
                                "cbc",
                                "--keep",
                                "k",
                                "--start",
                                Tools.write(folder, "s", "rest 10\n")))
                .exits(0)
                .says("Status:    feasible, verified", "Objective: 110", "This is the start");
        Texts.assertHolds(Tools.read(folder.resolve("k/solution.txt")), "rest 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pq-plus+capacity", "mtz", "cut+capacity", "partition"})
    void routesServeEveryKindOfFormulation(String model) {
        Path points = Tools.write(folder, "p.csv", "name,x,y\ndepot,0,0\na,1,0\nb,2,0\nc,3,0\n");
        Path routes = Tools.write(folder, "p.sol", "Route #1: 2 1\nRoute #2: 3\nCost 99\n");
        Cli solved = Cli.ok("solve", model, points, "-Q", 2, "--start", routes, "--json");
        assertEquals(Map.of("feasible", true, "objective", 10.0), solved.field("start"));
        assertEquals(8, solved.number("objective"));
        Cli.ok("solve", model, points, "-Q", 1, "--start", routes).says("the start is infeasible");
    }
}
