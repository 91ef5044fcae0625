package mipc.ground.plan;

import java.util.concurrent.atomic.LongAdder;
import mipc.ground.context.Closures;
import mipc.ground.context.Closures.Cond;
import mipc.ground.context.Closures.SameMember;
import mipc.ground.context.Frame;
import org.jspecify.annotations.Nullable;

/** The conditions that one loop tests. The commonest, {@code i != j}, needs no call. */
final class LoopFilter {
    private @Nullable Unequal unequal;
    private @Nullable Cond rest;
    private final @Nullable LongAdder tried;

    private record Unequal(int left, int right, @Nullable Unequal next) {}

    /** {@code tried} counts the tests, for a profile. */
    LoopFilter(@Nullable LongAdder tried) {
        this.tried = tried;
    }

    void add(Cond condition) {
        if (condition instanceof SameMember same && !same.wanted()) {
            unequal = new Unequal(same.left(), same.right(), unequal);
        } else {
            rest = Closures.both(rest, condition);
        }
    }

    boolean isEmpty() {
        return unequal == null && rest == null;
    }

    /** Whether it need not even be asked. */
    boolean isIdle() {
        return unequal == null && rest == null && tried == null;
    }

    /** Whether it only keeps the dummy in a slot from having the values of others. */
    boolean onlyExcludes(int slot) {
        for (Unequal pair = unequal; pair != null; pair = pair.next) {
            if ((pair.left == slot) == (pair.right == slot)) {
                return false;
            }
        }
        return rest == null && tried == null;
    }

    /** Removes those values from some members, and gives how many are left. */
    int exclude(Frame f, int slot, int[] members, int count) {
        int left = count;
        for (Unequal pair = unequal; pair != null; pair = pair.next) {
            int value = f.slots[pair.left == slot ? pair.right : pair.left];
            int at = 0;
            while (at < left && members[at] != value) {
                at++;
            }
            if (at < left) {
                System.arraycopy(members, at + 1, members, at, --left - at);
            }
        }
        return left;
    }

    boolean passes(Frame f) {
        if (tried != null) {
            tried.increment();
        }
        for (Unequal pair = unequal; pair != null; pair = pair.next) {
            if (f.slots[pair.left] == f.slots[pair.right]) {
                return false;
            }
        }
        return rest == null || rest.holds(f);
    }
}
