package mipc.routing.plugin;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BooleanSupplier;
import mipc.base.support.Numerals;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.pipeline.Review;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.KindColumns;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;
import mipc.routing.rules.ModelFleet;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A solution of a routing model, judged by the instance alone.
 *
 * @param routes null if the solution gives none
 * @param weights how much of each arc the values use; null if the model has no arcs, or the routes come from a file
 * @param routing the problem that was solved, which a script may have changed; null if it is that of the instance
 */
public record RouteReview(
        @Nullable Routes routes,
        double @Nullable [][] weights,
        Claim claim,
        List<String> remarks,
        @Nullable Routing routing)
        implements Review {
    private static final RouteReview EMPTY = new RouteReview(null, null, Claim.NONE, List.of());

    RouteReview(@Nullable Routes routes, double @Nullable [][] weights, Claim claim, List<String> remarks) {
        this(routes, weights, claim, remarks, null);
    }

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
        RouteReview review = judge(routing, matrix, verdict, relaxed, isStandard);
        return new RouteReview(review.routes, review.weights, review.claim, review.remarks, review.routingOr(routing));
    }

    private static RouteReview judge(
            Routing routing, Matrix matrix, Verdict verdict, boolean relaxed, BooleanSupplier isStandard) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs == null) {
            RouteReview own = verdict.fractional() > 0 ? null : ofKinds(routing, matrix, verdict.values());
            return own != null
                    ? own
                    : new RouteReview(
                            null,
                            null,
                            Claim.NONE,
                            List.of("Routes were not rebuilt, since the model has no arc variables x[i,j]."));
        }
        double[][] weights = arcs.weights(verdict.values());
        Routes routes = verdict.fractional() > 0 ? null : arcs.routes(verdict.values());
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
        // The rows can show that a model keeps to the capacity, but not that it keeps to times and to kinds of vehicle.
        if (routing.hasRules() ? routing.inheritance() == Inheritance.FORMULATION : isStandard.getAsBoolean()) {
            return new RouteReview(routes, weights, Claim.VALID_ROUTES, List.of(admits));
        }
        if (routing.inheritance() == Inheritance.SCHEME && !routes.cycles().isEmpty()) {
            return new RouteReview(
                    routes,
                    weights,
                    Claim.ROUTES,
                    List.of(admits, "If that is meant, --plain leaves out the check of routes."));
        }
        Routes some = Routes.followSome(routing, weights, arcs.kindsIn(verdict.values()));
        return new RouteReview(
                some.cycles().isEmpty() && !some.routes().isEmpty() ? some : null,
                weights,
                Claim.NONE,
                List.of("This solves the model as written, but not the standard routing problem, since "
                        + (some.isValid() ? routes : some).faults().get(0) + "."));
    }

    /** The routes of a user's x[i,j,k], if each keeps its k. They are shown, and prove nothing. */
    private static @Nullable RouteReview ofKinds(Routing routing, Matrix matrix, double[] values) {
        KindColumns kinds = KindColumns.ofOwn(routing, matrix);
        if (kinds == null) {
            return null;
        }
        Routing mixed = ModelFleet.addTo(routing, matrix, kinds);
        double[][] weights = kinds.weights(values);
        Routes routes = Routes.follow(mixed, weights, customer -> kinds.kindTo(customer, values));
        boolean keepKinds = routes.trips().stream()
                .allMatch(trip -> Routes.arcs(routing, trip.stops()).stream()
                        .mapToInt(arc -> kinds.column(trip.kind(), arc[0], arc[1]))
                        .allMatch(column -> column >= 0 && values[column] > 0.5));
        return routes.isValid() && keepKinds ? new RouteReview(routes, weights, Claim.NONE, List.of(), mixed) : null;
    }

    /** The problem whose kinds of vehicle the routes have. */
    public Routing routingOr(Routing stated) {
        return requireNonNullElse(routing, stated);
    }

    public List<Trip> trips() {
        return routes == null ? List.of() : routes.trips();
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
