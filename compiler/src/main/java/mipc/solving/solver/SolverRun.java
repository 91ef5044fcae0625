package mipc.solving.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Cleanup;
import mipc.base.system.Deadline;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolutionFiles;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import org.jspecify.annotations.Nullable;

/** One run of a solver's own program, with no shell in between. */
record SolverRun(
        Solver solver, FileLayout layout, SolverOptions options, Deadline deadline, Path folder, Monitor monitor) {
    private static final long POLL_MILLISECONDS = 20;

    /** How long CBC or SCIP may take to write its solution once it is told to stop. After Ctrl-C the user can end the wait. */
    private static final double WINDING_UP_SECONDS = 0.8;

    private static final double WINDING_UP_AFTER_CTRL_C = 30;

    /** Runs the program and reads its solution file. The exit code alone tells nothing, and is only reported. */
    Solution run(List<String> arguments, Supplier<Solution.@Nullable Point> incumbent) {
        int exit = execute(arguments);
        for (Map.Entry<String, String> option : options.extra().entrySet()) {
            for (String line : log()) {
                if (line.contains(option.getKey())
                        && line.matches("(?i).*(no match for|invalid option|is unknown|illegal|cannot read value).*")) {
                    throw badOption(option, line);
                }
            }
        }
        String trouble = "";
        if (Files.exists(folder.resolve(Solver.SOLUTION))) {
            try {
                return SolutionFiles.read(TextFiles.read(folder.resolve(Solver.SOLUTION)), layout, true);
            } catch (Failure unreadable) {
                trouble = "; " + unreadable.first().text();
            }
        }
        // Ctrl-C reaches the program too, and may end it before mipc has heard of it.
        // HiGHS fails if its limit ends while it reads the model.
        if (deadline.isOverdue()
                || (exit == 130 && awaitsInterruption())
                || log().stream().anyMatch(line -> line.contains("Parser reached timeout"))) {
            return Solution.stopped(solver.title(), deadline).withPoint(incumbent.get());
        }
        return salvaged(crashed("exit code " + exit + trouble), incumbent.get());
    }

    /** A run that crashed counts as stopped if it has left a solution, or was given one. */
    Solution salvaged(Failure crash, Solution.@Nullable Point incumbent) {
        if (incumbent == null && options.start() == null) {
            throw crash;
        }
        Diagnostic cause = crash.first();
        monitor.warn(cause.asWarning().withNote("the best solution so far is kept"));
        return Solution.none(solver.title(), SolverStatus.STOPPED, cause.text()).withPoint(incumbent);
    }

    private boolean awaitsInterruption() {
        for (Deadline wait = Deadline.in(0.5); !wait.hasPassed(); ) {
            LockSupport.parkNanos(1_000_000);
        }
        return deadline.isInterrupted();
    }

    /** The values of a solution that the program saved on its way; null if it was stopped while saving them. */
    Solution.@Nullable Point whole(Supplier<Source> saved) {
        try {
            return SolutionFiles.read(saved.get(), layout, false).point();
        } catch (Failure cutShort) {
            return null;
        }
    }

    /** Runs the program to its end or to the deadline, and gives its exit code. */
    int execute(List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, solver.executable().toString());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(Solver.LOG).toFile());
        builder.environment().put(Solver.STARTED_BY_MIPC, solver.title());
        try (Cleanup.Guarded<Process> running = Cleanup.process(builder)) {
            Process process = running.value();
            process.getOutputStream().close();
            await(process, deadline::isOverdue);
            if (solver == Solver.CBC || solver == Solver.SCIP) {
                windUp(process);
            }
            return process.isAlive() ? -1 : process.exitValue();
        } catch (IOException e) {
            throw crashed(TextFiles.reason(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.INTERRUPTED.systemFailure();
        }
    }

    /**
     * Has the program write what it has. CBC forgets a signal that comes before its search, so it gets one after another.
     * SCIP gives up after five. Only a solution is worth a long wait.
     */
    private void windUp(Process process) throws InterruptedException {
        Deadline brief = Deadline.regardless(WINDING_UP_SECONDS);
        Deadline patient = Deadline.regardless(WINDING_UP_AFTER_CTRL_C);
        for (boolean first = true;
                process.isAlive() && (!(first || solver == Solver.CBC) || interrupt(process));
                first = false) {
            await(process, Deadline.regardless(WINDING_UP_SECONDS / 2)::hasPassed);
            if (patient.hasPassed() || (brief.hasPassed() && !(deadline.isInterrupted() && mayHaveSolution()))) {
                return;
            }
        }
    }

    private boolean mayHaveSolution() {
        return solver == Solver.SCIP
                || log().stream()
                        .anyMatch(line -> line.contains("Integer solution of") || line.contains("Solution found of"));
    }

    private static void await(Process process, BooleanSupplier enough) throws InterruptedException {
        for (boolean over = false; !over; ) {
            over = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS) || enough.getAsBoolean();
        }
    }

    /** Sends SIGINT, at which they stop. Java can send only signals that end a program. */
    private static boolean interrupt(Process process) throws InterruptedException {
        try {
            return new ProcessBuilder("/bin/sh", "-c", "kill -INT " + process.pid())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noShell) {
            return false;
        }
    }

    List<String> log() {
        try {
            return Files.readAllLines(folder.resolve(Solver.LOG), ISO_8859_1);
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The solution with the bound that the log last states, as the pattern's first group. */
    Solution withLoggedBound(Solution solution, Pattern stating) {
        double bound = Double.NaN;
        for (String line :
                layout.matrix().hasIntegers() && !solution.status().deniesValues() ? log() : List.<String>of()) {
            Matcher stated = stating.matcher(line);
            bound = stated.find() ? Numerals.parse(stated.group(1)) : bound;
        }
        return solution.withBound(
                Math.abs(bound) < 1e20 ? layout.matrix().objective().sign() * bound + 0.0 : Double.NaN);
    }

    /** Tries an option alone before the solve, with the {@code arguments} for a folder of its own, since the program would go on without it. */
    void requireAccepted(Map.Entry<String, String> option, Pattern complaint, Function<Path, List<String>> arguments) {
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            SolverRun trial = new SolverRun(solver, layout, options, Deadline.in(5), scratch.value(), monitor);
            trial.execute(arguments.apply(scratch.value()));
            for (String line : trial.log()) {
                if (complaint.matcher(line).find()) {
                    throw badOption(option, line);
                }
            }
        }
    }

    Failure badOption(Map.Entry<String, String> option, String complaint) {
        Failure failure = SolverProblem.BAD_OPTION.failure(solver.title(), option.getKey() + "=" + option.getValue());
        return complaint.isBlank() ? failure : failure.note(complaint.strip());
    }

    Failure crashed(String how) {
        Failure failure = SolverProblem.CRASHED.systemFailure(solver.title(), how);
        for (String line : LogTicker.tail(folder.resolve(Solver.LOG), 5)) {
            failure = failure.note("| " + line);
        }
        return failure;
    }
}
