/**
 * Runs a command line of glpsol.
 *
 * <p>In: glpsol's arguments.
 *
 * <p>Out: its files, its status lines and its exit code.
 *
 * <p>Read {@link mipc.cli.glpsol.GlpsolRun} first.
 */
@NullMarked
package mipc.cli.glpsol;

import org.jspecify.annotations.NullMarked;
