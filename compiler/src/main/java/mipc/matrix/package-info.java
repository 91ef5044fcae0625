/**
 * The waist of mipc: a linear or mixed-integer program as families of rows and columns in primitive arrays. It knows
 * no modelling language, so writing, solving, verifying and comparing work on a matrix from any source.
 *
 * <p>In: blocks of rows and columns, with their subscripts and bounds.
 *
 * <p>Out: an immutable matrix, its size and its transpose.
 *
 * <p>Read {@link mipc.matrix.Matrix} first, then {@link mipc.matrix.MatrixBuilder}.
 */
@NullMarked
package mipc.matrix;

import org.jspecify.annotations.NullMarked;
