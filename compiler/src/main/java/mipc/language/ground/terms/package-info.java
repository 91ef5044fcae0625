/**
 * Adds terms to the linear form that a thread is building.
 *
 * <p>In: the ids of a variable, and compiled subscripts and factors.
 *
 * <p>Out: bodies that append to a {@link mipc.language.ground.context.TermBuffer}, on one core or on all.
 *
 * <p>Read {@link mipc.language.ground.terms.Term} first.
 */
@NullMarked
package mipc.language.ground.terms;

import org.jspecify.annotations.NullMarked;
