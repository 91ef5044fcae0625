/**
 * Holds the terms and conditions of a model that are not linear as written, and works out their values.
 *
 * <p>In: linear forms over columns, from a model or a file.
 *
 * <p>Out: a list of nodes, and what the model requires of them.
 *
 * <p>Read {@link mipc.matrix.formula.Node} first.
 */
@NullMarked
package mipc.matrix.formula;

import org.jspecify.annotations.NullMarked;
