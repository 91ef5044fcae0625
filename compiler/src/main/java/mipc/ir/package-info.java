/** The model with names resolved and dimensions and linearity checked, independent of any data. */
@NullMarked
package mipc.ir;

import org.jspecify.annotations.NullMarked;
