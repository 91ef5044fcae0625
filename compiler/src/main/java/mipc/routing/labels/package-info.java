/**
 * Finds routes by their reduced costs, with a labelling algorithm.
 *
 * <p>In: a graph with limited resources, and prices for its arcs and for subset rows.
 *
 * <p>Out: the cheapest ng-routes, the arcs that no cheap route uses, or all elementary routes below some cost.
 *
 * <p>Read {@link mipc.routing.labels.RouteSearcher} first.
 */
@NullMarked
package mipc.routing.labels;

import org.jspecify.annotations.NullMarked;
