/**
 * Finds the part of a matrix that makes it infeasible or unbounded, and words it by families.
 *
 * <p>In: a matrix without an optimum, and the evidence for that.
 *
 * <p>Out: an irreducible infeasible subsystem, or the variables that run away.
 *
 * <p>Read {@link mipc.solving.conflict.IisSearch} first.
 */
@NullMarked
package mipc.solving.conflict;

import org.jspecify.annotations.NullMarked;
