package mipc.routing.routes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mipc.routing.Routing;
import org.jspecify.annotations.Nullable;

/**
 * The set members that stand for generated routes. {@code r4_18_6} serves the vertices that are the 4th, 18th and 6th of the instance,
 * in that order. In a mixed fleet, {@code r4_18_6_k2} does so with the second kind of vehicle. Unlike the instance's own labels, these numbers pass through every file format as they are.
 */
public final class RouteNames {

    /** The variable that has such members. */
    public static final String VARIABLE = "route";

    private static final Pattern NAME =
            Pattern.compile("r([1-9]\\d{0,4}+(?:_[1-9]\\d{0,4}+)*+)(?:_k([1-9]\\d{0,4}+))?");

    private RouteNames() {}

    public static String of(Trip trip, Routing routing) {
        return trip.stops().stream()
                .map(stop -> Integer.toString(stop + 1))
                .collect(Collectors.joining("_", "r", routing.fleet().isMixed() ? "_k" + (trip.kind() + 1) : ""));
    }

    /** Null unless it is the name of a route through different customers of the instance, with one of its vehicles. */
    public static @Nullable Trip trip(String name, Routing routing) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches() || (parts.group(2) != null) != routing.fleet().isMixed()) {
            return null;
        }
        int kind = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)) - 1;
        List<Integer> stops = Arrays.stream(parts.group(1).split("_", -1))
                .map(number -> Integer.parseInt(number) - 1)
                .toList();
        return Set.copyOf(stops).size() == stops.size()
                        && kind < routing.fleet().size()
                        && stops.stream().allMatch(stop -> stop < routing.size() && stop != routing.depot())
                ? new Trip(kind, stops)
                : null;
    }

    /** The routes that a solution file names, whatever its format. There are none if a name was too long for it. */
    public static List<Trip> in(String text, Routing routing) {
        if (Pattern.compile("\\b" + VARIABLE + "\\(r[\\d_k]*+#").matcher(text).find()) {
            return List.of();
        }
        return Pattern.compile("\\b" + VARIABLE + "[(\\[]['\"]?(" + NAME + ")['\"]?[)\\]]")
                .matcher(text)
                .results()
                .map(found -> trip(found.group(1), routing))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
