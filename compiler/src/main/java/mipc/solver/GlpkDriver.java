package mipc.solver;

import java.util.ArrayList;
import java.util.List;
import mipc.support.Numerals;

/** Drives the program {@code glpsol}, whose solution file tells less than its log does. */
final class GlpkDriver {
    private GlpkDriver() {}

    static Solution solve(Program program) {
        SolverOptions options = program.options();
        List<String> arguments = new ArrayList<>(List.of("--freemps", Solver.MODEL, "-w", Solver.SOLUTION));
        if (Double.isFinite(options.timeLimit())) {
            arguments.addAll(List.of("--tmlim", Integer.toString((int) Math.min(2e6, Math.ceil(options.timeLimit())))));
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
        Solution solution = program.run(arguments);
        String log = String.join("\n", program.log());
        if (solution.status() == Status.OPTIMAL) {
            return solution;
        }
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
        throw program.crashed("its status is " + solution.claim());
    }
}
