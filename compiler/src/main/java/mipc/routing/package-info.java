/**
 * The vehicle routing problem itself: instances, and the built-in formulations. Routing is a client of the pipeline,
 * and the sub-packages routes, files, cuts, plot and plugin do its parts.
 *
 * <p>In: an instance, and a model that declares V and c.
 *
 * <p>Out: that model's data, with the capacity and demands that routes must respect.
 *
 * <p>Read {@link mipc.routing.Instance} first, then {@link mipc.routing.Routing}.
 */
@NullMarked
package mipc.routing;

import org.jspecify.annotations.NullMarked;
