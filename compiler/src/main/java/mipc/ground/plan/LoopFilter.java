package mipc.ground.plan;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import mipc.ground.context.Closures;
import mipc.ground.context.Closures.Cond;
import mipc.ground.context.Closures.SameMember;
import mipc.ground.context.Frame;
import org.jspecify.annotations.Nullable;

/** The conditions that one loop tests. The commonest, {@code i != j}, needs no call. */
final class LoopFilter {
    private int[] unequal = {};
    private @Nullable Cond rest;
    private final @Nullable LongAdder tried;

    /** {@code tried} counts the tests, for a profile. */
    LoopFilter(@Nullable LongAdder tried) {
        this.tried = tried;
    }

    void add(Cond condition) {
        if (condition instanceof SameMember same && !same.wanted()) {
            unequal = Arrays.copyOf(unequal, unequal.length + 2);
            unequal[unequal.length - 2] = same.left();
            unequal[unequal.length - 1] = same.right();
        } else {
            rest = Closures.both(rest, condition);
        }
    }

    boolean isEmpty() {
        return unequal.length == 0 && rest == null;
    }

    boolean passes(Frame f) {
        if (tried != null) {
            tried.increment();
        }
        for (int k = 0; k < unequal.length; k += 2) {
            if (f.slots[unequal[k]] == f.slots[unequal[k + 1]]) {
                return false;
            }
        }
        return rest == null || rest.holds(f);
    }
}
