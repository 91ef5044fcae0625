/**
 * Draws solutions of routing models.
 *
 * <p>In: routes, or the weights of arcs.
 *
 * <p>Out: an SVG picture.
 *
 * <p>Read {@link mipc.routing.plot.RoutePlot} first.
 */
@NullMarked
package mipc.routing.plot;

import org.jspecify.annotations.NullMarked;
