/**
 * Finds or reads the solution of a stated problem, and verifies it.
 *
 * <p>In: a problem as stated, and either a solver's options or a file in the format of {@code glpsol -w}.
 *
 * <p>Out: a value, a dual value and a basis status for each of its rows and columns, and the ranges of its basis.
 *
 * <p>Read {@link mipc.cli.glpsol.answer.StatedSolve} first.
 */
@NullMarked
package mipc.cli.glpsol.answer;

import org.jspecify.annotations.NullMarked;
