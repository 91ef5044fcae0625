package mipc.routing.plugin;

import java.util.List;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.pipeline.Review;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.Routes;
import mipc.support.Numerals;
import mipc.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A solution of a routing model, judged by the instance alone.
 *
 * @param routes null if the solution gives none
 * @param weights how much of each arc the values use; null if the model has no arcs, or the routes come from a file
 */
public record RouteReview(@Nullable Routes routes, double @Nullable [][] weights, List<String> remarks)
        implements Review {
    private static final RouteReview EMPTY = new RouteReview(null, null, List.of());

    /** The review of an outcome; one without routes if it has none. */
    public static RouteReview of(Outcome outcome) {
        return outcome.review() instanceof RouteReview review ? review : EMPTY;
    }

    static RouteReview of(Routing routing, Matrix matrix, Verdict verdict, boolean relaxed) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs == null) {
            return new RouteReview(
                    null, null, List.of("Routes were not rebuilt, since the model has no arc variables x[i,j]."));
        }
        double[][] weights = arcs.weights(verdict.values());
        Routes routes = verdict.fractional() > 0 ? null : Routes.follow(routing, weights);
        // A relaxation need not give routes.
        return routes == null || (relaxed && !routes.isValid())
                ? new RouteReview(null, weights, List.of())
                : new RouteReview(routes, weights, remarks(routes, verdict));
    }

    private static List<String> remarks(Routes routes, Verdict verdict) {
        if (!routes.isValid()) {
            return List.of("Every row holds, so the model admits solutions that are no valid routes.");
        }
        double tolerance = verdict.objectiveError() + 1e-5 * Math.max(1, Math.abs(routes.cost()));
        return Math.abs(routes.cost() - verdict.objective()) > tolerance
                ? List.of("The routes cost " + Numerals.brief(routes.cost()) + ", which is not the model's objective.")
                : List.of();
    }

    /** The customers of each route. */
    public List<List<Integer>> stops() {
        return routes == null ? List.of() : routes.routes();
    }

    @Override
    public String subject() {
        return routes == null ? "" : "the routes";
    }

    @Override
    public List<String> faults() {
        return routes == null ? List.of() : routes.faults();
    }

    @Override
    public String rejection() {
        return "invalid-routes";
    }
}
