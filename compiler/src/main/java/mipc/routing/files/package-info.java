/**
 * Reads an instance from a user's files and sheets, and writes routes as a table.
 *
 * <p>In: the text of a file, whose content tells its format.
 *
 * <p>Out: an instance, or routes.
 *
 * <p>Read {@link mipc.routing.files.InstanceFiles} first.
 */
@NullMarked
package mipc.routing.files;

import org.jspecify.annotations.NullMarked;
