package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.base.support.Monitor;
import mipc.base.template.Escapes;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;

/** Settles the depot of an instance whose file does not, once its demands are known, and warns of doubtful customers. */
final class DepotChoice {
    private static final Pattern END = Pattern.compile("(?i).*(sink|depot|return|\\bend\\b).*");

    private DepotChoice() {}

    /** It is the user's; else the one called "depot"; else the one without demand; else the first. */
    static Instance settle(Instance instance, InstanceOptions options, Monitor monitor) {
        Instance settled = choose(instance, options);
        Instance.Demands demands = settled.demands();
        Arrays.stream(settled.customers())
                .filter(customer ->
                        demands != null && demands.places().get(customer).text().isEmpty())
                .findFirst()
                .ifPresent(customer -> monitor.warn(RoutingProblem.GUESSED.warning(
                        requireNonNull(demands).places().get(customer),
                        "an empty demand, as that of '" + settled.labels().get(customer) + "', is read as 0")));
        int[] customers = settled.customers();
        for (int customer : customers) {
            if (isSecondHalf(settled, customer, customers)) {
                monitor.warn(
                        RoutingProblem.GUESSED
                                .warning(
                                        null,
                                        "'" + settled.labels().get(customer)
                                                + "' is read as a customer, but looks like the end of the routes from '"
                                                + settled.labels().get(settled.depot()) + "'")
                                .withNote(
                                        "give the depot once, with the costs out of it in its row and those back to it in its column"));
                break;
            }
        }
        return settled;
    }

    static Instance choose(Instance instance, InstanceOptions options) {
        if (instance.depot() != Instance.UNSETTLED) {
            return instance;
        }
        List<String> labels = instance.labels();
        Instance.Demands demands = instance.demands();
        List<Integer> named = IntStream.range(0, labels.size())
                .filter(k -> labels.get(k).equalsIgnoreCase("depot"))
                .boxed()
                .toList();
        if (options.depot() != null || !named.isEmpty()) {
            return instance.withDepot(options.chooseDepot(labels, named, null), null);
        }
        List<Integer> idle = IntStream.range(0, labels.size())
                .filter(k -> demands != null && demands.amounts()[k] == 0)
                .boxed()
                .toList();
        int depot = idle.isEmpty()
                ? 0
                : options.chooseDepot(
                        labels, idle, requireNonNull(demands).places().get(idle.get(idle.size() - 1)));
        return instance.withDepot(
                depot,
                RoutingProblem.GUESSED_DEPOT
                        .warning(null, labels.get(depot), idle.isEmpty() ? "it comes first" : "it alone has no demand")
                        .withNote("--depot " + Escapes.shell(labels.get(depot))
                                + " confirms that, and --depot with another name chooses another"));
    }

    /** Some formulations split the depot into a source that nothing enters, and a sink that nothing leaves. */
    private static boolean isSecondHalf(Instance instance, int vertex, int[] customers) {
        int depot = instance.depot();
        boolean deadEnd = instance.size() >= 3
                && Arrays.stream(customers)
                        .allMatch(other ->
                                other == vertex || (isVoid(instance, vertex, other) && isVoid(instance, other, depot)))
                && Arrays.stream(customers).anyMatch(other -> !isVoid(instance, other, vertex));
        return deadEnd
                || (isVoid(instance, depot, vertex)
                        && instance.costs().between(vertex, depot) == 0
                        && END.matcher(instance.labels().get(vertex)).matches());
    }

    private static boolean isVoid(Instance instance, int from, int to) {
        return instance.costs().between(from, to) == 0 || instance.lacksRoad(from, to);
    }
}
