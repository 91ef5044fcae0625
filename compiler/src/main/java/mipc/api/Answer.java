package mipc.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mipc.formats.solution.Solution;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.routing.Routing;
import mipc.routing.plugin.RouteReview;
import mipc.solving.verify.DualValues;
import org.jspecify.annotations.Nullable;

/** What solving or verifying found. */
public final class Answer {
    private final Outcome outcome;
    private final @Nullable Routing routing;

    Answer(Outcome outcome, @Nullable Routing routing) {
        this.outcome = outcome;
        this.routing = routing;
    }

    /** {@return the status as the command line spells it, such as {@code optimal}, {@code feasible} or {@code infeasible}} */
    public String status() {
        return outcome.spelling();
    }

    /** {@return whether there is a solution and it passed every check} */
    public boolean isVerified() {
        return outcome.result().isVerified();
    }

    /** {@return the recomputed objective, in the model's own sign; NaN without a solution} */
    public double objective() {
        return outcome.objective();
    }

    /** {@return the value of each column under its name in the model, such as {@code x[3,7]}; empty without values} */
    public Map<String, Double> values() {
        Solution.Point point = outcome.solution().point();
        return point == null ? Map.of() : named(Matrix::columns, point.values());
    }

    /**
     * Gives what the objective gains for each unit by which the right-hand side of a row rises.
     *
     * @return the dual value of each row under its name; empty for an integer program without the option {@code fixed_duals}, and unless the dual values prove
     *     the solution optimal
     */
    public Map<String, Double> duals() {
        DualValues dualValues = outcome.dualValues();
        return dualValues == null ? Map.of() : named(Matrix::rows, dualValues.shadowPrices());
    }

    /** {@return the reduced cost of each column under its name; empty when {@link #duals} gives none} */
    public Map<String, Double> reducedCosts() {
        DualValues dualValues = outcome.dualValues();
        return dualValues == null ? Map.of() : named(Matrix::columns, dualValues.reducedCosts());
    }

    private Map<String, Double> named(Function<Matrix, Axis<?>> axis, double[] figures) {
        Map<String, Double> named = new LinkedHashMap<>();
        Matrix matrix = outcome.matrix();
        if (matrix != null) {
            Axis<?> own = axis.apply(matrix);
            IntFunction<String> labels = own.distinctLabels();
            for (int index = 0; index < own.size(); index++) {
                if (!own.block(index).family().isAuxiliary()) {
                    named.put(labels.apply(index), figures[index]);
                }
            }
        }
        return Collections.unmodifiableMap(named);
    }

    /** {@return the customers of each route in the instance's labels; empty unless a routing model gave routes} */
    public List<List<String>> routes() {
        Routing labels = routing;
        return labels == null
                ? List.of()
                : RouteReview.of(outcome).stops().stream()
                        .map(route -> route.stream().map(labels::label).toList())
                        .toList();
    }

    /** {@return violations, worst first, and explanations such as the rows of a conflict} */
    public List<String> messages() {
        return Stream.concat(outcome.faults().stream(), outcome.notes().stream())
                .toList();
    }
}
