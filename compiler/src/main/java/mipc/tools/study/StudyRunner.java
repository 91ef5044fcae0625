package mipc.tools.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.system.ChildJava;
import mipc.base.system.Cleanup;
import mipc.base.system.Workers;
import mipc.pipeline.OutcomeStatus;
import mipc.tools.study.StudyPlan.KeyedRun;

/** Runs the cells that have no final result in a folder yet, some at a time, each in a process of its own. */
public record StudyRunner(Path folder, int jobs, Monitor monitor, Consumer<String> log) {
    private static final double GRACE_SECONDS = 60;

    /** How long a run may take in all before it is killed: it must also start, compile and verify. */
    public static double patience(double timeLimit) {
        return 1.1 * timeLimit + Math.min(GRACE_SECONDS, 10 + timeLimit);
    }

    private Path file(KeyedRun cell) {
        return folder.resolve("runs").resolve(cell.key() + ".json");
    }

    /** The result of each cell, by its key. */
    public Map<String, Measurement> run(List<KeyedRun> cells) {
        Map<String, Measurement> results = new ConcurrentHashMap<>();
        List<KeyedRun> open = new ArrayList<>();
        for (KeyedRun cell : cells) {
            Measurement stored = Measurement.read(file(cell), monitor);
            if (stored != null && stored.isFinal(cell.run().options().timeLimit())) {
                results.put(cell.key(), stored);
            } else {
                open.add(cell);
            }
        }
        log.accept(cells.size() + " run(s), of which " + results.size() + " are stored");
        AtomicInteger finished = new AtomicInteger(results.size());
        Workers.await(open.size(), jobs, k -> {
            KeyedRun cell = open.get(k);
            monitor.progress(finished.get() + " of " + cells.size() + " done; running " + cell.title());
            Measurement result = execute(cell);
            results.put(cell.key(), result);
            String count = "[" + finished.incrementAndGet() + "/" + cells.size() + "] ";
            if (result.isOptimal()) {
                log.accept(count + cell.title() + ": " + Numerals.brief(result.objective()) + " in "
                        + Numerals.fixed(result.solveSeconds(), 1) + " s");
            } else {
                monitor.warn(StudyProblem.RUN_FAILED.warning(
                        null,
                        count + cell.title(),
                        result.status() + (result.message().isEmpty() ? "" : " (" + result.message() + ")")));
            }
        });
        return results;
    }

    private Measurement execute(KeyedRun cell) {
        Measurement result;
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            result = launch(cell, scratch.value());
        } catch (IOException e) {
            result = Measurement.failed("crashed", TextFiles.reason(e), cell.run());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.INTERRUPTED.systemFailure();
        }
        if (Cleanup.isStopping()) {
            throw Problem.INTERRUPTED.systemFailure();
        }
        AtomicFile.write(file(cell), result.toJson(cell.run()));
        return result;
    }

    private Measurement launch(KeyedRun cell, Path scratch) throws IOException, InterruptedException {
        Path request = scratch.resolve("run.json");
        Path answer = scratch.resolve("result.json");
        Path output = scratch.resolve("output.txt");
        Files.writeString(request, Json.write(cell.run().toJson()));
        ProcessBuilder builder = ChildJava.command(
                List.of(
                        "-Xmx" + Math.max(64, (Runtime.getRuntime().maxMemory() >> 20) / jobs) + "m",
                        "-XX:ErrorFile=" + scratch.resolve("crash.txt"),
                        "-Djava.io.tmpdir=" + scratch),
                StudyWorker.class,
                List.of(request.toString(), cell.key(), answer.toString()));
        double limit = cell.run().options().timeLimit();
        try (Cleanup.Guarded<Process> worker =
                Cleanup.process(builder.redirectErrorStream(true).redirectOutput(output.toFile()))) {
            if (!worker.value().waitFor((long) patience(limit), TimeUnit.SECONDS)) {
                return Measurement.failed(
                        OutcomeStatus.TIME_LIMIT.spelling(), "killed after overrunning the time limit", cell.run());
            }
            Measurement result = Measurement.read(answer, monitor);
            return result != null
                    ? result
                    : Measurement.failed(
                            "crashed", "exit code " + worker.value().exitValue(), cell.run());
        }
    }
}
