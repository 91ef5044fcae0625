/**
 * Restates a model in numbers that solvers are good at, and takes their answers back.
 *
 * <p>In: a matrix whose numbers may be huge, tiny or far apart.
 *
 * <p>Out: a matrix with the same rows and columns, which is the same model or a relaxation of it.
 *
 * <p>Read {@link mipc.solving.conditioning.Conditioning} first.
 */
@NullMarked
package mipc.solving.conditioning;

import org.jspecify.annotations.NullMarked;
