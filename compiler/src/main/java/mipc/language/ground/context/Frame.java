package mipc.language.ground.context;

import org.jspecify.annotations.Nullable;

/** The values of one statement's dummies, constants and temporaries, on one thread. */
public final class Frame {
    public final int[] slots;
    public final double[] totals;
    public final Object[] collectors;
    public final Workspace workspace;
    /** The next idle frame of the same scope. */
    @Nullable
    Frame idle;

    /** The scope that laid it out. A declaration gets a new one when the data under it change. */
    @Nullable
    Scope scope;

    public Frame(int[] slots, int totals, int collectors, Workspace workspace) {
        this.slots = slots;
        this.totals = new double[totals];
        this.collectors = new Object[collectors];
        this.workspace = workspace;
    }

    /** A frame whose slots are just a tuple, for looking one member up. */
    public static Frame of(int[] tuple, Workspace workspace) {
        return new Frame(tuple, 0, 0, workspace);
    }

    /** Sets the slots {@code at} from consecutive values. */
    public void load(int[] at, int[] values, int from) {
        for (int k = 0; k < at.length; k++) {
            slots[at[k]] = values[from + k];
        }
    }
}
