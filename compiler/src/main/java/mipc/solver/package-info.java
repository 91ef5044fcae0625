/** Runs solvers, and reads the solution files that they write. */
@NullMarked
package mipc.solver;

import org.jspecify.annotations.NullMarked;
