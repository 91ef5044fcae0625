package mipc.language.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import mipc.base.sets.ListedSet;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.IntList;
import mipc.language.ir.Entity;
import org.jspecify.annotations.Nullable;

/** What the data say about one set or parameter. A symbolic value is stored as its member. */
public final class GivenData {
    private final Entity entity;
    private final Members members;
    private final TupleTable keys;
    private final IntList offsets = new IntList();
    private final List<TupleSet> sets = new ArrayList<>(0);

    /** The file of the entries from a position on, and the places of those that were given another value. */
    private final NavigableMap<Integer, @Nullable Source> sources = new TreeMap<>();

    private @Nullable Span[] changed = {};

    /** The entries that have been seen inside the index set. If a script shrinks that, they are passed over. */
    private final BitSet admitted = new BitSet();

    private int allAdmitted;
    private int checked;
    private @Nullable GivenMark mark;
    private double[] values = new double[4];
    private double fallback = Double.NaN;
    private @Nullable Span fallbackPlace;
    private @Nullable ToDoubleFunction<int[]> offer;

    /** The entries before this position may be given again, after {@code update data}. */
    private int updatable;

    /** The entries that the user has set apart from the files. Whatever else is given for them is passed over. It is never changed in place. */
    private BitSet pinned = new BitSet();

    private record OldEntry(
            double value, @Nullable TupleSet set, @Nullable Span place, boolean admitted) {}

    private record GivenMark(int size, double fallback, int updatable, Map<Integer, OldEntry> overwritten) {}

    GivenData(Entity entity, Members members, @Nullable Source source) {
        this(entity, members, new TupleTable(entity.arity()));
        continueIn(source);
    }

    private GivenData(Entity entity, Members members, TupleTable keys) {
        this.entity = entity;
        this.members = members;
        this.keys = keys;
    }

    Entity entity() {
        return entity;
    }

    public boolean isAdmitted(int entry) {
        return admitted.get(entry);
    }

    public void admit(int from, int to) {
        admitted.set(from, to);
    }

    /** The first entry from one on that has not been seen inside the index set; the size if there is none. */
    public int nextUnadmitted(int from) {
        allAdmitted = admitted.nextClearBit(allAdmitted);
        return admitted.nextClearBit(Math.max(from, allAdmitted));
    }

    /** How many entries at its start have met their restrictions since they were given. */
    public int checked() {
        return checked;
    }

    /** All are then admitted. */
    public void noteChecked(int count) {
        admit(checked, size());
        checked = count;
    }

    /** From now on it remembers enough to give {@link #asMarked} what it is now. */
    void mark() {
        mark = new GivenMark(size(), fallback, updatable, new HashMap<>());
    }

    /** Itself, unless it has changed since the mark. */
    GivenData asMarked() {
        GivenMark then = requireNonNull(mark);
        if (then.size == size()
                && then.overwritten.isEmpty()
                && then.updatable == updatable
                && Double.compare(then.fallback, fallback) == 0) {
            return this;
        }
        TupleTable earlier = new TupleTable(entity.arity());
        for (int entry = 0; entry < then.size; entry++) {
            earlier.add(key(entry), TupleSet.inOrder());
        }
        GivenData copy = copy(earlier);
        copy.fallback = then.fallback;
        copy.updatable = then.updatable;
        then.overwritten.forEach((entry, old) -> {
            copy.overwrite(entry, old.value, old.set, old.place);
            copy.admitted.set(entry, old.admitted);
        });
        return copy;
    }

    /** Further entries stand in this file. */
    void continueIn(@Nullable Source source) {
        if (sources.isEmpty() || !Objects.equals(source, sources.lastEntry().getValue())) {
            sources.put(size(), source);
        }
    }

    void allowUpdate() {
        updatable = size();
    }

    boolean isUpdatable() {
        return updatable > 0;
    }

    GivenData copy() {
        return copy(keys.copy());
    }

    /** A copy of the first entries, which have these keys. */
    private GivenData copy(TupleTable first) {
        GivenData copy = new GivenData(entity, members, first);
        for (int entry = 0; entry < first.size(); entry++) {
            copy.offsets.add(offsets.get(entry));
        }
        copy.values = values.clone();
        copy.admitted.or(admitted.get(0, first.size()));
        copy.updatable = updatable;
        copy.sets.addAll(sets.subList(0, Math.min(sets.size(), first.size())));
        copy.sources.putAll(sources.headMap(first.size(), true));
        copy.changed = Arrays.copyOf(changed, Math.min(changed.length, first.size()));
        copy.fallback = fallback;
        copy.fallbackPlace = fallbackPlace;
        copy.offer = offer;
        copy.pinned = pinned;
        return copy;
    }

    /** A copy of a parameter's data that lacks some members. */
    GivenData without(TupleSet gone) {
        GivenData rest = copy(new TupleTable(entity.arity()));
        rest.updatable = 0;
        rest.pinned = new BitSet();
        for (int entry = 0; entry < size(); entry++) {
            int[] key = key(entry);
            if (!gone.contains(key)) {
                int kept = rest.assign(key, values[entry], null, span(entry));
                rest.admitted.set(kept, admitted.get(entry));
            }
        }
        return rest;
    }

    /** Gives a value that files, tables and commands then leave as it is. */
    void pin(int[] key, double value) {
        int entry = assign(key, value, null, null);
        pinned = (BitSet) pinned.clone();
        pinned.set(entry);
    }

    public boolean isPinned(int[] key) {
        int entry = pinned.isEmpty() ? -1 : keys.find(key, TupleSet.inOrder(), 0);
        return entry >= 0 && pinned.get(entry);
    }

    void unpin() {
        pinned = new BitSet();
    }

    /** Gives a value, or a set, whether there is one already or not, and says at which entry. */
    public int assign(int[] key, double value, @Nullable TupleSet set, @Nullable Span place) {
        int entry = keys.find(key, TupleSet.inOrder(), 0);
        if (entry < 0) {
            entry = size();
            put(key, value, -1);
        } else if (mark != null && entry < mark.size && !mark.overwritten.containsKey(entry)) {
            mark.overwritten.put(
                    entry,
                    new OldEntry(
                            values[entry], set == null ? null : sets.get(entry), span(entry), admitted.get(entry)));
        }
        overwrite(entry, value, set, place);
        return entry;
    }

    private void overwrite(int entry, double value, @Nullable TupleSet set, @Nullable Span place) {
        allAdmitted = Math.min(allAdmitted, entry);
        checked = Math.min(checked, entry);
        values[entry] = value;
        changed = entry < changed.length ? changed : Arrays.copyOf(changed, values.length);
        changed[entry] = place;
        offsets.items()[entry] = -1;
        admitted.clear(entry);
        if (set != null && entry < sets.size()) {
            sets.set(entry, set);
        } else if (set != null) {
            sets.add(set);
        }
    }

    /** Gives a value, which stands at an offset of the source; a negative offset means no particular place. */
    public void put(int[] key, double value, int offset) {
        if (!keys.append(key)) {
            again(key, value, null, place(size(), offset));
            return;
        }
        if (offsets.size() == values.length) {
            values = Arrays.copyOf(values, IntList.larger(values.length));
        }
        values[offsets.size()] = value;
        offsets.add(offset);
    }

    /**
     * Gives up to so many of the numbers that come next, and says how many. Their keys are that of the last entry, with one
     * component set to each of some ascending members from one on. It takes none unless that shows them all to be new.
     */
    int putAfter(int[] last, int component, int[] following, int from, int most, DataTokens tokens) {
        if (!keys.ascendsTo(last)) {
            return 0;
        }
        int size = size();
        offsets.reserve(values.length);
        int count = tokens.takeNumbers(Math.min(most, values.length - size), values, offsets.items(), size);
        offsets.extend(count);
        keys.extend(component, following, from, count);
        return count;
    }

    /** Makes room for about so many values in all. Growing to that by doubling would touch twice the memory. */
    public void expect(double count) {
        int room = (int) Math.min(count, (double) Limits.NONZEROS / Math.max(1, entity.arity()));
        if (room > values.length) {
            keys.reserve(room);
            offsets.reserve(room);
            values = Arrays.copyOf(values, room);
        }
    }

    /** Gives a set. The members of an array of sets may come from several files. */
    public void put(int[] key, TupleSet set, @Nullable Span place) {
        if (keys.find(key, TupleSet.inOrder(), 0) >= 0) {
            again(key, 0, set, place);
            return;
        }
        if (place != null) {
            continueIn(place.source());
        }
        put(key, 0, place == null ? -1 : place.start());
        sets.add(set);
    }

    private void again(int[] key, double value, @Nullable TupleSet set, @Nullable Span place) {
        int entry = keys.find(key, TupleSet.inOrder(), 0);
        if (pinned.get(entry)) {
            return;
        }
        if (entry >= updatable || place == null) {
            Failure twice = Problem.GIVEN_TWICE.at(place, members.subscripted(entity.name(), key));
            Span first = span(entry);
            throw first == null ? twice : twice.note("first at " + first);
        }
        assign(key, value, set, place);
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

    /** It takes the place of any default in the declaration. */
    public void setFallback(double value, Span place) {
        fallback = value;
        fallbackPlace = place;
    }

    public @Nullable Span fallbackPlace() {
        return Double.isNaN(fallback) ? null : fallbackPlace;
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
        return entry < changed.length && changed[entry] != null ? changed[entry] : place(entry, offsets.get(entry));
    }

    private @Nullable Span place(int entry, int offset) {
        Source source = requireNonNull(sources.floorEntry(entry)).getValue();
        return source == null || offset < 0 ? null : source.span(offset, offset);
    }
}
