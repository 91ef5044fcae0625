/**
 * Describes any matrix by its families: their sizes, scaling and rows, and what a solution does with them.
 *
 * <p>In: a compiled model or file, perhaps with a solution or a diagnosis.
 *
 * <p>Out: a summary, the rows that a pattern selects, or one HTML page.
 *
 * <p>Read {@link mipc.tools.inspect.InspectionPage} first.
 */
@NullMarked
package mipc.tools.inspect;

import org.jspecify.annotations.NullMarked;
