/**
 * Writes a problem in glpsol's dialects of MPS and LP, and in GLPK's own format.
 *
 * <p>In: a problem as stated, and a format.
 *
 * <p>Out: the file, and a warning wherever solvers will read it as another model.
 *
 * <p>Read {@link mipc.cli.glpsol.dialect.ProblemFile} first.
 */
@NullMarked
package mipc.cli.glpsol.dialect;

import org.jspecify.annotations.NullMarked;
