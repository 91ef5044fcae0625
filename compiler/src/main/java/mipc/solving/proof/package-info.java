/**
 * Turns what a solver says into what is known: each status gets its evidence, and a doubtful answer is solved again.
 *
 * <p>In: a matrix, and a solver's first answer.
 *
 * <p>Out: a finding, with the solution that was settled on.
 *
 * <p>Read {@link mipc.solving.proof.Certifier} first.
 */
@NullMarked
package mipc.solving.proof;

import org.jspecify.annotations.NullMarked;
