/**
 * Reads free and fixed MPS.
 *
 * <p>In: a file, line by line.
 *
 * <p>Out: a draft of its matrix.
 *
 * <p>Read {@link mipc.formats.load.mps.MpsReader} first.
 */
@NullMarked
package mipc.formats.load.mps;

import org.jspecify.annotations.NullMarked;
