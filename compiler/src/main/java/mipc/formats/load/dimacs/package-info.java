/**
 * Reads GLPK's own format and the DIMACS formats, whose lines each begin with a letter.
 *
 * <p>In: a file with a linear program, a flow network or clauses.
 *
 * <p>Out: a draft of the matrix that glpsol makes of it.
 *
 * <p>Read {@link mipc.formats.load.dimacs.GlpReader} first.
 */
@NullMarked
package mipc.formats.load.dimacs;

import org.jspecify.annotations.NullMarked;
