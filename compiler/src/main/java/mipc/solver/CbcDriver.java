package mipc.solver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mipc.support.Numerals;

/** Drives the program {@code cbc}. */
final class CbcDriver {
    /** CBC's text file has eight digits, so the values come from its binary one. */
    static final String EXACT = "solution.bin";

    private CbcDriver() {}

    static Solution solve(Program program) {
        SolverOptions options = program.options();
        boolean integer = program.layout().matrix().hasIntegers();
        List<String> arguments = new ArrayList<>(List.of(Solver.MODEL, "ratioGap", Numerals.exact(options.gap())));
        if (Double.isFinite(options.timeLimit())) {
            arguments.addAll(List.of("timeMode", "elapsed", "sec", Numerals.exact(options.timeLimit())));
        }
        if (options.threads() > 1) {
            arguments.addAll(List.of("threads", Integer.toString(options.threads())));
        }
        options.extra()
                .forEach((name, value) -> arguments.addAll(value.isEmpty() ? List.of(name) : List.of(name, value)));
        // On its own, barrier would solve only the relaxation.
        if (options.method() == SolverOptions.Method.BARRIER) {
            arguments.add("barrier");
        }
        if (integer || options.method() != SolverOptions.Method.BARRIER) {
            arguments.add("solve");
        }
        arguments.addAll(List.of("printingOptions", "all", "solu", Solver.SOLUTION, "saveSolution", EXACT));
        Solution read = program.run(arguments);
        // CBC also speaks of its gap tolerance when that is 0.
        Solution text = read.status() == Status.FEASIBLE
                        && options.gap() == 0
                        && options.extra().isEmpty()
                ? read.withStatus(Status.OPTIMAL)
                : read;
        Solution.Point point = text.point();
        if (point == null) {
            return text;
        }
        try {
            ByteBuffer exact = ByteBuffer.wrap(
                            Files.readAllBytes(program.folder().resolve(EXACT)))
                    .order(ByteOrder.nativeOrder());
            double[] rowDuals = new double[program.layout().matrix().rows().size()];
            double[] values = new double[point.values().length];
            double[] costs = new double[values.length];
            if (exact.remaining() != 16 + 16L * rowDuals.length + 16L * values.length) {
                return text;
            }
            exact.position(16 + 8 * rowDuals.length)
                    .asDoubleBuffer()
                    .get(rowDuals)
                    .get(values)
                    .get(costs);
            Solution.Duals duals = integer ? null : new Solution.Duals(rowDuals, costs, new BitSet(), new BitSet());
            return new Solution(
                    text.format(),
                    text.status(),
                    text.claim(),
                    text.objective(),
                    text.objectiveError(),
                    Double.NaN,
                    Solution.Point.exact(values, duals),
                    text.rows());
        } catch (IOException e) {
            return text;
        }
    }
}
