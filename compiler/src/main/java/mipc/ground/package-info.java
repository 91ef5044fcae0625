/** Runs a model on its data: expressions become closures over slots, and constraints become blocks of rows. */
@NullMarked
package mipc.ground;

import org.jspecify.annotations.NullMarked;
