/**
 * Holds a checked model: its declarations, statements and expressions, with their types.
 *
 * <p>In: what the checker has resolved.
 *
 * <p>Out: the model that grounding and typesetting read.
 *
 * <p>Read {@link mipc.language.ir.Model} first.
 */
@NullMarked
package mipc.language.ir;

import org.jspecify.annotations.NullMarked;
