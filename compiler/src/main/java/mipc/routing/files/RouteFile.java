package mipc.routing.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.routing.Instance;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.Routes;
import mipc.solution.SolverProblem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.support.Numerals;

/** CVRPLIB's solution form, which numbers the customers from 1 in the order of the instance. The cost is NaN if none is stated. */
public record RouteFile(List<List<Integer>> routes, double cost, double costError) {
    private static final Pattern ROUTE = Pattern.compile("(?im)^\\h*route\\h*#?\\h*\\d+\\h*:");
    private static final Pattern COST = Pattern.compile("(?i)\\h*cost\\b\\h*[:=]?");

    public static boolean recognises(Source source) {
        return ROUTE.matcher(source.text())
                .region(0, Math.min(2000, source.text().length()))
                .find();
    }

    public static RouteFile read(Source source, Instance instance) {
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
        int decimals =
                cost == null ? 0 : cost.text().replaceFirst("^[^.,]*[.,]?", "").length();
        return new RouteFile(
                routes, cost == null ? Double.NaN : NumberWords.number(cost), 0.5 * Math.pow(10, -decimals));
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
