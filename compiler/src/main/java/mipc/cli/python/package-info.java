/**
 * Answers the calls of the Python package, which starts mipc for one model and talks to it over pipes.
 *
 * <p>In: calls with their text and their columns of data.
 *
 * <p>Out: for each call its value or its error, after what the model has printed and warned of.
 *
 * <p>Read {@link mipc.cli.python.PythonServer} first.
 */
@NullMarked
package mipc.cli.python;

import org.jspecify.annotations.NullMarked;
