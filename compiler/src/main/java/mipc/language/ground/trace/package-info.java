/**
 * Traces rows and bounds back to the data that made their numbers.
 *
 * <p>In: declarations with their data, and a weight for each of some rows and bounds.
 *
 * <p>Out: the members of parameters that those read, each with its origin and its effect.
 *
 * <p>Read {@link mipc.language.ground.trace.DataTrace} first.
 */
@NullMarked
package mipc.language.ground.trace;

import org.jspecify.annotations.NullMarked;
