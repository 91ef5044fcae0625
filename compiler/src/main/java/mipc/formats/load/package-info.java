/**
 * Recognises MPS and CPLEX LP files, and makes a matrix of one.
 *
 * <p>In: a file in free MPS, fixed MPS or LP, packed or not.
 *
 * <p>Out: a matrix with the file's names and order, grouped in families by those names.
 *
 * <p>Read {@link mipc.formats.load.MatrixFile} first.
 */
@NullMarked
package mipc.formats.load;

import org.jspecify.annotations.NullMarked;
