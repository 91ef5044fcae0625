/**
 * Resolves the names of a model, and checks its dimensions and linearity, independent of any data.
 *
 * <p>In: clauses and expression trees.
 *
 * <p>Out: a checked model.
 *
 * <p>Read {@link mipc.language.check.ModelChecker} first.
 */
@NullMarked
package mipc.language.check;

import org.jspecify.annotations.NullMarked;
