/**
 * Packs the Python package with the jar during the build, which therefore needs no Python. It is not in the jar.
 *
 * <p>In: the package's source, the launchers and the jar.
 *
 * <p>Out: a wheel.
 *
 * <p>Read {@link mipc.tools.wheel.Wheel} first.
 */
@NullMarked
package mipc.tools.wheel;

import org.jspecify.annotations.NullMarked;
