/**
 * Typesets a model as mathematics.
 *
 * <p>In: a checked model, without data.
 *
 * <p>Out: a LaTeX document.
 *
 * <p>Read {@link mipc.language.latex.LatexModel} first.
 */
@NullMarked
package mipc.language.latex;

import org.jspecify.annotations.NullMarked;
