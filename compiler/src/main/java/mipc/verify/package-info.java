/** Checks a solution against the matrix, trusting nothing that the solver says. */
@NullMarked
package mipc.verify;

import org.jspecify.annotations.NullMarked;
