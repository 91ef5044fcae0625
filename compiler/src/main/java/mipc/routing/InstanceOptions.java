package mipc.routing;

import java.util.List;
import mipc.source.Span;
import mipc.support.Monitor;
import mipc.template.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about an instance file.
 *
 * @param name which of several joined instances
 * @param depot the label of the depot, in place of the file's
 * @param ignored fields that may be dropped although they would change the problem
 * @param givesCapacity whether Q is given apart from the file
 */
public record InstanceOptions(
        @Nullable String name,
        @Nullable String depot,
        List<String> ignored,
        boolean unitDemand,
        boolean givesCapacity) {
    public static final InstanceOptions NONE = new InstanceOptions(null, null, List.of(), false, false);

    public InstanceOptions named(@Nullable String instance) {
        return new InstanceOptions(instance, depot, ignored, unitDemand, givesCapacity);
    }

    /** Refuses a field that would change the problem, unless the user has named it. */
    public void drop(String field, Span place, Monitor monitor) {
        if (ignored.stream().noneMatch(field::equalsIgnoreCase)) {
            throw RoutingProblem.CHANGES_PROBLEM.at(place, field, Escapes.shell(field));
        }
        monitor.warn(RoutingProblem.IGNORED.warning(place, field));
    }

    /** The depot: the user's, or else the one candidate. */
    public int chooseDepot(List<String> labels, List<Integer> candidates, Span place) {
        if (depot == null) {
            if (candidates.size() != 1) {
                throw RoutingProblem.DEPOT_COUNT.at(place, candidates.size());
            }
            return candidates.get(0);
        }
        if (!labels.contains(depot)) {
            throw RoutingProblem.BAD_VERTEX.failure(depot).suggest(depot, labels);
        }
        return labels.indexOf(depot);
    }
}
