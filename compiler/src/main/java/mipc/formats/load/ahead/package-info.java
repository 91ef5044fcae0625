/**
 * Reads the plain lines of a large file ahead, on all cores.
 *
 * <p>In: the lines that are in memory, and a format's scanner for those that need no judgement.
 *
 * <p>Out: their names, looked up, and their numbers. The format's reader takes them in order, and reads every other line itself,
 * so all warnings and errors are its own.
 *
 * <p>Read {@link mipc.formats.load.ahead.ReadAhead} first.
 */
@NullMarked
package mipc.formats.load.ahead;

import org.jspecify.annotations.NullMarked;
