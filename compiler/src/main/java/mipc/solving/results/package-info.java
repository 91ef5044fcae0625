/**
 * Writes a solution as tables.
 *
 * <p>In: a matrix, its verified values, and perhaps dual values and ranges.
 *
 * <p>Out: a CSV file or a sheet for each variable and constraint.
 *
 * <p>Read {@link mipc.solving.results.Results} first.
 */
@NullMarked
package mipc.solving.results;

import org.jspecify.annotations.NullMarked;
