/**
 * Finds out what the names and files that a user gives are, and picks the plugin for them.
 *
 * <p>In: names of models with their cuts, files of data or instances, settings, and solution files.
 *
 * <p>Out: a bound model for the pipeline, or the outcome of the check that fits a file.
 *
 * <p>Read {@link mipc.tools.inputs.Inputs} first.
 */
@NullMarked
package mipc.tools.inputs;

import org.jspecify.annotations.NullMarked;
