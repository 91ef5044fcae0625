/**
 * Plugs routing into the pipeline: it supplies an instance's data, adds cuts, and checks and reports routes.
 *
 * <p>In: an instance and the cuts that were asked for, and later a solution.
 *
 * <p>Out: a plugin, and its review of the routes.
 *
 * <p>Read {@link mipc.routing.plugin.RoutingPlugin} first.
 */
@NullMarked
package mipc.routing.plugin;

import org.jspecify.annotations.NullMarked;
