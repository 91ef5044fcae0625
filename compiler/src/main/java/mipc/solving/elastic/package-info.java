/**
 * Lets the limits of a matrix move at a price, and so finds how far it is from having a solution.
 *
 * <p>In: a matrix, and the limits that may move.
 *
 * <p>Out: a larger matrix to solve, or a Farkas certificate with the point that comes nearest to a solution.
 *
 * <p>Read {@link mipc.solving.elastic.PhaseOne} first.
 */
@NullMarked
package mipc.solving.elastic;

import org.jspecify.annotations.NullMarked;
