package mipc.solving.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
    @TempDir
    Path folder;

    private Cli solve(String solver, String model, Object... more) {
        Tools.needSolver(solver);
        return Cli.run(Stream.concat(
                        Stream.of("solve", Tools.write(folder, "m.mod", model), "--solver", solver, "--json"),
                        Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc", "glpk", "scip"})
    void everySolverGivesTheReferenceOptima(String solver) {
        Tools.needSolver(solver);
        Tools.reference("small.csv").parallelStream().forEach(row -> {
            Cli solved = Cli.ok(
                    "solve",
                    "pq-plus",
                    Tools.small(row.get("instance")),
                    "-Q",
                    row.get("Q"),
                    "--solver",
                    solver,
                    "--json");
            Tools.assertClose(Double.parseDouble(row.get("optimum")), solved.number("objective"), row.toString());
            assertEquals("optimal", solved.field("status"));
        });
    }

    @Test
    void pqPlusSolvesTheThesissFirstCase() {
        assertEquals(
                1358,
                Cli.ok("solve", "pq-plus", Tools.shared("orlib/tc40-1.txt"), "-Q", 3, "--json")
                        .number("objective"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc", "glpk", "scip"})
    void outcomesAreToldApart(String solver) {
        assertEquals(
                123456782,
                solve(solver, "var x integer <= 123456789; maximize z: x - 7; r: x >= 0;")
                        .exits(0)
                        .number("objective"));
        assertEquals(
                4,
                solve(
                                solver,
                                "var x; var y >= 0; maximize z: x + 1; r: x + y <= 3; s: x - y <= 5;",
                                "--method",
                                "barrier")
                        .exits(0)
                        .number("objective"),
                1e-6);
        for (String kind : List.of("", "integer")) {
            assertEquals(
                    "unbounded",
                    solve(solver, "var x " + kind + " >= 0; var y >= 0; maximize z: x; r: x - y <= 1;")
                            .exits(1)
                            .field("status"),
                    kind);
            assertEquals(
                    "infeasible",
                    solve(solver, "var x " + kind + " >= 0; var y; maximize z: y; r: x <= -1;")
                            .exits(1)
                            .field("status"),
                    kind);
        }
        solve(solver, "var x integer >= 0, <= 9; r: 2 * x = 3;")
                .exits(1)
                .says("\"infeasible\"", "in integers", "r: 2 x = 3");
        solve(solver, "var x; r: x >= 1;", "--solver-option", "nonsense=1")
                .exits(2)
                .says("does not accept the option 'nonsense=1'");
    }

    @Test
    void aConflictIsSmallAndInTheModelsTerms() {
        List<?> notes = (List<?>) solve(
                        "embedded",
                        "var x{1..50} >= 0, <= 3;\nfine{i in 1..49}: x[i] + x[i+1] <= 9;\nneed '(4)': x[7] + x[8] >= 5;\nlow: x[7] <= 1;")
                .exits(1)
                .field("notes");
        assertEquals(
                List.of(
                        "These cannot hold together:",
                        "need (4): x[7] + x[8] >= 5  (m.mod:3)",
                        "low: x[7] <= 1  (m.mod:4)",
                        "bound 0 <= x[8] <= 3  (m.mod:1)",
                        "Any one of these changes gives a solution, which mipc has checked:",
                        "the right-hand side of need is 5 and must be at most 4  (m.mod:3)",
                        "the upper bound of x[8] is 3 and must be at least 4  (m.mod:1)",
                        "the right-hand side of low is 1 and must be at least 2  (m.mod:4)"),
                notes.stream()
                        .map(note -> note.toString().replace(folder + "/", ""))
                        .toList());
    }

    /** Market split: easy to satisfy with slack, and far too hard to prove or to satisfy exactly. */
    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc", "glpk", "scip"})
    void aTimeOutSaysWhetherThereIsASolution(String solver) {
        String split =
                "param a{1..7, 1..60} := floor(Uniform(0, 100)); var x{1..60} binary; var s{1..7} >= 0, <= %s; minimize z: sum{i in 1..7} s[i];"
                        + "r{i in 1..7}: sum{j in 1..60} a[i,j] * x[j] + s[i] = (sum{j in 1..60} a[i,j]) div 2;";
        Cli with = solve(solver, split.formatted("9999"), "--time-limit", 1).exits(0);
        assertEquals(List.of("feasible", true), List.of(with.field("status"), with.field("verified")));
        assertEquals(
                "time-limit",
                solve(solver, split.formatted("0"), "--time-limit", 0.3)
                        .exits(1)
                        .field("status"));
    }

    @Test
    void aCrashAMissingProgramAndAStaleFileAreNoAnswer() throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Path kept = Files.createDirectory(folder.resolve("kept"));
        Tools.write(folder, "m.mod", "var x >= 1; minimize z: x;");
        Object[] command = Tools.mipc(List.of(), "solve", "m.mod", "--solver", "cbc", "--keep", kept);
        Tools.exec(folder, Map.of("PATH", bin.toString()), command)
                .exits(3)
                .says("'cbc' is not on PATH; install the package coinor-cbc");
        Tools.write(kept, "solution.txt", "Optimal - objective value 1\n0 x 1 0\n");
        assertTrue(
                Tools.write(bin, "cbc", "#!/bin/sh\necho last words\n").toFile().setExecutable(true));
        Tools.exec(folder, Map.of("PATH", bin.toString()), command)
                .exits(3)
                .says("CBC ended without a result (exit code 0)", "last words");
    }

    @Test
    void withoutTheLibraryASolverOnPathIsUsedOrNamed() {
        Tools.need("cbc");
        Tools.write(folder, "m.mod", "var x >= 1; minimize z: x;");
        Object[] command = Tools.mipc(List.of("-Djna.prefix=elsewhere"), "solve", "m.mod");
        assertFalse(Tools.exec(folder, command)
                .exits(0)
                .says("optimal, verified")
                .out()
                .contains("HiGHS 1."));
        Tools.exec(folder, Map.of("PATH", ""), command)
                .exits(3)
                .says("there is none for elsewhere", "install highs, cbc");
    }

    @Test
    void theHighsDriverReadsWhatTheProgramWrote() {
        Path bin = Tools.script(
                folder,
                "highs",
                "grep -q 'mip_rel_gap = 0$' \"$3\" && cp '"
                        + Tools.resource("highs/integer-mps-0.txt").toAbsolutePath() + "' \"$5\"");
        Tools.exec(
                        folder,
                        Map.of("PATH", bin + ":" + System.getenv("PATH")),
                        Tools.mipc(
                                List.of(),
                                "solve",
                                "scf-plus",
                                Tools.small("te9").toAbsolutePath(),
                                "-Q",
                                3,
                                "--solver",
                                "highs"))
                .exits(0)
                .says("optimal, verified");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pq", "circuit-strong", "path-strong"})
    void routesAndPicturesAreWritten(String model) throws Exception {
        Path instance = Tools.write(folder, "i.csv", "name,x,y\nDepot,0,0\n<a&b>,0,3\nB,4,3\nC,-5,0\n");
        Cli solved = Cli.ok(
                "solve",
                model,
                instance,
                "-Q",
                2,
                "--json",
                "--routes",
                folder.resolve("r.sol"),
                "--plot",
                folder.resolve("r.svg"),
                "--plot-layers",
                folder.resolve("l.svg"));
        assertEquals(22, solved.number("objective"));
        assertTrue(((List<?>) solved.field("routes")).contains(List.of("C")));
        Cli.ok("verify", model, instance, "-Q", 2, "--solution", folder.resolve("r.sol"))
                .says("Objective: 22");
        for (String picture : List.of("r.svg", "l.svg")) {
            org.w3c.dom.Document svg = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve(picture).toFile());
            // Five arcs, each a line and a head.
            assertEquals(10, svg.getElementsByTagName("path").getLength());
            Texts.assertHolds(svg.getDocumentElement().getTextContent(), "<a&b>");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cbc, maxNodes=abc",
        "cbc, maxNodes=-5",
        "cbc, cuts=foo",
        "cbc, ratioGap=1x",
        "cbc, sec=",
        "glpk, mipgap=abc",
        "glpk, tmlim=-3",
        "embedded, presolve=maybe",
        "embedded, time_limit=abc",
        "embedded, mip_rel_gap=1x",
        "highs, presolve=maybe",
        "highs, mip_rel_gap=-1",
        "highs, nonsense=1"
    })
    void aBadValueOfAnOptionIsBadUsage(String solver, String option) {
        solve(solver, "var x integer >= 1; minimize z: x;", "--solver-option", option)
                .exits(2)
                .says("does not accept the option '" + option + "'");
    }

    @ParameterizedTest
    @CsvSource({
        "Bound on objective reached, 1, no-solution",
        "Memory limit reached, 3, Memory limit reached",
        "Iteration limit reached, 1, time-limit"
    })
    void theLimitsOfHighsAreToldApart(String status, int exit, String said) {
        Tools.write(folder, "m.mod", "var x >= 1; minimize z: x;");
        Path bin = Tools.script(
                folder,
                "highs",
                "printf 'Model status\\n" + status + "\\n\\n# Primal solution values\\nNone\\n' > \"$5\"");
        Tools.exec(
                        folder,
                        Map.of("PATH", bin.toString()),
                        Tools.mipc(
                                List.of(),
                                "solve",
                                "m.mod",
                                "--solver",
                                "highs",
                                "--solver-option",
                                "objective_bound=0"))
                .exits(exit)
                .says(said);
    }

    @Test
    void aFaultAfterSolveDoesNotCostTheAnswer() {
        Cli.run("solve", Tools.write(folder, "m.mod", "var x >= 7; minimize z: x; solve; check x < 0;"))
                .exits(2)
                .says("Objective: 7", "this check fails");
    }
}
