package mipc.tools.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.routing.routes.Trip;

/**
 * Plain enumeration of the solutions of a routing problem.
 *
 * <pre>{@code
 * {1}                 has the one set (1)
 * customer 2          starts a route, or goes to any place in one that has room
 * at a capacity of 2  that gives (1)(2), (2,1) and (1,2)
 * }</pre>
 */
public final class RouteSets {
    private RouteSets() {}

    /** Every way to give some routes one of so many kinds of vehicle each. */
    static List<List<Trip>> withKinds(List<List<Integer>> routes, int kinds) {
        List<List<Trip>> sets = List.of(List.of());
        for (List<Integer> route : routes) {
            sets = sets.stream()
                    .flatMap(set -> IntStream.range(0, kinds)
                            .mapToObj(kind -> Stream.concat(set.stream(), Stream.of(new Trip(kind, route)))
                                    .toList()))
                    .toList();
        }
        return sets;
    }

    /** Every way to arrange the customers in routes of at most a given length, each way once. */
    public static List<List<List<Integer>>> all(int[] customers, int capacity) {
        List<List<List<Integer>>> sets = List.of(List.of());
        for (int customer : customers) {
            List<List<List<Integer>>> extended = new ArrayList<>();
            for (List<List<Integer>> set : sets) {
                extended.add(Stream.concat(set.stream(), Stream.of(List.of(customer)))
                        .toList());
                for (int route = 0; route < set.size(); route++) {
                    for (int place = 0;
                            set.get(route).size() < capacity
                                    && place <= set.get(route).size();
                            place++) {
                        List<Integer> longer = new ArrayList<>(set.get(route));
                        longer.add(place, customer);
                        List<List<Integer>> changed = new ArrayList<>(set);
                        changed.set(route, longer);
                        extended.add(changed);
                    }
                }
            }
            sets = extended;
        }
        return sets;
    }
}
