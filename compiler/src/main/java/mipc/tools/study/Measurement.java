package mipc.tools.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mipc.base.source.TextFiles;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Version;
import mipc.matrix.MatrixSize;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.solve.Solving;
import org.jspecify.annotations.Nullable;

/**
 * The stored result of one run. A number that is not known is NaN.
 *
 * @param status that of mipc solve, or "too-large", "error" or "crashed"
 */
public record Measurement(
        String status,
        String message,
        double objective,
        double rows,
        double columns,
        double nonzeros,
        double compileSeconds,
        double solveSeconds,
        double timeLimit,
        String solver,
        String release,
        RunDetails details) {
    /** The newest; docs/studies.md describes them. A change of meaning needs a new number, and a way to read the old one. */
    public static final int FORMAT = 2;

    /**
     * What format 2 adds. A result of format 1 has none of it, or only inputs.
     *
     * @param reports a number or a string for each name
     * @param explanation why there is no solution
     */
    public record RunDetails(
            Map<String, Object> reports, List<String> explanation, List<Fingerprints.StoredInput> inputs) {
        static final RunDetails NONE = new RunDetails(Map.of(), List.of(), List.of());
    }

    Measurement(
            String status,
            String message,
            double objective,
            double rows,
            double columns,
            double nonzeros,
            double compileSeconds,
            double solveSeconds,
            double timeLimit,
            String solver,
            String release) {
        this(
                status,
                message,
                objective,
                rows,
                columns,
                nonzeros,
                compileSeconds,
                solveSeconds,
                timeLimit,
                solver,
                release,
                RunDetails.NONE);
    }

    public static Measurement failed(String status, String message, double limit) {
        double none = Double.NaN;
        return new Measurement(status, message, none, none, none, none, none, none, limit, "", Version.text());
    }

    public static Measurement of(Solving.Solved solved, boolean integer, double compileSeconds, double limit) {
        Outcome outcome = solved.outcome();
        MatrixSize size = solved.compilation().size();
        // A feasible point of an unfinished relaxation is no bound.
        Outcome stored =
                outcome.result() == OutcomeStatus.FEASIBLE && !integer ? outcome.as(OutcomeStatus.TIME_LIMIT) : outcome;
        return new Measurement(
                stored.spelling(),
                outcome.faults().stream().findFirst().orElse(""),
                stored.result().isVerified() ? outcome.objective() : Double.NaN,
                (double) size.rows(),
                (double) size.columns(),
                (double) size.nonzeros(),
                compileSeconds,
                solved.seconds(),
                limit,
                outcome.solution().format(),
                Version.text());
    }

    public Measurement with(RunDetails other) {
        return with(message, other);
    }

    public Measurement with(String remark, RunDetails other) {
        return new Measurement(
                status,
                remark,
                objective,
                rows,
                columns,
                nonzeros,
                compileSeconds,
                solveSeconds,
                timeLimit,
                solver,
                release,
                other);
    }

    public boolean isOptimal() {
        return status.equals(OutcomeStatus.OPTIMAL.spelling());
    }

    /** Whether running again could give nothing new. A crash or an error may have been the machine's fault. */
    boolean isFinal(double limit) {
        boolean stopped =
                status.equals(OutcomeStatus.TIME_LIMIT.spelling()) || status.equals(OutcomeStatus.FEASIBLE.spelling());
        return stopped ? timeLimit >= limit : !status.equals("crashed") && !status.equals("error");
    }

    Json.JsonObject toJson(int format) {
        Json.JsonObject json = Json.object("format", format)
                .with("status", status)
                .with("message", message)
                .with("objective", objective)
                .with("rows", rows)
                .with("columns", columns)
                .with("nonzeros", nonzeros)
                .with("compileSeconds", compileSeconds)
                .with("solveSeconds", solveSeconds)
                .with("timeLimit", timeLimit)
                .with("solver", solver)
                .with("mipc", release)
                .with("java", Runtime.version().toString());
        if (format > 1) {
            json.with("reports", details.reports).with("explanation", details.explanation);
        }
        return details.inputs.isEmpty()
                ? json
                : json.with(
                        "inputs",
                        details.inputs.stream()
                                .map(input -> Json.object("name", input.name())
                                        .with("query", input.query())
                                        .with("hash", input.hash()))
                                .toList());
    }

    /** The result in a file, whose format may be at most the {@code newest} of its kind; null if there is none, or if it is damaged. */
    static @Nullable Measurement read(Path file, int newest, Monitor monitor) {
        try {
            JsonFields json =
                    Files.exists(file) ? JsonFields.parse(TextFiles.read(file).text()) : null;
            if (json == null) {
                return null;
            }
            if (json.number("format") > newest) {
                throw StudyProblem.NEWER_RESULT.failure(file, Numerals.brief(json.number("format")));
            }
            if (json.number("format") != newest || json.text("status").isEmpty()) {
                throw new IOException("it has no status");
            }
            return of(json);
        } catch (IOException e) {
            monitor.warn(StudyProblem.DAMAGED_RESULT.warning(null, file));
            return null;
        }
    }

    static Measurement of(JsonFields json) {
        return new Measurement(
                json.text("status"),
                json.text("message"),
                json.number("objective"),
                json.number("rows"),
                json.number("columns"),
                json.number("nonzeros"),
                json.number("compileSeconds"),
                json.number("solveSeconds"),
                json.number("timeLimit"),
                json.text("solver"),
                json.text("mipc"),
                new RunDetails(
                        json.values("reports"),
                        json.texts("explanation"),
                        json.objects("inputs").stream()
                                .map(input -> new Fingerprints.StoredInput(
                                        input.text("name"), input.text("query"), input.text("hash")))
                                .toList()));
    }
}
