/** Turns the text of a model into a syntax tree, with no knowledge of what names mean. */
@NullMarked
package mipc.syntax;

import org.jspecify.annotations.NullMarked;
