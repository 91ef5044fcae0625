/**
 * Reads results back as a plan, also after a person has edited them.
 *
 * <p>In: a folder of CSV files or a workbook, and perhaps the matrix that it is for.
 *
 * <p>Out: values for the matrix's columns, or the differences between two plans.
 *
 * <p>Read {@link mipc.solving.plan.PlanReader} first.
 */
@NullMarked
package mipc.solving.plan;

import org.jspecify.annotations.NullMarked;
