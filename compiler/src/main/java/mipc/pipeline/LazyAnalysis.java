package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.language.ground.state.SolveAnalysis;
import mipc.language.ir.Suffix;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.conflict.Iis;
import mipc.solving.conflict.IisSearch;
import mipc.solving.conflict.Subsystem;
import mipc.solving.proof.Evidence;
import mipc.solving.sensitivity.Ranging;
import mipc.solving.sensitivity.SensitivityAnalysis;
import mipc.solving.session.SolverSession;

/** Works out ranges, a conflict or a ray of one solve when a script first asks for them. */
final class LazyAnalysis implements SolveAnalysis {
    private final Matrix matrix;
    private final Outcome outcome;
    private final Deadline deadline;

    /** For each suffix that has been worked out, its values for the columns and then the rows; none if the solve gives none. */
    private final Map<Suffix, double[]> known = new EnumMap<>(Suffix.class);

    LazyAnalysis(Matrix matrix, Outcome outcome, Deadline deadline) {
        this.matrix = matrix;
        this.outcome = outcome;
        this.deadline = deadline;
    }

    @Override
    public double of(Suffix suffix, boolean isColumn, int index) {
        if (!known.containsKey(suffix)) {
            known.put(suffix, new double[0]);
            switch (suffix) {
                case DOWN, UP -> ranges();
                case CURRENT -> current();
                case IIS -> conflict();
                default -> ray(suffix);
            }
        }
        double[] values = requireNonNull(known.get(suffix));
        return values.length == 0 ? Double.NaN : values[isColumn ? index : matrix.columnCount() + index];
    }

    private void put(Suffix suffix, double[] ofColumns, double[] ofRows) {
        double[] all =
                Arrays.copyOf(Arrays.copyOf(ofColumns, matrix.columnCount()), matrix.columnCount() + matrix.rowCount());
        System.arraycopy(ofRows, 0, all, matrix.columnCount(), Math.min(ofRows.length, matrix.rowCount()));
        known.put(suffix, all);
    }

    /** Of two sides, a row has the one that the solution is nearer to. */
    private void current() {
        Solution.Point point = outcome.solution().point();
        Axis<RowBlock> rows = matrix.rows();
        put(
                Suffix.CURRENT,
                IntStream.range(0, matrix.columnCount())
                        .mapToDouble(matrix::cost)
                        .toArray(),
                IntStream.range(0, rows.size())
                        .mapToDouble(row ->
                                rows.isNearerUpper(row, point == null ? 0 : matrix.activity(row, point.values()))
                                        ? rows.upper(row)
                                        : rows.lower(row))
                        .toArray());
    }

    private void ranges() {
        if (outcome.dualValues() == null || !SolverSession.isAvailable()) {
            return;
        }
        try (SensitivityAnalysis analysis = outcome.sensitivity(deadline)) {
            Ranging ranging = analysis == null ? null : analysis.ranges(deadline);
            if (ranging != null) {
                put(Suffix.DOWN, ranging.costLower(), ranging.rhsLower());
                put(Suffix.UP, ranging.costUpper(), ranging.rhsUpper());
            }
        }
    }

    /** Nothing is in conflict in a model that has a solution. */
    private void conflict() {
        double[] columns = new double[matrix.columnCount()];
        double[] rows = new double[matrix.rowCount()];
        if (outcome.result() == OutcomeStatus.INFEASIBLE) {
            Iis iis = IisSearch.of(matrix, outcome.evidence(), IisSearch.SECONDS, deadline)
                    .iis();
            if (iis == null) {
                return;
            }
            Subsystem members = iis.members();
            members.rows().stream().forEach(row -> rows[row] = IIS_WORDS.indexOf("mem"));
            for (int column : members.bounded().stream().toArray()) {
                boolean both = matrix.columns().lower(column)
                                == matrix.columns().upper(column)
                        || members.lower().get(column) == members.upper().get(column);
                columns[column] =
                        IIS_WORDS.indexOf(both ? "fix" : members.lower().get(column) ? "low" : "upp");
            }
        }
        put(Suffix.IIS, columns, rows);
    }

    /** It is the very one that mipc has checked, scaled so that its largest part is 1. */
    private void ray(Suffix suffix) {
        double[] none = {};
        if (suffix == Suffix.UNBDD && outcome.evidence() instanceof Evidence.UnboundedRay ray) {
            put(suffix, normalised(ray.direction()), none);
        } else if (suffix == Suffix.DUNBDD && outcome.evidence() instanceof Evidence.Farkas farkas) {
            put(suffix, none, normalised(farkas.multipliers()));
        }
    }

    private static double[] normalised(double[] ray) {
        double largest = Arrays.stream(ray).map(Math::abs).max().orElse(0);
        return Arrays.stream(ray).map(part -> part == 0 ? 0 : part / largest).toArray();
    }
}
