/**
 * Reads CPLEX LP.
 *
 * <p>In: a file, line by line.
 *
 * <p>Out: a draft of its matrix.
 *
 * <p>Read {@link mipc.formats.load.lp.LpReader} first.
 */
@NullMarked
package mipc.formats.load.lp;

import org.jspecify.annotations.NullMarked;
