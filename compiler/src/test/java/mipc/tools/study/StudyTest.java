package mipc.tools.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path folder;

    private Object[] study(String models, Object... more) {
        return Stream.concat(
                        Stream.of(
                                "study",
                                models,
                                Tools.small("tc6").toAbsolutePath(),
                                "-o",
                                folder.resolve("s"),
                                "--jobs",
                                2),
                        Stream.of(more))
                .toArray();
    }

    private List<String> stored() {
        return Files.isDirectory(folder.resolve("s/runs"))
                ? Tools.names(folder.resolve("s/runs")).stream()
                        .filter(name -> name.endsWith(".json"))
                        .toList()
                : List.of();
    }

    @Test
    void gapsAreTheReferenceOnesAndAFailureStaysInItsCell() {
        Path odd = Tools.write(folder, "<b>&_.mod", "include 'scf.mod'; r{i in 1..(if Q = 2 then 1e12)}: x[1,2] <= i;");
        Path published = Tools.write(folder, "p.csv", "instance;Q;formulation;published_gap\ntc6;3;mtz;12,5\n");
        Cli.ok(study("mtz," + odd, "-Q", "2,3", "--published", published)).says("too-large", "(0/1)", "12.43", "12.50");
        List<String> lines = Tools.read(folder.resolve("s/results.csv")).lines().toList();
        assertTrue(lines.get(0).startsWith("instance,Q,model,status,bound,optimum,gap,"));
        assertTrue(lines.get(1).startsWith("tc6,2,mtz,optimal,282,371,23.9892,true,"), lines.get(1));
        assertTrue(lines.get(2).startsWith("tc6,2,<b>&_,too-large,,371,,"), lines.get(2));
        assertTrue(lines.get(4).startsWith("tc6,3,<b>&_,optimal,309.33333"), lines.get(4));
        assertTrue(Tools.read(folder.resolve("s/report.html")).contains("&lt;b&gt;&amp;_")
                && !Tools.read(folder.resolve("s/report.html")).contains("<b>"));
        Texts.assertHolds(Tools.read(folder.resolve("s/summary.tex")), "\\textless{}b\\textgreater{}\\&\\_");
        Texts.assertHolds(Tools.read(folder.resolve("s/summary.md")), "\\<b\\>\\&\\_");
    }

    @Test
    void shardsShareTheWorkAndAnEditedModelIsRunAgain() {
        Path own = Tools.write(folder, "own.mod", "include 'scf.mod';");
        Path optima = Tools.write(folder, "o.csv", "instance,Q,optimum\ntc6,3,400\n");
        Cli.ok(study("mtz,pq," + own, "-Q", 3, "--optima", optima, "--shard", "1/2"))
                .says("2 run(s), of which 0");
        Cli.ok(study("mtz,pq," + own, "-Q", 3, "--optima", optima, "--shard", "2/2"))
                .says("1 run(s), of which 0");
        assertFalse(Files.exists(folder.resolve("s/results.csv")));
        Cli.ok(study("mtz,pq," + own, "-Q", 3, "--optima", optima)).says("3 run(s), of which 3", "20.25");
        Tools.write(folder, "own.mod", "include 'scf-plus.mod';");
        Cli.ok(study("mtz,pq," + own, "-Q", 3, "--optima", optima))
                .says("3 run(s), of which 2", "own on tc6 at Q = 3: 319");
    }

    @Test
    void aKilledStudyGoesOnAndLeavesNoWorker() throws Exception {
        Object[] command = study("mtz,scf,pq", "-Q", "2,3");
        Process process = Tools.start(folder, Map.of(), Tools.mipc(List.of("-Djava.io.tmpdir=" + folder), command));
        Tools.await(() -> !stored().isEmpty() && process.children().findAny().isPresent());
        List<ProcessHandle> workers = process.children().toList();
        process.destroyForcibly().waitFor();
        Tools.await(() ->
                workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
        int before = stored().size();
        Cli.ok(command).says("8 run(s), of which " + before + " are stored", "[8/8]");
    }

    /** These files were stored by release 0.1.0. They must never be regenerated: every later release has to open them. */
    @Test
    void resultsOfFormatOneAreStillFoundAndRead() throws IOException {
        Files.createDirectories(folder.resolve("s/runs"));
        for (String name : Tools.names(Tools.resource("study-1/runs"))) {
            Files.copy(Tools.resource("study-1/runs/" + name), folder.resolve("s/runs/" + name));
        }
        Object[] command = study(
                Tools.resource("study-1/own.mod").toString(),
                "-Q",
                3,
                "--optima",
                Tools.resource("reference/small.csv"));
        Cli.ok(command).says("1 run(s), of which 1", "3.03");
        Path file = folder.resolve("s/runs").resolve(stored().get(0));
        Files.writeString(file, Tools.read(file).replace("\"format\": 1", "\"format\": 2"));
        Cli.run(command).exits(2).says("needs a newer mipc");
        Files.writeString(file, "{\"format\": 1, \"stat");
        Cli.ok(command).says("so its run is repeated", "3.03");
    }

    @Test
    void timeOutsAndUnprovedOptimaAreMarkedAndNotAveragedIn() {
        Function<Double, Measurement> run = bound -> new Measurement(
                bound.isNaN() ? "time-limit" : "optimal", "", bound, 1, 1, 1, 0, bound.isNaN() ? 600 : 2, 600, "", "");
        List<StudyPlan.Case> cases = List.of(
                new StudyPlan.Case("a-1", 3, 100, null, List.of()), new StudyPlan.Case("a-2", 3, 100, null, List.of()));
        List<ResultRow> entries = List.of(
                new ResultRow(cases.get(0), "m", run.apply(90.0), 100, false, Double.NaN),
                new ResultRow(cases.get(1), "m", run.apply(Double.NaN), 100, true, Double.NaN));
        assertEquals(
                List.of(List.of("m", "10.00* (1/2)", "2.0")),
                new StudyReport(new StudyPlan(List.of("m"), cases), entries, Map.of())
                        .summary()
                        .rows());
        assertTrue(run.apply(Double.NaN).isFinal(600));
        assertFalse(run.apply(Double.NaN).isFinal(601));
    }

    @Test
    void theSlurmScriptsDoTheStudy() {
        Cli.ok(study("mtz", "-Q", "2,3", "--optima", Tools.resource("reference/small.csv"), "--slurm", "--tasks", 2));
        assertEquals(List.of(), stored());
        Texts.assertHolds(Tools.read(folder.resolve("s/array.sbatch")), "#SBATCH --array=1-2\n");
        for (String task : List.of("1", "2")) {
            Tools.exec(folder, Map.of("SLURM_ARRAY_TASK_ID", task), folder.resolve("s/array.sbatch"))
                    .exits(0);
        }
        Tools.exec(folder, folder.resolve("s/merge.sbatch")).exits(0).says("2 run(s), of which 2", "report.html");
    }

    @Test
    void aModelOfAnotherProblemHasItsOwnOptimum() {
        Cli.ok("study", Tools.fault("studies/half.mod") + ",cvrp-scf", Tools.fault("studies/eight.vrp"), "-o", folder);
        Texts.assertHolds(Tools.read(folder.resolve("results.csv")), "half,optimal,105.325,137.5,23.4,true");
        Texts.assertHolds(Tools.read(folder.resolve("results.csv")), "cvrp-scf,optimal,210.65,275,23.4,true");
    }

    @Test
    void onlyTheArrayGetsItsOwnArgumentsAndALargeOneGetsAWarning() {
        Cli.ok(
                        "study",
                        Tools.write(folder, "m.mod", "param n; var x >= n; minimize z: x;"),
                        "--vary",
                        "n=1..2000",
                        "--slurm",
                        "--tasks",
                        2000,
                        "-o",
                        folder)
                .says("MaxArraySize");
        Path bin = Tools.script(folder, "sbatch", "echo \"$*\" >> " + folder.resolve("calls") + "; echo 77");
        Tools.exec(
                        folder,
                        Map.of("PATH", bin + ":" + System.getenv("PATH")),
                        folder.resolve("submit.sh"),
                        "--array=1-100%10",
                        "-p",
                        "long",
                        "--dependency",
                        "afterok:5")
                .exits(0);
        List<String> calls = Tools.read(folder.resolve("calls")).lines().toList();
        assertTrue(calls.get(0).contains("--array=1-100%10 -p long --dependency afterok:5"), calls.get(0));
        assertTrue(
                calls.get(1).contains("-p long")
                        && calls.get(1).contains(":77")
                        && !calls.get(1).matches(".*(--array|afterok:5).*"),
                calls.get(1));
    }

    @Test
    void aFigureThatMatchesNoRunGetsAWarningAndAnArrayHasNoIdleTasks() {
        Path optima = Tools.write(folder, "o.csv", "instance,Q,optimum\ntc6,3,400\ntc-6,2,371\n");
        Path gaps = Tools.write(folder, "g.csv", "instance,Q,model,published_gap\ntc6,3,mtx,1\n");
        Cli planned = Cli.ok(study(
                        "mtz,pq,scf", "-Q", 3, "--optima", optima, "--published", gaps, "--slurm", "--tasks", 5000))
                .says("o.csv:3:1: warning: this row matches no", "g.csv:2:1: warning", "3 tasks for 3 runs");
        assertFalse(planned.err().contains("o.csv:2"));
    }
}
