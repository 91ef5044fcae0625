/**
 * Generates a method for a loop nest or a formula that has proved long.
 *
 * <p>In: the closures that have run it so far. Those that can write themselves out do so, and the others are called.
 *
 * <p>Out: a method that does what they do. It handles only ordinary values, and leaves every error to the closures.
 *
 * <p>Read {@link mipc.language.ground.code.LoopCode} first.
 */
@NullMarked
package mipc.language.ground.code;

import org.jspecify.annotations.NullMarked;
