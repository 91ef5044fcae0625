/**
 * Members as ints, and ordered sets of tuples with a representation for each shape. It knows no modelling language.
 *
 * <p>In: numbers and strings, and tuples of them.
 *
 * <p>Out: sets that can be counted, tested, sliced and listed.
 *
 * <p>Read {@link mipc.sets.Members} first, then {@link mipc.sets.TupleSet}.
 */
@NullMarked
package mipc.sets;

import org.jspecify.annotations.NullMarked;
