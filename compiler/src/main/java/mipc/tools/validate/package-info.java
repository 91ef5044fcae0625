/**
 * Tests a routing formulation against enumeration, and one formulation's bound against another's.
 *
 * <p>In: one model, or two.
 *
 * <p>Out: how much was tried, and a counterexample if there is one.
 *
 * <p>Read {@link mipc.tools.validate.Validator} first.
 */
@NullMarked
package mipc.tools.validate;

import org.jspecify.annotations.NullMarked;
