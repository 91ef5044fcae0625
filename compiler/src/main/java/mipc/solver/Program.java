package mipc.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import mipc.emit.Layout;
import mipc.source.Failure;
import mipc.source.Problem;
import mipc.source.TextFiles;
import mipc.support.Cleanup;

/** One run of a solver's own program, with no shell in between. */
record Program(Solver solver, Layout layout, SolverOptions options, Path folder) {
    /** A solver may overrun its limit, since it looks at the clock only now and then. */
    private static final double GRACE_SECONDS = 30;

    /** Runs the program and reads its solution file. The exit code alone tells nothing, and is only reported. */
    Solution run(List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, solver.executable().toString());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(Solver.LOG).toFile());
        int exit;
        try (Cleanup.Guarded<Process> running = Cleanup.process(builder)) {
            running.value().getOutputStream().close();
            if (!running.value().waitFor((long) (1.5 * options.timeLimit() + GRACE_SECONDS), TimeUnit.SECONDS)) {
                return new Solution(
                        solver.title(),
                        Status.STOPPED,
                        "killed after overrunning the time limit",
                        Double.NaN,
                        0,
                        Double.NaN,
                        null,
                        -1);
            }
            exit = running.value().exitValue();
        } catch (IOException e) {
            throw crashed(TextFiles.reason(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.INTERRUPTED.systemFailure();
        }
        for (Map.Entry<String, String> option : options.extra().entrySet()) {
            for (String line : log()) {
                if (line.contains(option.getKey())
                        && line.matches("(?i).*(no match for|invalid option|is unknown|illegal).*")) {
                    throw SolverProblem.BAD_OPTION
                            .failure(solver.title(), option.getKey() + "=" + option.getValue())
                            .note(line.strip());
                }
            }
        }
        if (!Files.exists(folder.resolve(Solver.SOLUTION))) {
            throw crashed("exit code " + exit);
        }
        try {
            return SolutionFiles.read(TextFiles.read(folder.resolve(Solver.SOLUTION)), layout, true);
        } catch (Failure unreadable) {
            throw crashed(
                    "exit code " + exit + "; " + unreadable.diagnostics().get(0).text());
        }
    }

    List<String> log() {
        try {
            return Files.readAllLines(folder.resolve(Solver.LOG), ISO_8859_1);
        } catch (IOException e) {
            return List.of();
        }
    }

    Failure crashed(String how) {
        return crashed(solver.title(), how, folder);
    }

    static Failure crashed(String solver, String how, Path folder) {
        Failure failure = SolverProblem.CRASHED.systemFailure(solver, how);
        for (String line : Ticker.tail(folder.resolve(Solver.LOG), 5)) {
            failure = failure.note("| " + line);
        }
        return failure;
    }
}
