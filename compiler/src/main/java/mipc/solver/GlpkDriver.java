package mipc.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mipc.source.Failure;
import mipc.support.Numerals;
import org.jspecify.annotations.Nullable;

/** Drives the program {@code glpsol}, whose solution file tells less than its log does. */
final class GlpkDriver {
    private static final Pattern BOUND = Pattern.compile("^\\+ *\\d+: .*[<>]= +(\\S+)");

    private GlpkDriver() {}

    static Solution solve(Program program) {
        SolverOptions options = program.options();
        List<String> arguments = new ArrayList<>(List.of("--freemps", Solver.MODEL, "-w", Solver.SOLUTION));
        if (Double.isFinite(options.timeLimit())) {
            arguments.addAll(List.of("--tmlim", Integer.toString((int) Math.min(2e6, Math.ceil(options.timeLimit())))));
        }
        if (program.layout().matrix().hasIntegers()) {
            arguments.addAll(List.of("--save", Solver.INCUMBENT));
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
            read = program.run(arguments, () -> incumbent(program));
        } catch (Failure failure) {
            throw failure.is(SolverProblem.CRASHED) ? blameOption(program, failure) : failure;
        }
        if (read.status() == Status.OPTIMAL) {
            return read;
        }
        Solution solution = program.withLoggedBound(read, BOUND);
        String log = String.join("\n", program.log());
        if (log.contains("TIME LIMIT EXCEEDED")) {
            return solution.withStatus(Status.STOPPED);
        }
        if (solution.status() != Status.UNKNOWN) {
            return solution;
        }
        if (log.contains("NO PRIMAL FEASIBLE")
                || log.contains("NO INTEGER FEASIBLE")
                || log.contains("HAS NO FEASIBLE SOLUTION")) {
            return solution.withStatus(Status.INFEASIBLE);
        }
        if (log.contains("NO DUAL FEASIBLE") || log.contains("UNBOUNDED")) {
            return solution.withStatus(Status.INFEASIBLE_OR_UNBOUNDED);
        }
        return solution;
    }

    /** glpsol refuses a bad value before it reads the model, and names the value but not always the option. */
    private static Failure blameOption(Program program, Failure crash) {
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

    private static Solution.@Nullable Point incumbent(Program program) {
        try {
            return program.read(Solver.INCUMBENT).point();
        } catch (Failure noneOrCutShort) {
            return null;
        }
    }
}
