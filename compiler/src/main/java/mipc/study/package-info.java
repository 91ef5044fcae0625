/** Computational studies: many runs in processes of their own, stored results, and reports. */
@NullMarked
package mipc.study;

import org.jspecify.annotations.NullMarked;
