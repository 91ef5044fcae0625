package mipc.language.ground.plan;

import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.language.ground.code.HotCode;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.code.LoopMethod;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.BulkBody;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one loop: it sets some slots to each of some tuples, tests them, and runs the body. When the loop proves long, a
 * generated method takes over at the step that it has come to.
 */
final class LoopSteps {
    /** Fewer members are not worth handing to a body all at once. */
    private static final int BULK = 3;

    static final int BATCH = 128;

    private final int[] slots;
    private final @Nullable LoopFilter filter;
    private final Body inner;

    /** The body, if it can take many members at once; and the collector in which they go to it. */
    private final @Nullable BulkBody bulk;

    private final int batches;
    private final HotCode<LoopMethod> listed;
    private final HotCode<LoopMethod> counted;

    /** The loop lies inside {@code depth} others. Without a collector of {@code batches}, its body takes one member at a time. */
    LoopSteps(Scope scope, int depth, int[] slots, LoopFilter filter, int batches, Body inner) {

        this.slots = slots;
        this.filter = filter.isIdle() ? null : filter;
        this.inner = inner;
        this.batches = batches;
        this.bulk = batches >= 0 && slots.length == 1 && inner instanceof BulkBody body && filter.onlyExcludes(slots[0])
                ? body
                : null;
        this.listed = new HotCode<>(scope, depth, LoopMethod.class, code -> generate(code, code.method.argument(1)));
        this.counted = new HotCode<>(scope, depth, LoopMethod.class, code -> generate(code, null));
    }

    /** Runs through the tuples of an array from one position up to another. Without an array, the members are the positions. */
    boolean run(Frame f, int @Nullable [] tuples, int from, int to) {
        HotCode<LoopMethod> hot = tuples == null ? counted : listed;
        if (bulk != null && to - from > BULK) {
            return inBulk(f, tuples, from, to, bulk, hot);
        }
        int[] values = f.slots;
        int dimension = slots.length;
        int slot = slots[0];
        for (int next = from; next < to; next++) {
            if (hot.isDue(f, 1)) {
                LoopMethod method = hot.get();
                if (method != null) {
                    return method.run(f, tuples, next, to);
                }
            }
            if (tuples == null) {
                values[slot] = next;
            } else {
                values[slot] = tuples[next * dimension];
                for (int k = 1; k < dimension; k++) {
                    values[slots[k]] = tuples[next * dimension + k];
                }
            }
            if ((filter == null || filter.holds(f)) && !inner.run(f)) {
                return false;
            }
        }
        return true;
    }

    private boolean inBulk(
            Frame f, int @Nullable [] members, int from, int to, BulkBody body, HotCode<LoopMethod> hot) {
        int[] batch = f.collectors[batches] instanceof int[] earlier ? earlier : new int[BATCH];
        f.collectors[batches] = batch;
        for (int next = from; next < to; next += BATCH) {
            int count = Math.min(BATCH, to - next);
            LoopMethod method = hot.isDue(f, 1 + count / body.membersPerStep()) && gains() ? hot.get() : null;
            if (method != null) {
                return method.run(f, members, next, to);
            }
            if (members != null) {
                System.arraycopy(members, next, batch, 0, count);
            } else {
                for (int k = 0; k < count; k++) {
                    batch[k] = next + k;
                }
            }
            body.runAll(f, batch, filter == null ? count : filter.exclude(f, slots[0], batch, count));
        }
        return true;
    }

    /** Whether generated code is any quicker. It is not if it must call a body for each member that could take many. */
    boolean gains() {
        return bulk == null || inner instanceof InlineBody;
    }

    private void generate(LoopCode code, @Nullable Operand tuples) {
        JumpTarget stop = new JumpTarget();
        emit(code, tuples, code.method.argument(2), code.method.argument(3), stop);
        code.method.finish(Operand.of(true));
        code.method.mark(stop);
        code.method.finish(Operand.of(false));
    }

    /** Writes what {@link #run} does. */
    void emit(LoopCode code, @Nullable Operand tuples, Operand from, Operand to, JumpTarget stop) {
        code.loop(slots, tuples, from, to, next -> {
            if (filter != null) {
                code.test(filter, next);
            }
            code.run(inner, stop);
        });
    }

    /** The loop over a set that is known now. */
    Body over(int @Nullable [] tuples, int from, int to) {
        return gains() ? new KnownLoop(this, tuples, from, to) : f -> run(f, tuples, from, to);
    }

    private record KnownLoop(LoopSteps scan, int @Nullable [] tuples, int from, int to) implements InlineBody {
        @Override
        public boolean run(Frame f) {
            return scan.run(f, tuples, from, to);
        }

        @Override
        public void emit(LoopCode code, JumpTarget stop) {
            Operand array = tuples == null ? null : code.method.constant(tuples, int[].class);
            scan.emit(code, array, Operand.of(from), Operand.of(to), stop);
        }
    }
}
