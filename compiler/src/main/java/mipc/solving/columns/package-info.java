/**
 * Solves a linear program that has too many columns to list, by generating those that improve it.
 *
 * <p>In: its rows, and a pricer that finds columns of negative reduced cost.
 *
 * <p>Out: its solution, and a Lagrangian bound that holds for all columns.
 *
 * <p>Read {@link mipc.solving.columns.ColumnLoop} first.
 */
@NullMarked
package mipc.solving.columns;

import org.jspecify.annotations.NullMarked;
