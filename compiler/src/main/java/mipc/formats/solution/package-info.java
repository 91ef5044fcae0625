/**
 * What a solver reports, and the readers of the files in which it does so. Nothing here is checked yet.
 *
 * <p>In: the text of a solution file, and the matrix as its model file spelt it.
 *
 * <p>Out: a status, values and dual values by position.
 *
 * <p>Read {@link mipc.formats.solution.SolutionFiles} first, then {@link mipc.formats.solution.Solution}.
 */
@NullMarked
package mipc.formats.solution;

import org.jspecify.annotations.NullMarked;
