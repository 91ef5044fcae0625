/**
 * Deduces the values that columns, nodes and forms can have.
 *
 * <p>In: a matrix and its formulas.
 *
 * <p>Out: ranges and spacings, which are rounded toward keeping solutions.
 *
 * <p>Read {@link mipc.matrix.ranges.Propagation} first.
 */
@NullMarked
package mipc.matrix.ranges;

import org.jspecify.annotations.NullMarked;
