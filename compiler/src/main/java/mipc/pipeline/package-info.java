/** The steps put together: bind data, compile, solve and verify. */
@NullMarked
package mipc.pipeline;

import org.jspecify.annotations.NullMarked;
