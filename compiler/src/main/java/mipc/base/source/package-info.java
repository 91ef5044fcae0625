/**
 * Text as users saved it, places in it, and the messages that point there.
 *
 * <p>In: a file in any usual encoding, packed or not.
 *
 * <p>Out: a decoded text, and failures that name a line and a column.
 *
 * <p>Read {@link mipc.base.source.TextFiles} first, then {@link mipc.base.source.Failure}.
 */
@NullMarked
package mipc.base.source;

import org.jspecify.annotations.NullMarked;
