/**
 * Shortens the start of the program. It runs when mipc is built, and is left out of the jar.
 *
 * <p>In: the folder of the compiled classes.
 *
 * <p>Out: the same classes, with a class of its own for each lambda.
 *
 * <p>Read {@link mipc.base.startup.LambdaRewriter} first.
 */
@NullMarked
package mipc.base.startup;

import org.jspecify.annotations.NullMarked;
