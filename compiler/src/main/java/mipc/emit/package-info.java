/** Expands Velocity templates: model files from a matrix, and reports from plain values. */
@NullMarked
package mipc.emit;

import org.jspecify.annotations.NullMarked;
