package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import mipc.base.sets.ListedSet;
import mipc.base.sets.Positions;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.support.IntList;
import mipc.language.data.GivenData;
import org.jspecify.annotations.Nullable;

/**
 * The values that a set or parameter has so far, for all threads. They lie in hash tables until an array over the whole
 * domain pays: the data fill enough of it, or enough has been computed or asked for.
 *
 * <pre>{@code
 * param p{1..2000, 1..2000} default 0    with 50 values in the data, takes no memory beyond them
 * after 500,000 lookups                  it gets an array of 4 million, in which a lookup is one load
 * }</pre>
 */
final class ValueStore {
    /** An array of so many values costs nothing to speak of. */
    private static final int SMALL = 1 << 14;

    /** The largest array that is made only to speed lookups up. */
    private static final int LARGE = 1 << 22;

    /** How many cells of the array one given value pays for, or one lookup; and one computed value, which is hashed under a lock. */
    private static final int CELLS_PER_USE = 8;

    private static final int CELLS_PER_VALUE = 64;

    private final @Nullable TupleSet space;
    private @Nullable GivenData given;
    private final IntToDoubleFunction givenValues;
    private final TupleTable keys;
    private volatile double[] computed = new double[8];
    private volatile double @Nullable [] dense;
    private double usual = Double.NaN;

    /** The first entry of the data that lay outside the space when the array was made. */
    private final AtomicInteger firstOutside = new AtomicInteger(Integer.MAX_VALUE);

    /** Threads collide here only if values come quickly. Then forgetting one costs less than waiting, until the array is made. */
    private final AtomicBoolean hashing = new AtomicBoolean();

    /** A race on these only moves the moment at which the array is made. */
    private int lookups;

    private int forgotten;

    /** {@code space} is the domain, if it is a plain product. */
    ValueStore(int arity, @Nullable TupleSet space, @Nullable GivenData given, IntToDoubleFunction givenValues) {
        this.space = space;
        this.given = given;
        this.givenValues = givenValues;
        this.keys = new TupleTable(arity);
    }

    /** Readies the store. Every member of the space that has no other value has the usual one, unless that is NaN. Unless it is {@code eager}, an array waits for lookups. */
    void open(double value, boolean eager) {
        usual = value;
        if (space != null
                && (eager || space.count() > LARGE)
                && space.count() <= SMALL + (double) CELLS_PER_USE * (given == null ? 0 : given.size())) {
            spread();
        }
    }

    /** The values by position, with NaN for those that are not at hand. It is null at first, and never changes once it is there. */
    double @Nullable [] array() {
        return dense;
    }

    /** How many entries at the start of the data are known to lie in the space. */
    int inside() {
        return dense == null || given == null ? 0 : Math.min(given.size(), firstOutside.get());
    }

    /** The value at a position of the space, or NaN if it is not at hand. */
    double at(int position) {
        double[] values = dense;
        return values == null || position < 0 ? Double.NaN : values[position];
    }

    /** The value of a tuple, whose position in the space is given if it has one; NaN if there is none yet. */
    double find(int[] slots, int[] at, int position) {
        if (space != null && (position < 0 || dense != null)) {
            return at(position);
        }
        if (space != null && space.count() <= LARGE && ++lookups > space.size() / CELLS_PER_USE) {
            spread();
        }
        int entry = given == null ? -1 : given.find(slots, at);
        if (entry >= 0) {
            return givenValues.applyAsDouble(entry);
        }
        int known = keys.find(slots, at, 0);
        return known >= 0 ? computed[known] : space == null ? Double.NaN : usual;
    }

    /** A value that is {@code cheap} to get again is kept only where that takes no more memory. */
    void put(int[] slots, int[] at, int position, double value, boolean cheap) {
        double[] values = dense;
        if (values != null) {
            values[position] = value;
        } else if (!cheap) {
            rememberUnlessBusy(slots, at, position, value);
        }
    }

    /** Without a space there will never be an array, so such a value is always remembered. */
    private void rememberUnlessBusy(int[] slots, int[] at, int position, double value) {
        if (space == null) {
            remember(slots, at, position, value);
        } else if (hashing.getAndSet(true)) {
            forgotten++;
        } else {
            try {
                remember(slots, at, position, value);
            } finally {
                hashing.set(false);
            }
        }
    }

    /** Takes note of a value that the data have just been given. They may be new, or a copy of those that it had. */
    void replace(GivenData changed, int position, double value) {
        given = changed;
        double[] values = dense;
        if (values != null) {
            values[position] = value;
        }
    }

    private synchronized void remember(int[] slots, int[] at, int position, double value) {
        int next = keys.size();
        if (space != null && (dense != null || next + forgotten > space.size() / CELLS_PER_VALUE)) {
            spread()[position] = value;
            return;
        }
        double[] room = next < computed.length ? computed : Arrays.copyOf(computed, IntList.larger(next));
        room[next] = value;
        computed = room;
        keys.add(slots, at);
    }

    private synchronized double[] spread() {
        double[] values = dense;
        if (values == null) {
            TupleSet all = requireNonNull(space);
            values = new double[all.size()];
            Arrays.fill(values, usual);
            double[] known = computed;
            place(all, keys.toSet(), entry -> known[entry], values);
            if (given != null) {
                place(all, given.keys(), givenValues, values);
            }
            dense = values;
        }
        return values;
    }

    private void place(TupleSet space, ListedSet tuples, IntToDoubleFunction valueOf, double[] values) {
        Positions.forEach(space, tuples, (entry, position) -> {
            if (position >= 0) {
                values[position] = valueOf.applyAsDouble(entry);
            } else if (entry < firstOutside.get()) {
                firstOutside.accumulateAndGet(entry, Math::min);
            }
        });
    }
}
