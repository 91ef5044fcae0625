/**
 * Builds the blocks of the matrix.
 *
 * <p>In: a compiled constraint, objective or variable.
 *
 * <p>Out: blocks of rows or columns, with bounds that all solvers read alike.
 *
 * <p>Read {@link mipc.language.ground.blocks.FamilyBuilder} first.
 */
@NullMarked
package mipc.language.ground.blocks;

import org.jspecify.annotations.NullMarked;
