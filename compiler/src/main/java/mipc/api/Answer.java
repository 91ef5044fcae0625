package mipc.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.routing.Routing;
import mipc.routing.plugin.RouteReview;
import mipc.solution.Solution;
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
        Map<String, Double> values = new LinkedHashMap<>();
        Solution.Point point = outcome.solution().point();
        Matrix matrix = outcome.matrix();
        for (int column = 0;
                point != null && matrix != null && column < matrix.columns().size();
                column++) {
            values.put(matrix.columns().label(column), point.values()[column]);
        }
        return Collections.unmodifiableMap(values);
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
