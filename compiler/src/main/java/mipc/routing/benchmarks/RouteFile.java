package mipc.routing.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.formats.solution.SolverProblem;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.benchmarks.VrplibParts.VrplibPart;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;

/** CVRPLIB's solution form, which numbers the customers from 1 in the order of the instance, or a TSPLIB tour. The cost is NaN if none is stated. */
public record RouteFile(String format, List<Trip> trips, double cost, double costError) {
    private static final String FORMAT = "CVRPLIB routes";
    private static final Pattern ROUTE = Pattern.compile("(?im)^\\h*route\\h*#?\\h*(\\d+)\\h*:");
    private static final Pattern COST = Pattern.compile("(?i)\\h*cost\\b\\h*[:=]?");

    private static final Pattern TOUR = Pattern.compile("(?im)^\\h*TOUR_SECTION\\b");

    public static boolean recognises(Source source) {
        String head = source.text().substring(0, Math.min(2000, source.text().length()));
        return ROUTE.matcher(head).find() || TOUR.matcher(head).find();
    }

    public static RouteFile read(Source source, Routing routing) {
        boolean isTour = TOUR.matcher(source.text()).find();
        if (isTour && routing.fleet().isMixed()) {
            throw RoutingProblem.MISSING_PART
                    .at(source.end(), "vehicles for its routes")
                    .note("with a mixed fleet, give lines such as 'Route #3: 4 18 6' for the third vehicle");
        }
        return isTour ? ofTour(source, routing.instance()) : ofRoutes(source, routing);
    }

    /** The kind of the vehicle that a route's number stands for. */
    private static int kind(Span number, List<Integer> vehicles) {
        double vehicle = NumberWords.number(number);
        if (!vehicles.isEmpty() && (vehicle < 1 || vehicle > vehicles.size())) {
            throw Problem.EXPECTED.at(
                    number, "the number of a vehicle, from 1 to " + vehicles.size(), "'" + number.text() + "'");
        }
        return vehicles.isEmpty() ? 0 : vehicles.get((int) vehicle - 1);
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
        return new RouteFile(FORMAT, Trip.of(routes), Double.NaN, 0);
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

    private static RouteFile ofRoutes(Source source, Routing routing) {
        int[] customers = routing.instance().customers();
        List<Integer> vehicles = routing.fleet().isMixed() ? routing.fleet().vehicles(customers.length) : List.of();
        List<Trip> routes = new ArrayList<>();
        Span cost = null;
        for (Span line : source.lines()) {
            Matcher route = ROUTE.matcher(source.text()).region(line.start(), line.end());
            Matcher total = COST.matcher(source.text()).region(line.start(), line.end());
            if (route.lookingAt()) {
                Span vehicle = source.span(route.start(1), route.end(1));
                List<Integer> stops = new ArrayList<>();
                for (Span word : NumberWords.words(source.span(route.end(), line.end()))) {
                    int number = NumberWords.count(word, "the number of a customer");
                    // Some programs list the depot, as 0. It ends a route wherever it stands.
                    if (number == 0) {
                        if (!stops.isEmpty()) {
                            routes.add(new Trip(kind(vehicle, vehicles), stops));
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
                    routes.add(new Trip(kind(vehicle, vehicles), stops));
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
                && routes.stream().mapToInt(trip -> trip.stops().size()).sum() < customers.length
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

    /** The same if its cost is in hundreds. PyVRP's mixed fleets have all costs multiplied by 100, and its solutions do not. */
    public RouteFile inHundreds() {
        return new RouteFile(format, trips, 100 * cost, 100 * costError);
    }

    /** Whether the file states this cost, as far as its digits tell, or states none. */
    public boolean agreesWith(double computed) {
        return Double.isNaN(cost) || Math.abs(computed - cost) <= costError + 1e-9 * Math.abs(computed);
    }

    /**
     * With a mixed fleet each route gets the number of its vehicle, and a vehicle that stays at home gets an empty line. The form has no
     * place for cycles, so they get lines of their own, which readers pass over.
     */
    public static String write(Routes routes, Instance instance, Fleet fleet) {
        StringBuilder out = new StringBuilder();
        List<Trip> left = new ArrayList<>(routes.trips());
        List<Integer> vehicles = fleet.isMixed() ? fleet.vehicles(instance.size() - 1) : List.of();
        for (int number = 1; !left.isEmpty(); number++) {
            int kind = number <= vehicles.size()
                    ? vehicles.get(number - 1)
                    : left.get(0).kind();
            Trip trip = left.stream()
                    .filter(each -> each.kind() == kind)
                    .findFirst()
                    .orElse(new Trip(kind, List.of()));
            left.remove(trip);
            out.append(line("Route #" + number, trip.stops(), instance));
        }
        for (int k = 0; k < routes.cycles().size(); k++) {
            out.append(line("Cycle #" + (k + 1), routes.cycles().get(k), instance));
        }
        return out + "Cost " + Numerals.general(routes.cost(), 12) + "\n";
    }

    private static String line(String name, List<Integer> stops, Instance instance) {
        return stops.stream()
                .map(vertex -> " " + (vertex < instance.depot() ? vertex + 1 : vertex))
                .collect(Collectors.joining("", name + ":", "\n"));
    }
}
