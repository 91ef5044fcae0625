package mipc.tools.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mipc.base.source.TextFiles;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Version;
import mipc.pipeline.OutcomeStatus;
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
        String release) {
    /** docs/studies.md describes the format. A change of meaning needs a new number, and a way to read the old one. */
    static final int FORMAT = 1;

    static Measurement failed(String status, String message, StudyRun run) {
        double none = Double.NaN;
        double limit = run.options().timeLimit();
        return new Measurement(status, message, none, none, none, none, none, none, limit, "", Version.text());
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

    String toJson(StudyRun run) {
        return Json.write(Json.object("format", FORMAT)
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
                .with("java", Runtime.version().toString())
                .with("run", run.toJson()));
    }

    /** The result in a file; null if there is none, or if it is damaged. */
    static @Nullable Measurement read(Path file, Monitor monitor) {
        try {
            JsonFields json =
                    Files.exists(file) ? JsonFields.parse(TextFiles.read(file).text()) : null;
            if (json == null) {
                return null;
            }
            if (json.number("format") > FORMAT) {
                throw StudyProblem.NEWER_RESULT.failure(file, Numerals.brief(json.number("format")));
            }
            if (json.number("format") != FORMAT || json.text("status").isEmpty()) {
                throw new IOException("it has no status");
            }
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
                    json.text("mipc"));
        } catch (IOException e) {
            monitor.warn(StudyProblem.DAMAGED_RESULT.warning(null, file));
            return null;
        }
    }
}
