/**
 * Lowers a format template's loops over rows and columns to byte copies, and runs them on all cores.
 *
 * <p>In: a loop as Velocity parsed it, and the rows or columns.
 *
 * <p>Out: the bytes that Velocity itself would have written.
 *
 * <p>Read {@link mipc.formats.emit.lower.BulkForeach} first, then {@link mipc.formats.emit.lower.LoopTracer}.
 */
@NullMarked
package mipc.formats.emit.lower;

import org.jspecify.annotations.NullMarked;
