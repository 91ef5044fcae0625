/**
 * Reads and writes the formats in which benchmark instances and their routes are published: OR-Library's, VRPLIB and Solomon's.
 *
 * <p>In: the text of a file, whose content tells its format.
 *
 * <p>Out: an instance or routes, and the text of either.
 *
 * <p>Read {@link mipc.routing.benchmarks.BenchmarkFormats} first.
 */
@NullMarked
package mipc.routing.benchmarks;

import org.jspecify.annotations.NullMarked;
