/**
 * Checks a solution against a matrix, trusting nothing that the solver says.
 *
 * <p>In: a matrix, and values with their precision.
 *
 * <p>Out: a verdict with the worst violations, and what the dual values prove.
 *
 * <p>Read {@link mipc.solving.verify.Verifier} first.
 */
@NullMarked
package mipc.solving.verify;

import org.jspecify.annotations.NullMarked;
