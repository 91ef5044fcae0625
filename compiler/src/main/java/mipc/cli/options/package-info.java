/**
 * The grammar of the command line: every command and option, as data.
 *
 * <p>In: the words of a command line.
 *
 * <p>Out: their checked values, or a usage error; and what help and completion need.
 *
 * <p>Read {@link mipc.cli.options.Command} first, then {@link mipc.cli.options.Option}.
 */
@NullMarked
package mipc.cli.options;

import org.jspecify.annotations.NullMarked;
