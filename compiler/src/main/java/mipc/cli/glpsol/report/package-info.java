/**
 * Writes a solution in glpsol's formats.
 *
 * <p>In: a problem as stated, and its solution.
 *
 * <p>Out: the files of {@code -o}, {@code -w} and {@code --ranges}.
 *
 * <p>Read {@link mipc.cli.glpsol.report.SolutionFile} first.
 */
@NullMarked
package mipc.cli.glpsol.report;

import org.jspecify.annotations.NullMarked;
