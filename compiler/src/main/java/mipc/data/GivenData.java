package mipc.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mipc.ir.Entity;
import mipc.sets.ListedSet;
import mipc.sets.Members;
import mipc.sets.TupleSet;
import mipc.sets.TupleTable;
import mipc.source.Failure;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.support.IntList;
import org.jspecify.annotations.Nullable;

/** What the data say about one set or parameter. A symbolic value is stored as its member. */
public final class GivenData {
    private final Entity entity;
    private final Members members;
    private final TupleTable keys;
    private final @Nullable Source source;
    private final IntList offsets = new IntList();
    private final List<TupleSet> sets = new ArrayList<>(0);
    private final List<@Nullable Source> setSources = new ArrayList<>(0);
    private double[] values = new double[4];
    private double fallback = Double.NaN;
    private @Nullable ToDoubleFunction<int[]> offer;

    GivenData(Entity entity, Members members, @Nullable Source source) {
        this.entity = entity;
        this.members = members;
        this.source = source;
        this.keys = new TupleTable(entity.arity());
    }

    /** Gives a value, which stands at an offset of the source; a negative offset means no particular place. */
    public void put(int[] key, double value, int offset) {
        if (!keys.add(key, TupleSet.inOrder())) {
            throw twice(key, place(source, offset));
        }
        if (offsets.size() == values.length) {
            values = Arrays.copyOf(values, IntList.larger(values.length));
        }
        values[offsets.size()] = value;
        offsets.add(offset);
    }

    /** Gives a set. The members of an array of sets may come from several files, so each keeps its own. */
    public void put(int[] key, TupleSet set, @Nullable Span place) {
        int earlier = keys.find(key, TupleSet.inOrder(), 0);
        if (earlier >= 0) {
            throw twice(key, place);
        }
        put(key, 0, place == null ? -1 : place.start());
        sets.add(set);
        setSources.add(place == null ? null : place.source());
    }

    private Failure twice(int[] key, @Nullable Span place) {
        Failure twice = Problem.GIVEN_TWICE.at(place, members.subscripted(entity.name(), key));
        Span first = span(keys.find(key, TupleSet.inOrder(), 0));
        return first == null ? twice : twice.note("first at " + first);
    }

    /**
     * Gives values as they are asked for, or NaN for none. Such data were not written for this model, so they may cover more
     * than its index set; and a table of all costs between 30,000 vertices is never made.
     */
    public void offer(ToDoubleFunction<int[]> values) {
        offer = values;
    }

    public @Nullable ToDoubleFunction<int[]> offered() {
        return offer;
    }

    void setFallback(double value) {
        fallback = value;
    }

    /** The data's own default, or NaN. */
    public double fallback() {
        return fallback;
    }

    public int size() {
        return keys.size();
    }

    /** The subscripts of all entries. */
    public ListedSet keys() {
        return keys.toSet();
    }

    /** The entry with the subscripts {@code values[at[0]], ...}, or -1. */
    public int find(int[] values, int[] at) {
        return keys.find(values, at, 0);
    }

    public int[] key(int entry) {
        return keys.tuple(entry);
    }

    public double value(int entry) {
        return values[entry];
    }

    public TupleSet set(int entry) {
        return sets.get(entry);
    }

    public @Nullable Span span(int entry) {
        return place(sets.isEmpty() ? source : setSources.get(entry), offsets.get(entry));
    }

    private static @Nullable Span place(@Nullable Source source, int offset) {
        return source == null || offset < 0 ? null : source.span(offset, offset);
    }
}
