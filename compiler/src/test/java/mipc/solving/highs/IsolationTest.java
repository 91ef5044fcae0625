package mipc.solving.highs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The embedded HiGHS and the solvers' programs, seen from outside a process of mipc. */
@Timeout(120)
class IsolationTest {
    private static final Path FORTY = Path.of("instances/te40-1.vrp").toAbsolutePath();

    @TempDir
    Path folder;

    /** A shell that runs tests in the background has its children ignore Ctrl-C, so its usual meaning is restored. */
    private Process start(Map<String, String> environment, Object... arguments) throws IOException {
        assumeTrue(Tools.exec(folder, "env", "--default-signal=INT", "true").exit() == 0, "env cannot reset signals");
        return Tools.start(
                folder,
                environment,
                Stream.concat(Stream.of("env", "--default-signal=INT"), Stream.of(Tools.mipc(List.of(), arguments)))
                        .toArray());
    }

    private static Cli finish(Process process) throws Exception {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), output, "");
    }

    private void signal(String name, Stream<ProcessHandle> processes) {
        Tools.exec(
                folder,
                "sh",
                "-c",
                "kill -" + name + " "
                        + processes.map(each -> Long.toString(each.pid())).collect(Collectors.joining(" ")));
    }

    private void awaitLog(String pattern) throws InterruptedException {
        Path log = folder.resolve("kept/solver.log");
        Pattern wanted = Pattern.compile(pattern);
        Tools.await(() -> Files.exists(log) && wanted.matcher(Tools.read(log)).find());
    }

    @Test
    void standardOutputHoldsOneDocumentWhateverTheLibraryPrints() {
        Object[] command = Stream.concat(
                        Stream.of("sh", "-c", "exec \"$@\" 2> errors.txt", "sh"),
                        Stream.of(Tools.mipc(
                                List.of(),
                                "solve",
                                Tools.fault("stray-output.mod"),
                                "--json",
                                "--solver-option",
                                "log_to_console=true")))
                .toArray();
        assertEquals("infeasible", Tools.exec(folder, command).exits(1).field("status"));
    }

    @Test
    void theModelThatCrashedTheLibraryHasItsConflict() {
        Cli.run("solve", Tools.fault("conflict-crash.mod"))
                .exits(1)
                .says("infeasible", "These cannot hold together:\n  lo: u + v >= 2");
    }

    @Test
    void theVerdictComesBeforeTheConflictAndCtrlCEndsTheSearch() throws Exception {
        Process process = start(Map.of(), "solve", Tools.fault("conflict-hard.mod"));
        StringBuilder read = new StringBuilder();
        while (read.indexOf("Evidence:") < 0) {
            int next = process.getInputStream().read();
            assertTrue(next >= 0, read.toString());
            read.append((char) next);
        }
        assertTrue(read.indexOf("Status:    infeasible") >= 0 && process.isAlive(), read.toString());
        signal("INT", Stream.of(process.toHandle()));
        finish(process).exits(1).says("mipc: stopping");
    }

    @Test
    void aCrashOfTheLibraryIsAnErrorOfItsOwn() throws Exception {
        Tools.write(
                folder,
                "m.mod",
                "var x{1..60} binary; r{i in 1..7}: sum{j in 1..60} floor(Uniform(0, 100)) * x[j] = 1500;");
        Process process = start(Map.of(), "solve", "m.mod", "--keep", "kept");
        awaitLog("Solving MIP");
        signal("SEGV", process.children());
        finish(process).exits(3).says("HiGHS (embedded) ended without a result");
        assertEquals(List.of("kept", "m.mod"), Tools.names(folder));
    }

    @Test
    void afterACrashTheSolveGoesOnFromItsIncumbent() throws Exception {
        Process process = start(Map.of(), "solve", Tools.fault("killed.mod"), "--keep", "kept", "--time-limit", 4);
        awaitLog("\\d%[^\\n]*\\d%");
        signal("ABRT", process.children());
        finish(process)
                .exits(0)
                .says(
                        "warning: HiGHS (embedded) ended without a result (signal 6",
                        "Time limit reached",
                        "feasible, verified");
        Texts.assertHolds(Tools.read(folder.resolve("kept/solver.log")), "MIP start solution is feasible");
    }

    @ParameterizedTest
    @CsvSource({"glpk, glpsol", "cbc, cbc"})
    void aProgramThatIsKilledLeavesTheBestSolutionSoFar(String solver, String program) throws Exception {
        Tools.needSolver(solver);
        Process process = start(
                Map.of(),
                "solve",
                Tools.fault("killed.mod"),
                "--solver",
                solver,
                "--start",
                Tools.fault("killed.sol"),
                "--keep",
                "kept");
        Tools.await(() -> named(process, program).findAny().isPresent());
        signal("KILL", named(process, program));
        String output = finish(process)
                .exits(0)
                .says("warning", "ended without a result", "feasible, verified")
                .out();
        assertTrue(Double.parseDouble(output.replaceAll("(?s).*Objective: (\\S+).*", "$1")) >= 986, output);
    }

    private static Stream<ProcessHandle> named(Process parent, String program) {
        return parent.children()
                .filter(child -> child.info().command().orElse("").endsWith("/" + program));
    }

    @Test
    void aLibraryThatHangsIsStoppedAtTheLimitAndItsSolutionKept() throws Exception {
        Process process = start(Map.of(), "solve", Tools.fault("node-limit.mod"), "--keep", "kept", "--time-limit", 4);
        awaitLog("\\d%[^\\n]*\\d%");
        signal("STOP", process.children());
        finish(process).exits(0).says("Time limit reached", "feasible, verified");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "embedded | \\d%[^\\n]*\\d%",
                "highs | \\d%[^\\n]*\\d%",
                "cbc |",
                // A saved solution is sure to be on disk only once glpsol has begun the next.
                "glpk | (?s)incumbent.txt.*lines were written.*incumbent.txt"
            })
    void theFirstCtrlCKeepsTheBestSolution(String solver, String solutionInLog) throws Exception {
        Tools.needSolver(solver);
        Process process = start(Map.of(), "solve", Tools.fault("node-limit.mod"), "--solver", solver, "--keep", "kept");
        if (solutionInLog != null) {
            awaitLog(solutionInLog);
        } else {
            // CBC buffers its log, and has a solution within a hundredth of this time.
            Tools.await(() -> process.children()
                    .anyMatch(child -> child.info()
                                    .totalCpuDuration()
                                    .orElse(Duration.ZERO)
                                    .toMillis()
                            > 1000));
        }
        // A terminal signals them all.
        signal("INT", Stream.concat(Stream.of(process.toHandle()), process.descendants()));
        finish(process).exits(0).says("feasible, verified");
        Cli.ok("verify", Tools.fault("node-limit.mod"), "--solution", folder.resolve("kept/solution.txt"));
    }

    /** The stand-in saves as glpsol does, numbering its files where the name has a star, and hangs within its last one. */
    @Test
    void aSolutionThatGlpsolHasHalfSavedDoesNotCostTheOneBefore() throws Exception {
        Tools.write(folder, "m.mod", "var x integer >= 0, <= 9; minimize z: x; c: x >= 1;");
        Path bin = Tools.script(folder, "glpsol", """
                while [ "$1" != --save ]; do shift; done
                printf 's mip 1 1 f 7\\ni 1 7\\nj 1 7\\ne o f\\n' > "$(echo "$2" | sed 's/[*]/999/')"
                printf 's mip 1 1 f 5\\ni 1 5\\nj 1 5\\ne o f\\n' > "$(echo "$2" | sed 's/[*]/1000/')"
                printf 's mip 1 1 f 3\\ni 1' > "$(echo "$2" | sed 's/[*]/1001/')"
                exec sleep 60""");
        Map<String, String> path = Map.of("PATH", bin + ":" + System.getenv("PATH"));
        finish(start(path, "solve", "m.mod", "--solver", "glpk", "--time-limit", 2))
                .exits(0)
                .says("feasible, verified", "Objective: 5");
    }

    @Test
    void theRoutesSoFarAreWrittenAtCtrlC() throws Exception {
        Process process = start(Map.of(), "solve", "mtz", FORTY, "-Q", 5, "--routes", "r.sol", "--keep", "kept");
        awaitLog("\\d%[^\\n]*\\d%");
        signal("INT", Stream.of(process.toHandle()));
        finish(process).exits(0).says("Interrupted", "Route 1");
        Cli.ok("verify", "mtz", FORTY, "-Q", 5, "--solution", folder.resolve("r.sol"));
    }

    @Test
    void aProgramThatWillNotStopIsKilledAtTheLimitOrAtTheSecondCtrlC() throws Exception {
        Path bin = Tools.script(folder, "cbc", "trap 'echo deaf' INT; echo started; while :; do sleep 0.1; done");
        Map<String, String> path = Map.of("PATH", bin + ":" + System.getenv("PATH"));
        finish(start(path, "solve", Tools.fault("cover.mod"), "--solver", "cbc", "--time-limit", 0.1))
                .exits(1)
                .says("time-limit");

        Process process = start(path, "solve", Tools.fault("cover.mod"), "--solver", "cbc", "--keep", "kept");
        awaitLog("started");
        List<ProcessHandle> children = process.children().toList();
        signal("INT", Stream.of(process.toHandle()));
        awaitLog("deaf");
        signal("INT", Stream.of(process.toHandle()));
        assertEquals(130, process.waitFor());
        assertTrue(children.stream().noneMatch(ProcessHandle::isAlive));
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "highs"})
    void aLimitThatEndsWhileTheModelIsReadIsALimit(String solver) {
        Tools.needSolver(solver);
        assertEquals(
                "time-limit",
                Cli.run(
                                "solve",
                                "mcf",
                                FORTY,
                                "-Q",
                                10,
                                "--time-limit",
                                0.01,
                                "--start",
                                "none",
                                "--solver",
                                solver,
                                "--keep",
                                folder,
                                "--json")
                        .exits(1)
                        .field("status"));
    }

    @Test
    void aStoppedSolveReportsTheBoundOfItsCuts() {
        Cli solved = Cli.run(
                        "solve",
                        "cut",
                        FORTY,
                        "-Q",
                        5,
                        "--cuts",
                        "capacity",
                        "--time-limit",
                        4,
                        "--solver-option",
                        "time_limit=0",
                        "--start",
                        "none",
                        "--json")
                .exits(1);
        assertEquals(((Map<?, ?>) solved.field("cuts")).get("bound"), solved.field("bound"));
        assertTrue(solved.number("bound") > 0);
    }

    @Test
    void librariesInTheWorkingDirectoryAreNotLoaded() {
        for (String name : List.of("libstdc++.so.6", "libgcc_s.so.1", "libm.so.6", "libpthread.so.0")) {
            Tools.write(folder, name, "not a library");
        }
        Tools.exec(folder, Tools.mipc(List.of(), "solve", Tools.fault("cover.mod"), "--solver", "embedded"))
                .exits(0)
                .says("Objective: 11");
    }

    @Test
    void aFailureToLoadKeepsItsCause() {
        assertEquals(
                "libstdc++.so.6: file too short",
                HighsLibrary.cause(new UnsatisfiedLinkError(
                        "Unable to load library 'libhighs.so.1':\nlibstdc++.so.6: file too short\n")));
    }
}
