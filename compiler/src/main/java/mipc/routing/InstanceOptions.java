package mipc.routing;

import java.util.List;
import java.util.stream.Collectors;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.template.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about an instance file.
 *
 * @param name which of several joined instances
 * @param depot the label of the depot, in place of the file's
 * @param ignored fields that may be dropped although they would change the problem
 * @param givesCapacity whether Q is given apart from the file
 * @param vehicles the most routes, in place of the file's limit; 0 if the user gives none
 * @param demandColumn the heading of the demands, if it is not "demand"
 * @param plain whether the instance is data and nothing else
 * @param rounding null for that of the file's format
 */
public record InstanceOptions(
        @Nullable String name,
        @Nullable String depot,
        List<String> ignored,
        boolean unitDemand,
        boolean givesCapacity,
        int vehicles,
        @Nullable String demandColumn,
        boolean plain,
        @Nullable Rounding rounding) {
    public static final InstanceOptions NONE =
            new InstanceOptions(null, null, List.of(), false, false, 0, null, false, null);

    /** The same if Q is given apart from the file. */
    public static final InstanceOptions WITH_CAPACITY =
            new InstanceOptions(null, null, List.of(), false, true, 0, null, false, null);

    public InstanceOptions named(@Nullable String instance) {
        return new InstanceOptions(
                instance, depot, ignored, unitDemand, givesCapacity, vehicles, demandColumn, plain, rounding);
    }

    public InstanceOptions withVehicles(int most) {
        return new InstanceOptions(
                name, depot, ignored, unitDemand, givesCapacity, most, demandColumn, plain, rounding);
    }

    /** The most routes on an instance, or {@link Instance#ANY_FLEET}. */
    public int fleet(Instance instance) {
        return vehicles > 0 ? vehicles : instance.vehicles();
    }

    /** The same if nothing gives a capacity, which makes a travelling salesman's problem one for a single vehicle. */
    public int fleetOfTour(Instance instance) {
        return fleet(instance) == Instance.ANY_FLEET ? 1 : fleet(instance);
    }

    /** Whether an instance needs a model that declares demands. */
    public boolean needsDemands(Instance instance) {
        return !unitDemand && instance.firstUnequalDemand() >= 0;
    }

    public boolean ignores(String field) {
        return ignored.stream().anyMatch(field::equalsIgnoreCase);
    }

    /** Refuses a field that would change the problem, unless the user has named it. */
    public void drop(String field, Span place, Monitor monitor) {
        if (!ignores(field) && !plain) {
            throw RoutingProblem.CHANGES_PROBLEM.at(place, field, Escapes.shell(field));
        }
        monitor.warn(RoutingProblem.IGNORED.warning(place, field));
    }

    /** The depot: the user's, or else the one candidate. */
    public int chooseDepot(List<String> labels, List<Integer> candidates, @Nullable Span place) {
        if (depot == null) {
            if (candidates.size() != 1) {
                throw RoutingProblem.DEPOT_COUNT
                        .at(place, candidates.size())
                        .note("name it with --depot"
                                + candidates.stream()
                                        .limit(5)
                                        .map(labels::get)
                                        .collect(Collectors.joining(
                                                ", ", candidates.isEmpty() ? "" : "; it may be one of ", "")));
            }
            return candidates.get(0);
        }
        if (!labels.contains(depot)) {
            throw RoutingProblem.BAD_VERTEX.failure(depot).suggest(depot, labels);
        }
        return labels.indexOf(depot);
    }
}
