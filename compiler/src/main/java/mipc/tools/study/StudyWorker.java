package mipc.tools.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.base.system.Memory;
import mipc.base.system.Workers;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Solving;
import mipc.routing.Instance;
import mipc.routing.files.InstanceFiles;
import mipc.routing.plugin.RoutingPlugin;
import mipc.solving.highs.HostPool;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;

/** The process that does a run, so that a crash or a full heap ends nothing else. */
public final class StudyWorker {
    private StudyWorker() {}

    /** Does one run. What it warns of, the study shows. */
    public interface RunMeasurer {
        Measurement measure(JsonFields request, Monitor monitor);
    }

    public static void main(String[] arguments) {
        serve((request, monitor) ->
                measure(StudyRun.fromJson(request), request.text("key"), request.number(OwnOptima.FLOOR)));
    }

    /** Answers requests until the study has gone, which then ends even a run that is under way. */
    public static void serve(RunMeasurer measurer) {
        PrintStream answers = System.out;
        System.setOut(System.err);
        BlockingQueue<String> requests = new LinkedBlockingQueue<>();
        Workers.start(() -> {
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(requests::add);
            System.exit(3);
            return true;
        });
        HostPool.prepare(1);
        try {
            Workers.deep(() -> {
                while (!answers.checkError()) {
                    answers.writeBytes(WorkerProcess.line(answer(JsonFields.parse(requests.take()), measurer)));
                }
                return true;
            });
        } finally {
            System.exit(1);
        }
    }

    private static Map<String, Object> answer(JsonFields request, RunMeasurer measurer) {
        Set<String> warnings = new LinkedHashSet<>();
        double limit = request.number("timeLimit");
        Measurement result;
        try {
            result = measurer.measure(request, warning -> warnings.add(warning.toString()));
        } catch (Failure failure) {
            // A result that is too large is final, so it must not depend on this machine.
            result = Measurement.failed(
                            failure.isTooLarge() && !failure.is(Problem.CANNOT_FIT) ? "too-large" : "error",
                            failure.first().headline(),
                            limit)
                    .with(new Measurement.RunDetails(
                            Map.of(), failure.getMessage().lines().toList(), List.of()));
        } catch (OutOfMemoryError e) {
            result = Measurement.failed(
                    "error", Memory.exhausted(null, "solving").first().headline(), limit);
        }
        return result.toJson(Measurement.FORMAT).with("warnings", List.copyOf(warnings));
    }

    private static Measurement measure(StudyRun run, String key, double floor) {
        Instance instance = InstanceFiles.read(
                InstanceFiles.texts(Path.of(run.file()), run.conventions(), run.instance()),
                run.instance(),
                Monitor.SILENT);
        run.solver().requirePresent();

        Deadline clock = Deadline.never();
        Variant variant = run.variant();
        GroundingOptions settings = GroundingOptions.quiet(Monitor.SILENT);
        Compilation compilation = Compilation.of(
                Inputs.of(instance, ParameterValue.parseAll(run.parameters()), run.instance())
                        .bind(variant),
                !run.integer(),
                settings);
        double compileSeconds = clock.elapsed();
        String found = run.key(variant, instance);
        if (!key.equals(found) && !key.equals(OwnOptima.key(found, floor))) {
            throw StudyProblem.EDITED.failure();
        }
        Solving solving = new Solving(run.solver(), run.options(), null, Monitor.SILENT);
        Solving.Solved solved = solving.solve(
                Double.isNaN(floor) ? compilation : RoutingPlugin.withKnownOptimum(compilation, floor),
                run.integer() ? MipStrategy.DEFAULT : MipStrategy.NONE);
        // A study has no use for a conflict.
        Outcome outcome = solved.outcome();
        if (outcome.result().isVerified()) {
            solved.compilation().runAfterSolve(outcome, solved.seconds(), solving.monitor());
        }
        return Measurement.of(
                        solved, run.integer(), compileSeconds, run.options().timeLimit())
                .with(new Measurement.RunDetails(
                        Map.of(),
                        List.of(),
                        new Fingerprints(settings.connections()).of(settings.files(), file -> false)));
    }
}
