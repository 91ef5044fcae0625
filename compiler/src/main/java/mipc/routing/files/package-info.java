/**
 * Reads and writes the files of routing: OR-Library, VRPLIB and CSV instances, and CVRPLIB routes.
 *
 * <p>In: the text of a file, whose content tells its format.
 *
 * <p>Out: an instance or routes, and the text of either.
 *
 * <p>Read {@link mipc.routing.files.InstanceFiles} first.
 */
@NullMarked
package mipc.routing.files;

import org.jspecify.annotations.NullMarked;
