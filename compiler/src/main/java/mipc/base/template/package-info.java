/**
 * Apache Velocity in a sandbox: a template sees its context and nothing else.
 *
 * <p>In: the text of a template, and maps, lists and strings.
 *
 * <p>Out: text, with the user's strings escaped for its language.
 *
 * <p>Read {@link mipc.base.template.Template} first.
 */
@NullMarked
package mipc.base.template;

import org.jspecify.annotations.NullMarked;
