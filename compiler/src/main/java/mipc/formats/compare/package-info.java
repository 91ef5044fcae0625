/**
 * Compares matrices family by family, also where a family was too large to build.
 *
 * <p>In: one matrix or two.
 *
 * <p>Out: the size of each family, and the families that differ.
 *
 * <p>Read {@link mipc.formats.compare.MatrixDiff} first.
 */
@NullMarked
package mipc.formats.compare;

import org.jspecify.annotations.NullMarked;
