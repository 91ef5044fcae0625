/**
 * Resolves the names of a model, and checks its dimensions and linearity, independent of any data.
 *
 * <p>In: clauses and expression trees.
 *
 * <p>Out: a checked model.
 *
 * <p>Read {@link mipc.ir.Model} first, then {@link mipc.ir.ModelChecker}.
 */
@NullMarked
package mipc.ir;

import org.jspecify.annotations.NullMarked;
