/**
 * Runs the commands of a script that change its data, and tells it how the solve ended.
 *
 * <p>In: checked statements, and the declarations that they change.
 *
 * <p>Out: data, traits and predefined parameters with new values.
 *
 * <p>Read {@link mipc.language.ground.script.ScriptRunner} first.
 */
@NullMarked
package mipc.language.ground.script;

import org.jspecify.annotations.NullMarked;
