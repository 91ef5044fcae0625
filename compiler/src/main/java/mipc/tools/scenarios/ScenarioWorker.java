package mipc.tools.scenarios;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.sql.Connections;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverProblem;
import mipc.language.syntax.AmplProblem;
import mipc.pipeline.Explanations;
import mipc.pipeline.Outcome;
import mipc.pipeline.explain.Diagnosis;
import mipc.pipeline.explain.Patience;
import mipc.pipeline.workspace.ScriptSolve;
import mipc.routing.files.InstanceFiles;
import mipc.tools.inputs.Variant;
import mipc.tools.study.Fingerprints;
import mipc.tools.study.JsonFields;
import mipc.tools.study.Measurement;
import mipc.tools.study.StudyProblem;
import mipc.tools.study.StudyRun;
import mipc.tools.study.StudyWorker;
import org.jspecify.annotations.Nullable;

/** The process that solves one scenario after another. */
public final class ScenarioWorker {
    private final Fingerprints hashes = new Fingerprints(Connections.OF_ENVIRONMENT);
    private @Nullable ScenarioWorkspace workspace;
    private Monitor hearing = Monitor.SILENT;

    /** The model and the shared data that were read last. */
    private @Nullable ReadModel read;

    private record ReadModel(String spelling, Variant variant, List<Source> data) {}

    private ScenarioWorker() {}

    public static void main(String[] arguments) {
        StudyWorker.serve(new ScenarioWorker()::measure);
    }

    private Measurement measure(JsonFields request, Monitor monitor) {
        hearing = monitor;
        ScenarioRun run = ScenarioRun.fromJson(request);
        try {
            Deadline deadline = Deadline.in(run.options().timeLimit());
            ScriptSolve solve = solve(run, deadline);
            Measurement result = Measurement.of(
                    solve.solved(),
                    run.solve().integer(),
                    Math.max(0, deadline.elapsed() - solve.solved().seconds()),
                    run.options().timeLimit());
            boolean isSolved = !Double.isNaN(result.objective());
            if (isSolved && !run.shared().variables().isEmpty()) {
                KeptVariables.store(
                        solve.outcome(),
                        run.shared().variables(),
                        Path.of(request.text("folder")),
                        request.text("key"));
            }
            return withDetails(result, run, isSolved ? List.of() : explanation(solve, deadline));
        } catch (Failure | OutOfMemoryError e) {
            close();
            throw e;
        }
    }

    private ScriptSolve solve(ScenarioRun run, Deadline deadline) {
        try {
            ScriptSolve next = workspace == null ? null : workspace.solveNext(run, deadline);
            if (next != null) {
                return next;
            }
        } catch (Failure failure) {
            // A fresh workspace says it again, in words that do not depend on the scenario before.
        }
        close();
        StudyRun solve = run.solve();
        solve.solver().requirePresent();
        if (read == null || !read.spelling.equals(solve.model())) {
            read = new ReadModel(
                    solve.model(), solve.variant(), texts(run.shared().files(), solve));
        }
        List<String> files = ScenarioRun.files(run.shared().files(), solve.file());
        if (!ScenarioRun.basis(read.variant, files, hashes).equals(run.basis())) {
            throw StudyProblem.EDITED.failure();
        }
        workspace = new ScenarioWorkspace(
                run,
                read.variant,
                read.data,
                texts(files.subList(run.shared().files().size(), files.size()), solve),
                this::warn);
        return workspace.solveFirst(deadline);
    }

    /** The last scenario's solution is offered as a start, which is no doing of the user's. */
    private void warn(Diagnostic warning) {
        if (!(warning.kind() instanceof SolverProblem) && warning.kind() != AmplProblem.OLD_VALUES) {
            hearing.warn(warning);
        }
    }

    private static List<Source> texts(List<String> files, StudyRun solve) {
        return files.stream()
                .flatMap(file -> InstanceFiles.texts(Path.of(file), solve.conventions(), solve.instance()).stream())
                .toList();
    }

    private static List<String> explanation(ScriptSolve solve, Deadline deadline) {
        Outcome outcome = solve.outcome();
        List<String> lines = new ArrayList<>(outcome.notes());
        lines.addAll(Diagnosis.of(
                        solve.solved(),
                        solve.data(),
                        new Patience(deadline, solve.solved().seconds(), false),
                        Diagnosis.LINES,
                        Monitor.SILENT)
                .lines());
        return lines.isEmpty() ? List.of(Explanations.message(outcome)) : lines;
    }

    /** A report that cannot be worked out stays empty, and the message says why. */
    private Measurement withDetails(Measurement result, ScenarioRun run, List<String> explanation) {
        ScenarioWorkspace solved = requireNonNull(workspace);
        Map<String, Object> reports = new LinkedHashMap<>();
        String message = explanation.isEmpty() || !result.message().isEmpty()
                ? result.message()
                : explanation.stream().map(String::strip).collect(Collectors.joining(" "));
        for (Map.Entry<String, String> report :
                explanation.isEmpty() ? run.shared().reports().entrySet() : Set.<Map.Entry<String, String>>of()) {
            try {
                reports.put(report.getKey(), solved.report(report.getKey(), report.getValue()));
            } catch (Failure failure) {
                hearing.warn(failure.first().asWarning());
                message = failure.first().headline();
            }
        }
        Set<String> inKey = requireNonNull(read).variant.model().sources().stream()
                .map(source -> String.valueOf(source.path()))
                .collect(Collectors.toSet());
        return result.with(
                message,
                new Measurement.RunDetails(
                        reports, explanation, hashes.of(solved.files(), file -> !inKey.contains(file))));
    }

    private void close() {
        if (workspace != null) {
            workspace.close();
        }
        workspace = null;
    }
}
