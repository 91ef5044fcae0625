/**
 * Spells the names and numbers of a matrix so that all solvers read them alike.
 *
 * <p>In: a matrix.
 *
 * <p>Out: the bytes of each name and number, and the row or column that a name stands for.
 *
 * <p>Read {@link mipc.formats.emit.spell.FileLayout} first, then {@link mipc.formats.emit.spell.NameSpeller}.
 */
@NullMarked
package mipc.formats.emit.spell;

import org.jspecify.annotations.NullMarked;
