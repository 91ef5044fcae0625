package mipc.tools.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Version;
import mipc.base.system.AtomicFile;
import mipc.base.system.Deadline;
import mipc.base.system.Memory;
import mipc.base.system.Workers;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.matrix.MatrixSize;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Solving;
import mipc.routing.Instance;
import mipc.routing.files.InstanceFiles;
import mipc.solving.highs.HostPool;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;

/** The process that does one run, so that a crash or a full heap ends nothing else. */
public final class StudyWorker {
    private StudyWorker() {}

    /** Takes the run as JSON, its key, and the file for the result. */
    public static void main(String[] arguments) throws IOException {
        // The study holds standard input open. If it is killed, this process must not live on.
        Workers.start(() -> {
            System.in.readAllBytes();
            System.exit(3);
            return true;
        });
        StudyRun run = StudyRun.fromJson(JsonFields.parse(Files.readString(Path.of(arguments[0]))));
        Measurement measurement;
        try {
            measurement = Workers.deep(() -> measure(run, arguments[1]));
        } catch (Failure failure) {
            // A result that is too large is final, so it must not depend on this machine.
            measurement = Measurement.failed(
                    failure.isTooLarge() && !failure.is(Problem.CANNOT_FIT) ? "too-large" : "error",
                    failure.first().headline(),
                    run);
        } catch (OutOfMemoryError e) {
            measurement = Measurement.failed(
                    "error", Memory.exhausted(null, "solving").first().headline(), run);
        }
        AtomicFile.write(Path.of(arguments[2]), measurement.toJson(run));
        System.exit(0);
    }

    private static Measurement measure(StudyRun run, String key) {
        HostPool.prepare(1);
        Instance instance = InstanceFiles.read(
                InstanceFiles.texts(Path.of(run.file()), run.conventions(), run.instance()),
                run.instance(),
                Monitor.SILENT);
        run.solver().requirePresent();

        Deadline clock = Deadline.never();
        Variant variant = run.variant();
        Compilation compilation = Compilation.of(
                Inputs.of(instance, ParameterValue.parseAll(run.parameters()), run.instance())
                        .bind(variant),
                !run.integer(),
                GroundingOptions.quiet(Monitor.SILENT));
        double compileSeconds = clock.elapsed();
        if (!run.key(variant, instance).equals(key)) {
            return Measurement.failed("error", "the model or the instance was edited while the study ran", run);
        }
        Solving solving = new Solving(run.solver(), run.options(), null, Monitor.SILENT);
        Solving.Solved solved = solving.solve(compilation, run.integer() ? MipStrategy.DEFAULT : MipStrategy.NONE);
        // A study has no use for a conflict.
        Outcome outcome = solved.outcome();
        if (outcome.result().isVerified()) {
            solved.compilation().runAfterSolve(outcome, solved.seconds(), solving.monitor());
        }
        MatrixSize size = solved.compilation().size();
        // A feasible point of an unfinished relaxation is no bound.
        Outcome stored = outcome.result() == OutcomeStatus.FEASIBLE && !run.integer()
                ? outcome.as(OutcomeStatus.TIME_LIMIT)
                : outcome;
        return new Measurement(
                stored.spelling(),
                outcome.faults().stream().findFirst().orElse(""),
                stored.result().isVerified() ? outcome.objective() : Double.NaN,
                (double) size.rows(),
                (double) size.columns(),
                (double) size.nonzeros(),
                compileSeconds,
                solved.seconds(),
                run.options().timeLimit(),
                outcome.solution().format(),
                Version.text());
    }
}
