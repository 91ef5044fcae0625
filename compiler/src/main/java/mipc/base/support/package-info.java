/**
 * Small helpers for plain values, which every later package shares.
 *
 * <p>In: numbers, text, maps and lists.
 *
 * <p>Out: numerals and JSON that are the same on every platform.
 *
 * <p>Read {@link mipc.base.support.Numerals} first.
 */
@NullMarked
package mipc.base.support;

import org.jspecify.annotations.NullMarked;
