/**
 * Reads from the text of a loop what a tuple needs in order to matter, and what must hold for the others to be skipped
 * unseen.
 *
 * <p>In: the entries, the condition and the body of an indexing, and facts about the declarations.
 *
 * <p>Out: a {@link mipc.language.ground.query.Need} for one of its loops.
 *
 * <p>Read {@link mipc.language.ground.query.NeedFinder} first.
 */
@NullMarked
package mipc.language.ground.query;

import org.jspecify.annotations.NullMarked;
