/**
 * Runs a solver on a matrix: the embedded HiGHS, or the programs of HiGHS, CBC and GLPK.
 *
 * <p>In: a matrix, options and a deadline.
 *
 * <p>Out: the solver's own answer, unchecked, or a set of conflicting rows.
 *
 * <p>Read {@link mipc.solving.solver.Solver} first.
 */
@NullMarked
package mipc.solving.solver;

import org.jspecify.annotations.NullMarked;
