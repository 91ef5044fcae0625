/**
 * Writes one method while mipc runs, and loads it as a class of its own.
 *
 * <p>In: statements over numbers and objects. No text is among them, so nothing that a user has written can become code.
 *
 * <p>Out: an object that implements an interface by that method.
 *
 * <p>Read {@link mipc.base.bytecode.MethodCode} first.
 */
@NullMarked
package mipc.base.bytecode;

import org.jspecify.annotations.NullMarked;
