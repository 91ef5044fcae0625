package mipc.routing.plugin;

import java.util.List;
import java.util.function.BooleanSupplier;
import mipc.base.support.Numerals;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.pipeline.Review;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.Routes;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A solution of a routing model, judged by the instance alone.
 *
 * @param routes null if the solution gives none
 * @param weights how much of each arc the values use; null if the model has no arcs, or the routes come from a file
 */
public record RouteReview(@Nullable Routes routes, double @Nullable [][] weights, Claim claim, List<String> remarks)
        implements Review {
    private static final RouteReview EMPTY = new RouteReview(null, null, Claim.NONE, List.of());

    /** What the model claims of its arcs, and so what it means if they are no valid routes. */
    enum Claim {
        /** Nothing: its problem is another, and its answer stands. */
        NONE,
        /** That they are meant as routes from the depot, although its rows do not see to that. */
        ROUTES,
        /** That they are valid routes. */
        VALID_ROUTES
    }

    /** The review of an outcome; one without routes if it has none. */
    public static RouteReview of(Outcome outcome) {
        return outcome.review() instanceof RouteReview review ? review : EMPTY;
    }

    static RouteReview of(
            Routing routing, Matrix matrix, Verdict verdict, boolean relaxed, BooleanSupplier isStandard) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs == null) {
            return new RouteReview(
                    null,
                    null,
                    Claim.NONE,
                    List.of("Routes were not rebuilt, since the model has no arc variables x[i,j]."));
        }
        double[][] weights = arcs.weights(verdict.values());
        Routes routes = verdict.fractional() > 0 ? null : Routes.follow(routing, weights);
        // A relaxation need not give routes.
        if (routes == null || (relaxed && !routes.isValid())) {
            return new RouteReview(
                    null,
                    weights,
                    routing.inheritance() == Inheritance.OWN ? Claim.NONE : Claim.VALID_ROUTES,
                    List.of());
        }
        if (routes.isValid()) {
            return new RouteReview(routes, weights, Claim.VALID_ROUTES, ofCost(routes, verdict));
        }
        String admits = "Every row holds, so the model admits solutions that are no valid routes.";
        if (isStandard.getAsBoolean()) {
            return new RouteReview(routes, weights, Claim.VALID_ROUTES, List.of(admits));
        }
        if (routing.inheritance() == Inheritance.SCHEME && !routes.cycles().isEmpty()) {
            return new RouteReview(
                    routes,
                    weights,
                    Claim.ROUTES,
                    List.of(admits, "If that is meant, --plain leaves out the check of routes."));
        }
        Routes some = Routes.followSome(routing, weights);
        return new RouteReview(
                some.cycles().isEmpty() && !some.routes().isEmpty() ? some : null,
                weights,
                Claim.NONE,
                List.of("This solves the model as written, but not the standard routing problem, since "
                        + (some.isValid() ? routes : some).faults().get(0) + "."));
    }

    private static List<String> ofCost(Routes routes, Verdict verdict) {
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
        return routes == null || claim == Claim.NONE ? "" : "the routes";
    }

    @Override
    public List<String> faults() {
        return routes == null || claim == Claim.NONE ? List.of() : routes.faults();
    }

    @Override
    public boolean goesBeyondModel() {
        return claim == Claim.ROUTES;
    }

    @Override
    public boolean replacesValues() {
        return claim == Claim.VALID_ROUTES;
    }

    @Override
    public String rejection() {
        return "invalid-routes";
    }
}
