/**
 * The values that data sections, tables and settings give to a model's sets and parameters.
 *
 * <p>In: a checked model, and texts of data.
 *
 * <p>Out: what was given for each declaration, not yet checked against it.
 *
 * <p>Read {@link mipc.language.data.Data} first.
 */
@NullMarked
package mipc.language.data;

import org.jspecify.annotations.NullMarked;
