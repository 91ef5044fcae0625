/**
 * Routes, and the columns of a matrix that stand for them.
 *
 * <p>In: the values of a solution, or lists of customers.
 *
 * <p>Out: routes with their cost, and each rule that they break.
 *
 * <p>Read {@link mipc.routing.routes.Routes} first, then {@link mipc.routing.routes.ArcColumns}.
 */
@NullMarked
package mipc.routing.routes;

import org.jspecify.annotations.NullMarked;
