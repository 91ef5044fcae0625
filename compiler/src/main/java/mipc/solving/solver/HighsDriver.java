package mipc.solving.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.session.SolverSession;
import org.jspecify.annotations.Nullable;

/** Drives HiGHS, as a library or as the program {@code highs}. */
final class HighsDriver {
    static final String OPTIONS = "highs.options";

    /** No {@link Pattern}, which would take a fiftieth of a small solve by the library to make. */
    private static final String BOUND = "^\\s*Dual bound\\s+(\\S+)";

    /** HiGHS has this option from version 1.12. Before that it always uses the simplex method. */
    private static final String MIP_METHOD = "mip_lp_solver";

    /** The bit of the rule for parallel rows and columns, which in HiGHS 1.12 can write to memory that it has freed. */
    private static final String UNSAFE_PRESOLVE_RULE = "8192";

    private static final int MOST_RESTARTS = 2;

    private HighsDriver() {}

    static Solution program(SolverRun program) {
        try {
            return program(program, true);
        } catch (Failure failure) {
            if (program.log().stream().noneMatch(line -> line.contains('"' + MIP_METHOD + '"'))
                    || program.options().extra().containsKey(MIP_METHOD)) {
                throw failure;
            }
            if (program.options().method() == SolverOptions.Method.BARRIER) {
                throw SolverProblem.BAD_OPTION
                        .failure("HiGHS", "--method barrier")
                        .note("before version 1.12 it has that method only for linear programs");
            }
            return program(program, false);
        }
    }

    private static Solution program(SolverRun program, boolean namesMethod) {
        boolean integer = program.layout().matrix().hasIntegers();
        Map<String, String> options = new LinkedHashMap<>();
        if (integer) {
            options.put("mip_improving_solution_save", "true");
            options.put("mip_improving_solution_file", Solver.INCUMBENT);
            options.put("mip_improving_solution_report_sparse", "true");
        }
        options.putAll(program.options().forHighs(integer));
        if (!namesMethod) {
            options.remove(MIP_METHOD);
        }
        // Last, since it also silences the complaints about the lines after it.
        options.putIfAbsent("log_file", File.separatorChar == '/' ? "/dev/null" : "NUL");
        StringBuilder text = new StringBuilder();
        options.forEach(
                (name, value) -> text.append(name).append(" = ").append(value).append('\n'));
        AtomicFile.write(program.folder().resolve(OPTIONS), text.toString());
        List<String> arguments =
                new ArrayList<>(List.of(Solver.MODEL, "--options_file", OPTIONS, "--solution_file", Solver.SOLUTION));
        arguments.addAll(StartFile.arguments(program, "highs", "--read_solution_file"));
        Solution solution = program.run(arguments, () -> incumbent(program));
        return requireMemory(program, program.withLoggedBound(solution, Pattern.compile(BOUND)));
    }

    /** The last whole solution in the file of improving ones, each of which is "Objective v", "# Columns -k" and k lines. */
    private static Solution.@Nullable Point incumbent(SolverRun program) {
        try {
            String text = Files.readString(program.folder().resolve(Solver.INCUMBENT), ISO_8859_1);
            for (int end = text.lastIndexOf('\n') + 1, start = text.lastIndexOf("Objective ", end);
                    start >= 0;
                    end = start, start = text.lastIndexOf("Objective ", end - 1)) {
                Source one = Source.of(
                        Solver.INCUMBENT,
                        "Model status\nInterrupted\n# Primal solution values\nFeasible\n"
                                + text.substring(start, Math.max(start, end)));
                Solution.Point point = program.whole(() -> one);
                if (point != null) {
                    return point;
                }
            }
            return null;
        } catch (IOException none) {
            return null;
        }
    }

    /** After a fault in the library it goes on from the incumbent. A child that was killed from outside is not started again. */
    static Solution embedded(SolverRun program, boolean throughFile) {
        SolverRun run = program;
        for (int restarts = 0; ; restarts++) {
            Solution solution = embeddedOnce(run, throughFile);
            if (!solution.claim().contains("(signal ")
                    || !solution.claim().matches(".*\\(signal (4|6|7|8|11)\\b.*")
                    || restarts == MOST_RESTARTS
                    || run.deadline().hasPassed()) {
                return solution;
            }
            Solution.Point point = solution.point();
            SolverOptions again = run.options()
                    .with("presolve_rule_off", UNSAFE_PRESOLVE_RULE)
                    .startingFrom(point == null ? run.options().start() : point.values());
            run = new SolverRun(run.solver(), run.layout(), again, run.deadline(), run.folder(), run.monitor());
        }
    }

    /** Passing the model in memory is quicker, but leaves it without names, which a solution file needs. */
    private static Solution embeddedOnce(SolverRun program, boolean throughFile) {
        Monitor monitor = program.monitor();
        Matrix matrix = program.layout().matrix();
        try (SolverSession session = new SolverSession(0, 0)) {
            session.logTo(program.folder().resolve(Solver.LOG));
            Map<String, String> options = program.options().forHighs(matrix.hasIntegers());
            session.suit(matrix);
            options.forEach(session::setChecked);
            // The reader would take the limit for its own, and fail at it.
            session.set("time_limit", "inf");
            if (!throughFile) {
                session.pass(matrix.minimised(), program.deadline());
            } else if (!session.read(program.folder().resolve(Solver.MODEL), program.deadline())) {
                if (session.hasEnded()) {
                    return Solution.none(
                            SolverSession.title(),
                            SolverStatus.STOPPED,
                            session.result().claim());
                }
                throw program.crashed("it refuses the model");
            } else if (session.columns().length != program.layout().columns().size()
                    || session.rows().length != matrix.rowCount()) {
                throw program.crashed("it read a model of another size");
            }
            double[] start = program.options().start();
            if (start != null) {
                session.start(program.layout().withConstant(start));
            }
            session.watch((bound, values) -> monitor.reached(
                    objective(program.layout(), values), matrix.objective().sign() * bound));
            double own = Numerals.parse(
                    program.options().extra().getOrDefault("time_limit", "").strip());
            try {
                session.solve(
                        Math.min(
                                Double.isNaN(own) ? Double.POSITIVE_INFINITY : own,
                                Math.max(program.deadline().remaining(), 1e-3)),
                        program.deadline());
            } catch (Failure crash) {
                Solution sent = session.solution(matrix);
                return program.salvaged(crash, sent.point()).withBound(sent.bound());
            }
            if (throughFile) {
                session.writeSolution(program.folder().resolve(Solver.SOLUTION));
            }
            return requireMemory(program, session.solution(matrix));
        }
    }

    private static double objective(FileLayout layout, double @Nullable [] values) {
        return values == null
                ? Double.NaN
                : IntStream.range(0, layout.columns().size())
                        .mapToDouble(column -> layout.cost(column) * (column < values.length ? values[column] : 1))
                        .sum();
    }

    private static Solution requireMemory(SolverRun program, Solution solution) {
        if (solution.claim().toLowerCase(Locale.ROOT).contains("memory")) {
            throw program.crashed("its status is " + solution.claim());
        }
        return solution;
    }
}
