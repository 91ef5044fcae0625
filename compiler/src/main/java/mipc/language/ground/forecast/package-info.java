/**
 * Refuses a model that cannot fit, from a random sample of its rows.
 *
 * <p>In: the constraints that are still to be built.
 *
 * <p>Out: nothing, or a failure that states the estimated size.
 *
 * <p>Read {@link mipc.language.ground.forecast.SizeForecast} first.
 */
@NullMarked
package mipc.language.ground.forecast;

import org.jspecify.annotations.NullMarked;
