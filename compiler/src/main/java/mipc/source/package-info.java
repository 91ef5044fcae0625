/** Text as users saved it, positions in it, and the diagnostics that point there. */
@NullMarked
package mipc.source;

import org.jspecify.annotations.NullMarked;
