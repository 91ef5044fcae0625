/** Runs the HiGHS that ships in the jar in a child process, where it can neither crash mipc nor write on its output. */
@NullMarked
package mipc.highs;

import org.jspecify.annotations.NullMarked;
