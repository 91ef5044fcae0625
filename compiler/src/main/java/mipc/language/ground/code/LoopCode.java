package mipc.language.ground.code;

import java.util.IdentityHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import mipc.base.bytecode.MethodCode;
import mipc.base.bytecode.MethodCode.CodeGap;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.bytecode.Operand.Branch;
import mipc.base.sets.Locator;
import mipc.base.sets.Members;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.Inlined.InlineCond;
import mipc.language.ground.code.Inlined.InlineMem;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedMem;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SlotMem;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import org.jspecify.annotations.Nullable;

/**
 * A generated method that works on a {@link Frame}. It keeps the frame's slots up to date, so any closure can be called from it.
 *
 * <pre>{@code
 * sum{j in 1..n} a[i,j] * x[j]    becomes    row = (i - 1) * n
 *                                            for j in 1..n:
 *                                              value = a[row + j - 1]; if it is not at hand, ask the closure
 *                                              append the id of x[j], and the value
 * }</pre>
 */
public final class LoopCode {
    /** Past this size the closures that are left are called, so that the method stays short enough to be compiled. */
    private static final int ENOUGH_BYTES = 6500;

    public final MethodCode method;
    public final Operand frame;
    private final Scope scope;
    private final Operand slots;
    private @Nullable EnclosingLoop loop;

    /** Where the formula that is being written gives up as a whole, if it does. Its parts then need no calls of their own. */
    private @Nullable JumpTarget speculation;

    /** What some values are known to be at most, in magnitude. */
    private final IdentityHashMap<Operand, Double> magnitudes = new IdentityHashMap<>();

    /** A loop that is being written, the variables that hold its dummies, and the room before it. */
    private record EnclosingLoop(
            int[] slots,
            Operand[] dummies,
            CodeGap before,
            @Nullable EnclosingLoop outer) {}

    /** The method of the interface must take the frame first. */
    LoopCode(Scope scope, Class<?> shape) {
        this.scope = scope;
        this.method = new MethodCode(shape);
        this.frame = method.argument(0);
        this.slots = method.let(frame.field("slots"));
    }

    private boolean hasRoom() {
        return method.size() < ENOUGH_BYTES;
    }

    /** The member in a slot. */
    public Operand slot(int slot) {
        for (EnclosingLoop open = loop; open != null; open = open.outer) {
            for (int k = 0; k < open.slots.length; k++) {
                if (open.slots[k] == slot) {
                    return open.dummies[k];
                }
            }
        }
        Integer constant = scope.constantIn(slot);
        return constant != null ? Operand.of(constant.intValue()) : method.let(slots.at(Operand.of(slot)));
    }

    /** The linear form of the thread. */
    public Operand terms() {
        return method.let(frame.field("scratch").field("terms"));
    }

    public Operand number(Num number) {
        if (number instanceof FixedNum fixed) {
            return atMost(Math.abs(fixed.value()), Operand.of(fixed.value()));
        }
        // Within a speculation all must be written out, since the closure would repeat what a call has done.
        if (!(number instanceof InlineNum inline) || (speculation == null && !hasRoom())) {
            return method.let(callNumber(number));
        }
        if (speculation != null || !inline.isSpeculable()) {
            return inline.emit(this);
        }
        return quickly(
                giveUp -> {
                    speculation = giveUp;
                    Operand value = inline.emit(this);
                    speculation = null;
                    return value;
                },
                callNumber(number));
    }

    /** Notes the magnitude that a value cannot exceed. */
    public Operand atMost(double magnitude, Operand value) {
        magnitudes.put(value, magnitude);
        return value;
    }

    /** Infinite if nothing is known. */
    public double magnitude(Operand value) {
        return magnitudes.getOrDefault(value, Double.POSITIVE_INFINITY);
    }

    /** Gives up unless a value is below a limit in magnitude, and so no NaN. Where that is known, it writes no test. */
    public Operand requireBelow(double limit, Operand value, JumpTarget giveUp) {
        if (magnitude(value) < limit) {
            return value;
        }
        method.jumpUnless(value.abs().isBelow(Operand.of(limit)), giveUp);
        return atMost(limit, value);
    }

    public Operand member(Mem member) {
        if (member instanceof FixedMem fixed) {
            return Operand.of(fixed.member());
        }
        if (member instanceof SlotMem dummy) {
            return slot(dummy.slot());
        }
        return member instanceof InlineMem inline && hasRoom() ? inline.emit(this) : method.let(callMember(member));
    }

    public void test(Cond condition, JumpTarget otherwise) {
        if (condition instanceof InlineCond inline && hasRoom()) {
            inline.emit(this, otherwise);
        } else {
            method.jumpUnless(callTest(condition), otherwise);
        }
    }

    public void run(Body body, JumpTarget stop) {
        if (body instanceof InlineBody inline && hasRoom()) {
            inline.emit(this, stop);
        } else {
            method.jumpUnless(callBody(body), stop);
        }
    }

    /** Runs a body, and goes on whatever it says. */
    public void run(Body body) {
        JumpTarget end = new JumpTarget();
        run(body, end);
        method.mark(end);
    }

    public Operand callNumber(Num number) {
        return method.constant(number, Num.class).call("of", frame);
    }

    public Operand callMember(Mem member) {
        return method.constant(member, Mem.class).call("of", frame);
    }

    public Branch callTest(Cond condition) {
        return method.constant(condition, Cond.class).call("holds", frame).isTrue();
    }

    private Branch callBody(Body body) {
        return method.constant(body, Body.class).call("run", frame).isTrue();
    }

    /** A value that is had the quick way, unless that gives up by a jump. */
    public Operand quickly(Function<JumpTarget, Operand> quick, Operand slow) {
        if (speculation != null) {
            return quick.apply(speculation);
        }
        Operand result = method.variable(slow.type());
        method.either(giveUp -> method.set(result, quick.apply(giveUp)), () -> method.set(result, slow));
        return result;
    }

    /** Gives up unless a member is the integer that it looks like. */
    public void requireSmall(Operand member, JumpTarget giveUp) {
        method.jumpUnless(member.isBelow(Operand.of(Members.SMALL)), giveUp);
    }

    /** The int that a number is, or else it gives up. */
    public Operand requireWhole(Operand number, JumpTarget giveUp) {
        Operand whole = method.let(number.toInt());
        method.jumpUnless(whole.toDouble().is(number), giveUp);
        return whole;
    }

    /** Computes the components of a tuple that have no slot of their own. */
    public void fill(TupleSlots key) {
        for (int k = 0; k < key.targets.length; k++) {
            method.setElement(slots, Operand.of(key.targets[k]), member(key.computed[k]));
        }
    }

    /**
     * A loop that sets some slots to each tuple of an array from one position up to another. Without an array, the members are the
     * positions themselves. The body is given the mark of the next step.
     */
    public void loop(int[] at, @Nullable Operand tuples, Operand from, Operand to, Consumer<JumpTarget> body) {
        JumpTarget head = new JumpTarget();
        JumpTarget next = new JumpTarget();
        JumpTarget end = new JumpTarget();
        CodeGap before = method.gap();
        Operand position = method.let(from);
        method.mark(head);
        method.jumpUnless(position.isBelow(to), end);
        Operand[] dummies = new Operand[at.length];
        for (int k = 0; k < at.length; k++) {
            dummies[k] = tuples == null
                    ? position
                    : method.let(tuples.at(position.times(at.length).plus(k)));
            method.setElement(slots, Operand.of(at[k]), dummies[k]);
        }
        EnclosingLoop outer = loop;
        loop = new EnclosingLoop(at, dummies, before, outer);
        body.accept(next);
        loop = outer;
        method.mark(next);
        method.set(position, position.plus(1));
        method.jump(head);
        method.mark(end);
    }

    /** Whether a slot of a tuple can change from one step of the innermost loop to the next. */
    boolean varies(TupleSlots key, int slot) {
        return loop == null || isAmong(slot, loop.slots) || isAmong(slot, key.targets);
    }

    private static boolean isAmong(int slot, int[] some) {
        boolean found = false;
        for (int other : some) {
            found |= other == slot;
        }
        return found;
    }

    /** Writes statements before the innermost loop, or here if there is none. They must not fail. */
    void hoist(Runnable statements) {
        if (loop == null) {
            statements.run();
        } else {
            method.fill(loop.before, statements);
        }
    }

    /** The position that a locator finds for a filled key. It gives up if there is none. */
    public Operand position(Locator locator, TupleSlots key, JumpTarget giveUp) {
        if (!locator.searches()) {
            return new PositionCode(this, key).of(locator.components(), giveUp);
        }
        Operand position = method.let(method.constant(locator, Locator.class).call("find", slots));
        method.jumpIf(position.isBelow(Operand.of(0)), giveUp);
        return position;
    }
}
