/**
 * What compiled expressions are made of and run on. Each dummy gets a slot in a frame, and an expression becomes a
 * closure that reads the slots.
 *
 * <p>In: the dummies and constants of a statement, as it is compiled.
 *
 * <p>Out: the frames and scratch memory on which each thread runs it.
 *
 * <p>Read {@link mipc.language.ground.context.Scope} first, then {@link mipc.language.ground.context.Closures}.
 */
@NullMarked
package mipc.language.ground.context;

import org.jspecify.annotations.NullMarked;
