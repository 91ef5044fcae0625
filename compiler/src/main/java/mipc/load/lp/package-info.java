/**
 * Reads CPLEX LP.
 *
 * <p>In: a file, line by line.
 *
 * <p>Out: a draft of its matrix.
 *
 * <p>Read {@link mipc.load.lp.LpReader} first.
 */
@NullMarked
package mipc.load.lp;

import org.jspecify.annotations.NullMarked;
