/**
 * Holds what an MPS or LP file states while it is read, and the traps that it has.
 *
 * <p>In: rows, columns and terms, in the order of the file.
 *
 * <p>Out: a draft of a matrix, and warnings where solvers would read the file differently.
 *
 * <p>Read {@link mipc.formats.load.draft.MatrixDraft} first.
 */
@NullMarked
package mipc.formats.load.draft;

import org.jspecify.annotations.NullMarked;
