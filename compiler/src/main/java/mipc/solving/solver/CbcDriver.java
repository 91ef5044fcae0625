package mipc.solving.solver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;

/** Drives the program {@code cbc}. */
final class CbcDriver {
    /** CBC's text file has eight digits, so the values come from its binary one. */
    static final String EXACT = "solution.bin";

    private static final Pattern BOUND = Pattern.compile("^Cbc0005I .*best possible (\\S+)\\)");

    /** A search that ends within its gap states its bound only in the summary, to three decimals. */
    private static final Pattern LAST_BOUND = Pattern.compile("^Lower bound: +(\\S+)");

    private static final double LAST_DECIMAL = 5e-4;

    /** How CBC speaks of a bad name or value before it goes on without the option. */
    private static final Pattern COMPLAINT = Pattern.compile(
            "No match for|is illegal for|was provided for|Possible options for|Short match for|Multiple matches for");

    private CbcDriver() {}

    static Solution solve(SolverRun program) {
        SolverOptions options = program.options();
        boolean integer = program.layout().matrix().hasIntegers();
        List<String> arguments = new ArrayList<>(List.of(Solver.MODEL, "ratioGap", Numerals.exact(options.gap())));
        // By default it passes over solutions that are better by less than 1e-5.
        arguments.addAll(List.of("increment", "1e-9"));
        if (Double.isFinite(options.timeLimit())) {
            arguments.addAll(List.of("timeMode", "elapsed", "sec", Numerals.exact(options.timeLimit())));
        }
        if (options.threads() > 1) {
            arguments.addAll(List.of("threads", Integer.toString(options.threads())));
        }
        for (Map.Entry<String, String> option : options.extra().entrySet()) {
            List<String> words = option.getValue().isEmpty()
                    ? List.of(option.getKey())
                    : List.of(option.getKey(), option.getValue());
            // Without a model CBC would take the name of a file for a command.
            if (!OwnOptions.namesFile(option)) {
                // A first word would be taken for a file, and a missing value would be prompted for.
                program.requireAccepted(
                        option,
                        COMPLAINT,
                        unused -> Stream.of(List.of("-log", "1"), words, List.of("-quit"))
                                .flatMap(List::stream)
                                .toList());
            }
            arguments.addAll(words);
        }
        arguments.addAll(StartFile.arguments(program, "cbc", "mipstart"));
        // On its own, barrier would solve only the relaxation.
        if (options.method() == SolverOptions.Method.BARRIER) {
            arguments.add("barrier");
        }
        if (integer || options.method() != SolverOptions.Method.BARRIER) {
            arguments.add("solve");
        }
        arguments.addAll(List.of("printingOptions", "all", "solu", Solver.SOLUTION, "saveSolution", EXACT));
        Solution read = withBound(program, program.run(arguments, () -> null));
        // CBC also speaks of its gap tolerance when that is 0.
        Solution text = read.status() == SolverStatus.FEASIBLE
                        && options.gap() == 0
                        && options.extra().isEmpty()
                ? read.withStatus(SolverStatus.OPTIMAL)
                : read;
        // With no limit given, it has lost its way.
        if (text.claim().contains("on iterations")
                && options.extra().isEmpty()
                && !program.deadline().hasPassed()) {
            return text.withStatus(SolverStatus.UNKNOWN);
        }
        Solution.Point point = text.point();
        if (point == null) {
            return text;
        }
        try {
            ByteBuffer exact = ByteBuffer.wrap(
                            Files.readAllBytes(program.folder().resolve(EXACT)))
                    .order(ByteOrder.nativeOrder());
            double[] rowDuals = new double[program.layout().matrix().rowCount()];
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
            Solution.Duals duals = integer ? null : new Solution.Duals(rowDuals, costs, new BitSet(), new BitSet(), 0);
            return text.restated(Solution.Point.exact(values, duals), text.rows());
        } catch (IOException e) {
            return text;
        }
    }

    private static Solution withBound(SolverRun program, Solution solution) {
        Solution bounded = program.withLoggedBound(solution, BOUND);
        return Double.isFinite(bounded.bound())
                        || solution.status() == SolverStatus.OPTIMAL
                        || (program.options().gap() == 0
                                && program.options().extra().isEmpty())
                ? bounded
                : solution.withBound(
                        program.withLoggedBound(solution, LAST_BOUND).bound()
                                - program.layout().matrix().objective().sign() * LAST_DECIMAL);
    }
}
