package mipc.tools.validate;

import java.util.List;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.routes.Routes;
import org.jspecify.annotations.Nullable;

/** An instance on which a claim fails, with the routes that show it and the {@code rules} on times and vehicles, if there are any. */
public record Counterexample(
        Instance instance,
        String finding,
        @Nullable Routes routes,
        List<String> details,
        @Nullable Routing rules) {}
