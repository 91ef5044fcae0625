package mipc.routing.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.formats.solution.SolverProblem;
import mipc.routing.Instance;
import mipc.routing.RoutingProblem;
import mipc.routing.files.VrplibParts.VrplibPart;
import mipc.routing.routes.Routes;

/** CVRPLIB's solution form, which numbers the customers from 1 in the order of the instance, or a TSPLIB tour. The cost is NaN if none is stated. */
public record RouteFile(String format, List<List<Integer>> routes, double cost, double costError) {
    private static final String FORMAT = "CVRPLIB routes";
    private static final Pattern ROUTE = Pattern.compile("(?im)^\\h*route\\h*#?\\h*\\d+\\h*:");
    private static final Pattern COST = Pattern.compile("(?i)\\h*cost\\b\\h*[:=]?");

    private static final Pattern TOUR = Pattern.compile("(?im)^\\h*TOUR_SECTION\\b");

    public static boolean recognises(Source source) {
        String head = source.text().substring(0, Math.min(2000, source.text().length()));
        return ROUTE.matcher(head).find() || TOUR.matcher(head).find();
    }

    public static RouteFile read(Source source, Instance instance) {
        return TOUR.matcher(source.text()).find() ? ofTour(source, instance) : ofRoutes(source, instance);
    }

    /** TSPLIB's tours list the instance's own numbers, begin anywhere, and end with -1. LKH numbers further visits of the depot after the last vertex. */
    private static RouteFile ofTour(Source source, Instance instance) {
        VrplibParts parts = VrplibParts.of(source);
        List<Span> words = parts.require("TOUR_SECTION").words();
        VrplibPart dimension = parts.get("DIMENSION");
        int stops =
                dimension == null ? instance.size() : NumberWords.count(dimension.first(), "the number of vertices");
        List<String> labels = instance.labels().stream().allMatch(label -> label.matches("\\d+"))
                ? instance.labels()
                : Instance.numbered(instance.size());
        List<List<Integer>> routes = new ArrayList<>();
        List<Integer> tour = new ArrayList<>();
        for (Span word : words) {
            if (NumberWords.number(word) == -1) {
                routes.addAll(split(tour, instance.depot(), word));
                tour.clear();
                continue;
            }
            int number = NumberWords.count(word, "the number of a vertex");
            int vertex = number > instance.size() && number <= stops
                    ? instance.depot()
                    : labels.indexOf(Integer.toString(number));
            if (vertex < 0) {
                throw RoutingProblem.BAD_VERTEX.at(word, word.text()).note("is this tour for another instance?");
            }
            tour.add(vertex);
        }
        if (words.isEmpty() || (!tour.isEmpty() && tour.size() < stops)) {
            throw SolverProblem.TRUNCATED.at(source.end(), "the rest of the tour, and -1");
        }
        routes.addAll(split(tour, instance.depot(), source.end()));
        return new RouteFile(FORMAT, routes, Double.NaN, 0);
    }

    private static List<List<Integer>> split(List<Integer> tour, int depot, Span end) {
        if (!tour.isEmpty() && !tour.contains(depot)) {
            throw RoutingProblem.MISSING_PART.at(end, "depot in this tour");
        }
        // Some programs close a tour by repeating its first vertex.
        List<Integer> turned = new ArrayList<>(
                tour.size() > 1 && tour.get(0).equals(tour.get(tour.size() - 1)) ? tour.subList(1, tour.size()) : tour);
        Collections.rotate(turned, -turned.indexOf(depot));
        List<List<Integer>> routes = new ArrayList<>();
        for (int vertex : turned) {
            if (vertex == depot) {
                routes.add(new ArrayList<>());
            } else {
                routes.get(routes.size() - 1).add(vertex);
            }
        }
        return routes.stream().filter(route -> !route.isEmpty()).toList();
    }

    private static RouteFile ofRoutes(Source source, Instance instance) {
        int[] customers = instance.customers();
        List<List<Integer>> routes = new ArrayList<>();
        Span cost = null;
        for (Span line : source.lines()) {
            Matcher route = ROUTE.matcher(source.text()).region(line.start(), line.end());
            Matcher total = COST.matcher(source.text()).region(line.start(), line.end());
            if (route.lookingAt()) {
                List<Integer> stops = new ArrayList<>();
                for (Span word : NumberWords.words(source.span(route.end(), line.end()))) {
                    int number = NumberWords.count(word, "the number of a customer");
                    // Some programs list the depot, as 0. It ends a route wherever it stands.
                    if (number == 0) {
                        if (!stops.isEmpty()) {
                            routes.add(stops);
                            stops = new ArrayList<>();
                        }
                        continue;
                    }
                    if (number > customers.length) {
                        throw RoutingProblem.BAD_VERTEX
                                .at(word, word.text())
                                .note("its customers count from 1 to " + customers.length
                                        + "; are these routes for another instance?");
                    }
                    stops.add(customers[number - 1]);
                }
                if (!stops.isEmpty()) {
                    routes.add(stops);
                }
            } else if (total.lookingAt()) {
                List<Span> words = NumberWords.words(source.span(total.end(), line.end()));
                if (words.isEmpty()) {
                    throw SolverProblem.TRUNCATED.at(line, "the cost");
                }
                cost = words.get(0);
            }
        }
        if (cost == null
                && routes.stream().mapToInt(List::size).sum() < customers.length
                && !source.text().contains("Cycle")) {
            throw SolverProblem.TRUNCATED.at(
                    source.end(), "routes for all " + customers.length + " customers, or a line with the cost");
        }
        return cost == null
                ? new RouteFile(FORMAT, routes, Double.NaN, 0)
                : new RouteFile(FORMAT, routes, NumberWords.number(cost), halfOfLastDigit(cost.text()));
    }

    /** C++ leaves the zeros at the end of its six digits out, as in 1.2e+06. */
    private static double halfOfLastDigit(String numeral) {
        String[] parts = numeral.split("[eEdD]", -1);
        int decimals = parts[0].replaceFirst("^[^.,]*[.,]?", "").length();
        return 0.5 * Math.pow(10, parts.length == 1 ? -decimals : Numerals.parse(parts[1]) - Math.max(decimals, 5));
    }

    /** Whether the file states this cost, as far as its digits tell, or states none. */
    public boolean agreesWith(double computed) {
        return Double.isNaN(cost) || Math.abs(computed - cost) <= costError + 1e-9 * Math.abs(computed);
    }

    /** The form has no place for cycles, so they get lines of their own, which readers pass over. */
    public static String write(Routes routes, Instance instance) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < routes.routes().size() + routes.cycles().size(); k++) {
            int cycle = k - routes.routes().size();
            out.append(cycle < 0 ? "Route #" + (k + 1) : "Cycle #" + (cycle + 1))
                    .append(':');
            for (int vertex :
                    cycle < 0 ? routes.routes().get(k) : routes.cycles().get(cycle)) {
                out.append(' ').append(vertex < instance.depot() ? vertex + 1 : vertex);
            }
            out.append('\n');
        }
        return out + "Cost " + Numerals.general(routes.cost(), 12) + "\n";
    }
}
