/**
 * Runs the HiGHS that ships in the jar in a child process, where it can neither crash mipc nor write on its output.
 *
 * <p>In: calls of the library's C interface.
 *
 * <p>Out: their results, or word that the child has ended or was stopped.
 *
 * <p>Read {@link mipc.solving.highs.WireProtocol} first, then {@link mipc.solving.highs.HighsHost}.
 */
@NullMarked
package mipc.solving.highs;

import org.jspecify.annotations.NullMarked;
