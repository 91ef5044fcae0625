package mipc.language.ground.plan;

import mipc.base.bytecode.MethodCode;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.source.Limits;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Progression;

/** The loop over a range with the step 1, whose ends are computed each time. Mostly they are integers, and it needs no set. */
public final class RangeLoop implements InlineBody {
    private final LoopLevel level;
    private final Progression range;
    private final LoopSteps scan;

    RangeLoop(LoopLevel level, Progression range, LoopSteps scan) {
        this.level = level;
        this.range = range;
        this.scan = scan;
    }

    @Override
    public boolean run(Frame f) {
        return between(f, range.first().of(f), range.last().of(f));
    }

    public boolean between(Frame f, double first, double last) {
        boolean plain =
                first == (int) first && last == (int) last && Math.abs(first) + Math.abs(last) < Limits.SET_SIZE;
        return plain ? scan.run(f, null, (int) first, (int) last + 1) : level.whole(f, range.of(f, first, last), scan);
    }

    @Override
    public void emit(LoopCode code, JumpTarget stop) {
        MethodCode method = code.method;
        Operand first = code.number(range.first());
        Operand last = code.number(range.last());
        method.either(
                unusual -> {
                    if (!scan.gains()) {
                        method.jump(unusual);
                    }
                    Operand from = code.requireWhole(first, unusual);
                    Operand to = method.let(code.requireWhole(last, unusual).plus(1));
                    method.jumpUnless(
                            first.abs().plus(last.abs()).isBelow(Operand.of((double) Limits.SET_SIZE)), unusual);
                    scan.emit(code, null, from, to, stop);
                },
                () -> method.jumpUnless(
                        method.constant(this, RangeLoop.class)
                                .call("between", code.frame, first, last)
                                .isTrue(),
                        stop));
    }
}
