/** Turns what a solver says into what is known: each status gets its evidence, and a doubtful answer is solved again. */
@NullMarked
package mipc.proof;

import org.jspecify.annotations.NullMarked;
