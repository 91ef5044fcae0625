/**
 * Finds how far the costs and the sides of a linear program can move while its basis stays optimal.
 *
 * <p>In: a matrix and an optimal solution or basis.
 *
 * <p>Out: the ranges of all costs and sides, and what happens at the ends of any one.
 *
 * <p>Read {@link mipc.solving.sensitivity.SensitivityAnalysis} first.
 */
@NullMarked
package mipc.solving.sensitivity;

import org.jspecify.annotations.NullMarked;
