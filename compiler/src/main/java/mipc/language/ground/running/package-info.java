/**
 * Makes running totals linear: a sum, product, minimum or maximum up to a moving limit goes on from where it last stopped.
 *
 * <p>In: a checked iterated expression, and its closure.
 *
 * <p>Out: a closure with the same values and errors.
 *
 * <p>Read {@link mipc.language.ground.running.RunningTotal} first.
 */
@NullMarked
package mipc.language.ground.running;

import org.jspecify.annotations.NullMarked;
