package mipc.language.ground.context;

import org.jspecify.annotations.Nullable;

/** The values of one statement's dummies, constants and temporaries, on one thread. */
public final class Frame {
    public final int[] slots;
    public final double[] totals;
    public final Object[] collectors;
    public final Scratch scratch;

    /** About how many steps closures have taken on it, which tells when generating code pays. */
    public long steps;
    /** The next idle frame of the same scope. */
    @Nullable
    Frame idle;

    /** The scope that laid it out. A declaration gets a new one when the data under it change. */
    @Nullable
    Scope scope;

    public Frame(int[] slots, int totals, int collectors, Scratch scratch) {
        this(slots, new double[totals], new Object[collectors], scratch);
    }

    private Frame(int[] slots, double[] totals, Object[] collectors, Scratch scratch) {
        this.slots = slots;
        this.totals = totals;
        this.collectors = collectors;
        this.scratch = scratch;
    }

    Frame copyFor(Scratch other) {
        Frame copy = new Frame(slots.clone(), totals.clone(), collectors.clone(), other);
        copy.steps = steps;
        copy.scope = scope;
        return copy;
    }

    /** A frame whose slots are just a tuple, for looking one member up. */
    public static Frame of(int[] tuple, Scratch scratch) {
        return new Frame(tuple, 0, 0, scratch);
    }

    /** Sets the slots {@code at} from consecutive values. */
    public void load(int[] at, int[] values, int from) {
        for (int k = 0; k < at.length; k++) {
            slots[at[k]] = values[from + k];
        }
    }
}
