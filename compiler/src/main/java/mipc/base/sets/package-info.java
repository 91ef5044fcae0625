/**
 * Members as ints, and ordered sets of tuples with a representation for each shape. It knows no modelling language.
 *
 * <p>In: numbers and strings, and tuples of them.
 *
 * <p>Out: sets that can be counted, tested, sliced and listed.
 *
 * <p>Read {@link mipc.base.sets.Members} first, then {@link mipc.base.sets.TupleSet}.
 */
@NullMarked
package mipc.base.sets;

import org.jspecify.annotations.NullMarked;
