package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.pipeline.Plugin;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.benchmarks.RouteFile;
import mipc.routing.plot.LayerPlot;
import mipc.routing.plot.RoutePlot;
import mipc.routing.plugin.RouteReview;
import mipc.routing.plugin.RoutingPlugin;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.KindColumns;
import mipc.routing.routes.LayeredGraph;
import org.jspecify.annotations.Nullable;

/** The files of routes and the pictures that {@code solve} and {@code verify} can write for a routing model. */
record RouteOutputs(Arguments arguments, Console console, String model, Plugin plugin) {
    /** Refuses a clash of files, or a model without an instance, before any work is done. */
    void claim(SharedOptions shared) {
        for (Option option : List.of(Option.ROUTES, Option.PLOT, Option.PLOT_LAYERS)) {
            if (arguments.has(option)) {
                RoutingPlugin.require(plugin, option.flag());
            }
            shared.writes(option);
        }
    }

    /** A picture that cannot be drawn should not cost a solve. */
    void requirePossible(Matrix matrix) {
        Routing routing = RoutingPlugin.routingOf(plugin);
        if (routing == null) {
            return;
        }
        if ((arguments.has(Option.PLOT) || arguments.has(Option.ROUTES))
                && ArcColumns.of(routing, matrix) == null
                && KindColumns.ofOwn(routing, matrix) == null) {
            throw withoutArcs();
        }
        if (arguments.has(Option.PLOT_LAYERS)) {
            layers(routing, matrix);
        }
    }

    void write(Outcome outcome) {
        Routing routing = RoutingPlugin.routingOf(plugin);
        if (routing == null || Double.isNaN(outcome.objective())) {
            return;
        }
        String title = model + " on " + routing.instance().name()
                + (routing.fleet().isMixed() || Double.isInfinite(routing.capacity())
                        ? ""
                        : ", Q = " + Numerals.brief(routing.capacity()))
                + ": "
                + (!outcome.result().isVerified() ? "rejected, " : "")
                + (arguments.has(Option.RELAX) ? "bound " : "cost ")
                + Numerals.general(outcome.objective(), 8);
        RouteReview review = RouteReview.of(outcome);
        if (arguments.has(Option.ROUTES)
                && review.routes() != null
                && outcome.result().isVerified()) {
            write(
                    Option.ROUTES,
                    RouteFile.write(
                            review.routes(),
                            routing.instance(),
                            review.routingOr(routing).fleet()));
        } else if (arguments.has(Option.ROUTES)) {
            console.warn(
                    RoutingProblem.IGNORED.warning(null, "--routes").withNote("there are no verified routes to write"));
        }
        if (arguments.has(Option.PLOT)) {
            write(Option.PLOT, plot(routing, review, title));
        }
        if (arguments.has(Option.PLOT_LAYERS)) {
            write(
                    Option.PLOT_LAYERS,
                    LayerPlot.svg(
                            routing,
                            layers(routing, outcome.matrix()),
                            requireNonNull(outcome.solution().point()).values(),
                            title));
        }
    }

    private void write(Option option, String text) {
        AtomicFile.write(requireNonNull(arguments.path(option)), text);
        console.printAside("Wrote " + arguments.text(option) + "\n");
    }

    private static String plot(Routing routing, RouteReview review, String title) {
        if (review.routes() != null
                && review.routingOr(routing).fleet().isMixed()
                && review.routes().isValid()) {
            return RoutePlot.svg(review.routingOr(routing), review.routes(), title);
        }
        if (review.weights() != null) {
            return RoutePlot.svg(routing, review.weights(), title);
        }
        if (review.routes() == null) {
            throw withoutArcs();
        }
        return RoutePlot.svg(routing, review.routes(), title);
    }

    private static Failure withoutArcs() {
        return RoutingProblem.NOT_ROUTING.failure("--plot or --routes", "arc variables x[i,j]");
    }

    private static List<LayeredGraph.Arc> layers(Routing routing, @Nullable Matrix matrix) {
        List<LayeredGraph.Arc> layers = matrix == null ? List.of() : LayeredGraph.ofAny(routing, matrix);
        if (layers.isEmpty()) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    "--plot-layers",
                    "a solver's solution with position variables, as in pq, path-strong or circuit-strong");
        }
        return layers;
    }
}
