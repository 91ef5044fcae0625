/**
 * Reads free and fixed MPS.
 *
 * <p>In: a file, line by line.
 *
 * <p>Out: a draft of its matrix.
 *
 * <p>Read {@link mipc.load.mps.MpsReader} first.
 */
@NullMarked
package mipc.load.mps;

import org.jspecify.annotations.NullMarked;
