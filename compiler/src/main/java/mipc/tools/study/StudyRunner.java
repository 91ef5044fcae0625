package mipc.tools.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;
import mipc.base.sql.Connections;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.system.Cleanup;
import mipc.base.system.Workers;
import mipc.pipeline.OutcomeStatus;
import mipc.tools.study.StudyPlan.KeyedRun;

/** Runs the cells that have no final result in a folder yet, some at a time, in processes apart from its own. */
public record StudyRunner(Path folder, int jobs, Connections connections, Monitor monitor, Consumer<String> log) {
    private static final int MOST_WARNINGS = 10;
    private static final int LONGEST_REMARK = 300;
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
        Fingerprints inputs = new Fingerprints(connections);
        Map<String, Measurement> results = new ConcurrentHashMap<>();
        List<KeyedRun> open = new ArrayList<>();
        for (KeyedRun cell : cells) {
            Measurement stored = Measurement.read(file(cell), cell.run().format(), monitor);
            if (stored != null
                    && stored.isFinal(cell.run().options().timeLimit())
                    && inputs.areUnchanged(stored.details().inputs())) {
                results.put(cell.key(), stored);
            } else {
                open.add(cell);
            }
        }
        log.accept(cells.size() + " run(s), of which " + results.size() + " are stored");
        AtomicInteger finished = new AtomicInteger(results.size());
        Set<String> warned = ConcurrentHashMap.newKeySet();
        Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();
        try {
            Workers.await(open.size(), jobs, k -> {
                KeyedRun cell = open.get(k);
                monitor.progress(finished.get() + " of " + cells.size() + " done; running " + cell.title());
                Measurement result = execute(cell, idle, warning -> {
                    if (warned.size() < MOST_WARNINGS && warned.add(warning)) {
                        warning.lines().forEach(log);
                    }
                });
                results.put(cell.key(), result);
                tell("[" + finished.incrementAndGet() + "/" + cells.size() + "] " + cell.title(), result);
            });
        } finally {
            idle.forEach(WorkerProcess::close);
        }
        return results;
    }

    private void tell(String title, Measurement result) {
        if (result.isOptimal()) {
            log.accept(title + ": " + Numerals.brief(result.objective()) + " in "
                    + Numerals.fixed(result.solveSeconds(), 1) + " s");
        } else {
            // The report has the room for a whole explanation.
            boolean isBrief = !result.message().isEmpty() && result.message().length() <= LONGEST_REMARK;
            monitor.warn(StudyProblem.RUN_FAILED.warning(
                    null, title, result.status() + (isBrief ? " (" + result.message() + ")" : "")));
        }
    }

    private Measurement execute(KeyedRun cell, Queue<WorkerProcess> idle, Consumer<String> warnings) {
        StudyRequest run = cell.run();
        double limit = run.options().timeLimit();
        Map<String, Object> request = new LinkedHashMap<>(run.toJson());
        request.put("key", cell.key());
        request.put("folder", folder.toString());
        WorkerProcess worker = idle.poll();
        Measurement result;
        try {
            worker = worker != null ? worker : new WorkerProcess(run, jobs, connections);
            JsonFields answer = worker.ask(request, patience(limit));
            result = answer == null
                    ? Measurement.failed(
                            OutcomeStatus.TIME_LIMIT.spelling(), "killed after overrunning the time limit", limit)
                    : Measurement.of(answer);
            if (answer != null && run.sharesWorker()) {
                answer.texts("warnings").forEach(warnings);
                idle.add(worker);
                worker = null;
            }
        } catch (IOException e) {
            result = Measurement.failed("crashed", TextFiles.reason(e), limit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.INTERRUPTED.systemFailure();
        } finally {
            if (worker != null) {
                worker.close();
            }
        }
        if (Cleanup.isStopping()) {
            throw Problem.INTERRUPTED.systemFailure();
        }
        AtomicFile.write(file(cell), Json.write(result.toJson(run.format()).with("run", run.toJson())));
        return result;
    }
}
