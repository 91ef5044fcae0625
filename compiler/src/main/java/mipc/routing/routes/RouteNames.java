package mipc.routing.routes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mipc.routing.Routing;
import org.jspecify.annotations.Nullable;

/**
 * The set members that stand for generated routes. {@code r4_18_6} serves the vertices that are the 4th, 18th and 6th of the instance,
 * in that order. Unlike the instance's own labels, these numbers pass through every file format as they are.
 */
public final class RouteNames {

    /** The variable that has such members. */
    public static final String VARIABLE = "route";

    private static final Pattern NAME = Pattern.compile("r[1-9]\\d{0,4}+(?:_[1-9]\\d{0,4}+)*+");

    private RouteNames() {}

    public static String of(List<Integer> stops) {
        return stops.stream().map(stop -> Integer.toString(stop + 1)).collect(Collectors.joining("_", "r", ""));
    }

    /** Null unless it is the name of a route through different customers of the instance. */
    public static @Nullable List<Integer> stops(String name, Routing routing) {
        if (!NAME.matcher(name).matches()) {
            return null;
        }
        List<Integer> stops = Arrays.stream(name.substring(1).split("_", -1))
                .map(number -> Integer.parseInt(number) - 1)
                .toList();
        return Set.copyOf(stops).size() == stops.size()
                        && stops.stream().allMatch(stop -> stop < routing.size() && stop != routing.depot())
                ? stops
                : null;
    }

    /** The routes that a solution file names, whatever its format. There are none if a name was too long for it. */
    public static List<List<Integer>> in(String text, Routing routing) {
        if (Pattern.compile("\\b" + VARIABLE + "\\(r[\\d_]*+#").matcher(text).find()) {
            return List.of();
        }
        return Pattern.compile("\\b" + VARIABLE + "[(\\[]['\"]?(" + NAME + ")['\"]?[)\\]]")
                .matcher(text)
                .results()
                .map(found -> stops(found.group(1), routing))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
