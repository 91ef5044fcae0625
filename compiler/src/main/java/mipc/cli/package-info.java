/**
 * The command line, with a class for each command.
 *
 * <p>In: the arguments of the process.
 *
 * <p>Out: results on standard output, messages on standard error, files, and an exit code.
 *
 * <p>Read {@link mipc.cli.Main} first.
 */
@NullMarked
package mipc.cli;

import org.jspecify.annotations.NullMarked;
