/**
 * Parses a model, with no knowledge of what its names mean.
 *
 * <p>In: the text of a model, and of the files that it includes.
 *
 * <p>Out: clauses and expression trees, with the syntax errors.
 *
 * <p>Read {@link mipc.language.syntax.ModelText} first, then {@link mipc.language.syntax.Parser}.
 */
@NullMarked
package mipc.language.syntax;

import org.jspecify.annotations.NullMarked;
