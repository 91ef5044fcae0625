/**
 * Typesets a model as mathematics.
 *
 * <p>In: a checked model, without data.
 *
 * <p>Out: a LaTeX document.
 *
 * <p>Read {@link mipc.latex.LatexModel} first.
 */
@NullMarked
package mipc.latex;

import org.jspecify.annotations.NullMarked;
