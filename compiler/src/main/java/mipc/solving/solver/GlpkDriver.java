package mipc.solving.solver;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.TextFiles;
import mipc.base.support.Numerals;
import mipc.base.system.Cleanup;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** Drives the program {@code glpsol}, whose solution file tells less than its log does. */
final class GlpkDriver {
    private static final Pattern BOUND = Pattern.compile("^\\+ *\\d+: .*[<>]= +(\\S+)");

    /** GLPK passes over solutions that are better by less than this share of the objective, and has no option against it. */
    private static final double PRUNING = 1e-7;

    private static final double NEGLIGIBLE = 1e-4;

    private GlpkDriver() {}

    static Solution solve(SolverRun program) {
        try (Cleanup.Guarded<Path> saved = Cleanup.folder()) {
            return solve(program, saved.value());
        }
    }

    private static Solution solve(SolverRun program, Path saved) {
        SolverOptions options = program.options();
        List<String> arguments = new ArrayList<>(List.of("--freemps", Solver.MODEL, "-w", Solver.SOLUTION));
        if (Double.isFinite(options.timeLimit())) {
            arguments.addAll(List.of("--tmlim", Integer.toString((int) Math.min(2e6, Math.ceil(options.timeLimit())))));
        }
        if (program.layout().matrix().hasIntegers()) {
            // The star numbers the files. Without it glpsol rewrites one, and a stop at that moment would lose all.
            arguments.addAll(List.of("--save", saved + File.separator + "*-" + Solver.INCUMBENT));
        }
        List<String> start = StartFile.arguments(program, "glpk", "--use");
        if (!start.isEmpty()) {
            // With its presolver, glpsol gives an optimal start back as zeros.
            arguments.add("--nointopt");
            arguments.addAll(start);
        }
        if (options.gap() > 0) {
            arguments.addAll(List.of("--mipgap", Numerals.exact(options.gap())));
        }
        if (options.method() == SolverOptions.Method.BARRIER) {
            if (program.layout().matrix().hasIntegers()) {
                throw SolverProblem.BAD_OPTION
                        .failure("GLPK", "--method barrier")
                        .note("it has that method only for linear programs; add --relax");
            }
            arguments.add("--interior");
        }
        options.extra()
                .forEach((name, value) ->
                        arguments.addAll(value.isEmpty() ? List.of("--" + name) : List.of("--" + name, value)));
        Solution read;
        try {
            read = program.run(arguments, () -> incumbent(program, saved));
        } catch (Failure failure) {
            throw failure.is(SolverProblem.CRASHED) ? blameOption(program, failure) : failure;
        }
        if (read.status() == SolverStatus.OPTIMAL) {
            return withPruning(read, program.layout().matrix());
        }
        Solution solution = program.withLoggedBound(read, BOUND);
        String log = String.join("\n", program.log());
        if (log.contains("TIME LIMIT EXCEEDED")) {
            return solution.withStatus(SolverStatus.STOPPED);
        }
        if (solution.status() != SolverStatus.UNKNOWN) {
            return solution;
        }
        if (log.contains("NO PRIMAL FEASIBLE")
                || log.contains("NO INTEGER FEASIBLE")
                || log.contains("HAS NO FEASIBLE SOLUTION")) {
            return solution.withStatus(SolverStatus.INFEASIBLE);
        }
        if (log.contains("NO DUAL FEASIBLE") || log.contains("UNBOUNDED")) {
            return solution.withStatus(SolverStatus.INFEASIBLE_OR_UNBOUNDED);
        }
        return solution;
    }

    /** Gives a finished search the bound that it has really shown, where a better solution could hide above that. */
    private static Solution withPruning(Solution optimal, Matrix matrix) {
        double hidden = PRUNING * (1 + Math.abs(optimal.objective()));
        boolean whole = true;
        for (int column = 0; column < matrix.columnCount(); column++) {
            double cost = matrix.cost(column);
            whole &= cost == 0 || (cost == Math.rint(cost) && matrix.isInteger(column));
        }
        return !matrix.hasIntegers() || hidden < (whole ? 1 : NEGLIGIBLE)
                ? optimal
                : optimal.withBound(matrix.objective().sign() * (optimal.objective() - hidden));
    }

    /** glpsol refuses a bad value before it reads the model, and names the value but not always the option. */
    private static Failure blameOption(SolverRun program, Failure crash) {
        List<String> log = program.log();
        for (Map.Entry<String, String> option : program.options().extra().entrySet()) {
            for (String line :
                    log.stream().anyMatch(each -> each.startsWith("Reading problem")) ? List.<String>of() : log) {
                if (line.contains("'" + option.getValue() + "'") || line.matches("No .* specified")) {
                    return program.badOption(option, line);
                }
            }
        }
        return crash;
    }

    /** The latest of the saved solutions that is whole. */
    private static Solution.@Nullable Point incumbent(SolverRun program, Path saved) {
        return Stream.of(requireNonNullElse(saved.toFile().list(), new String[0]))
                .sorted(Comparator.comparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder())
                        .reversed())
                .map(name -> program.whole(() -> TextFiles.read(saved.resolve(name))))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
