/** Threads, numerals and file handling that every later step shares. */
@NullMarked
package mipc.support;

import org.jspecify.annotations.NullMarked;
