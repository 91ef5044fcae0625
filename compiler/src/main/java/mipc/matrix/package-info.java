/** A grounded model as a sparse matrix in primitive arrays. */
@NullMarked
package mipc.matrix;

import org.jspecify.annotations.NullMarked;
