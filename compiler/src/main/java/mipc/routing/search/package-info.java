/**
 * Searches for good routes by ruin and recreate, after Christiaens and Vanden Berghe (2020).
 *
 * <p>In: a routing problem, and the matrix of a model for it.
 *
 * <p>Out: values for the arc columns of that matrix.
 *
 * <p>Read {@link mipc.routing.search.RuinAndRecreate} first.
 */
@NullMarked
package mipc.routing.search;

import org.jspecify.annotations.NullMarked;
