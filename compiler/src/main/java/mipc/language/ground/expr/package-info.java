/**
 * Compiles expressions without variables: numbers, symbols, conditions and sets.
 *
 * <p>In: a checked expression, and the scope of its statement.
 *
 * <p>Out: a closure that yields its value from a frame.
 *
 * <p>Read {@link mipc.language.ground.expr.NumberCompiler} first, then {@link mipc.language.ground.expr.SetCompiler}.
 */
@NullMarked
package mipc.language.ground.expr;

import org.jspecify.annotations.NullMarked;
