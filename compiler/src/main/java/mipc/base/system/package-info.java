/**
 * What mipc asks of the operating system: threads, memory, time, signals, child processes and safe writing.
 *
 * <p>In: work to run, and paths to write.
 *
 * <p>Out: results, and files that appear whole or not at all.
 *
 * <p>Read {@link mipc.base.system.Workers} first, then {@link mipc.base.system.AtomicFile}.
 */
@NullMarked
package mipc.base.system;

import org.jspecify.annotations.NullMarked;
