/**
 * What each declaration compiles to: the values of a set or parameter, the members of a variable, or the linear form
 * of a row.
 *
 * <p>In: the model's declarations and their data.
 *
 * <p>Out: values, ids of variables and terms, each computed when it is first asked for.
 *
 * <p>Read {@link mipc.language.ground.declared.Declarations} first.
 */
@NullMarked
package mipc.language.ground.declared;

import org.jspecify.annotations.NullMarked;
