package mipc.language.ground.code;

import java.util.function.Supplier;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.Inlined.InlineMem;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;
import org.jspecify.annotations.Nullable;

/** Closures that choose one of two others by a condition, and the one that runs several in turn. */
public final class Choices {
    private Choices() {}

    /** One number or another. */
    public record ChosenNum(Cond condition, Num then, Num otherwise) implements InlineNum {
        @Override
        public double of(Frame f) {
            return condition.holds(f) ? then.of(f) : otherwise.of(f);
        }

        @Override
        public Operand emit(LoopCode code) {
            return chosen(code, double.class, condition, () -> code.number(then), () -> code.number(otherwise));
        }
    }

    /** One member or another. */
    public record ChosenMem(Cond condition, Mem then, Mem otherwise) implements InlineMem {
        @Override
        public int of(Frame f) {
            return condition.holds(f) ? then.of(f) : otherwise.of(f);
        }

        @Override
        public Operand emit(LoopCode code) {
            return chosen(code, int.class, condition, () -> code.member(then), () -> code.member(otherwise));
        }
    }

    private static Operand chosen(
            LoopCode code, Class<?> type, Cond condition, Supplier<Operand> then, Supplier<Operand> otherwise) {
        Operand result = code.method.variable(type);
        code.method.either(
                second -> {
                    code.test(condition, second);
                    code.method.set(result, then.get());
                },
                () -> code.method.set(result, otherwise.get()));
        return result;
    }

    /** One body or another, which may be none. */
    public record ChosenBody(
            Cond condition, Body then, @Nullable Body otherwise) implements InlineBody {
        @Override
        public boolean run(Frame f) {
            return condition.holds(f) ? then.run(f) : otherwise == null || otherwise.run(f);
        }

        @Override
        public void emit(LoopCode code, JumpTarget stop) {
            code.method.either(
                    second -> {
                        code.test(condition, second);
                        code.run(then, stop);
                    },
                    () -> {
                        if (otherwise != null) {
                            code.run(otherwise, stop);
                        }
                    });
        }
    }

    /** Bodies in turn, of which none ends a loop. */
    public record InTurn(Body... parts) implements InlineBody {
        @Override
        public boolean run(Frame f) {
            for (Body part : parts) {
                part.run(f);
            }
            return true;
        }

        @Override
        public void emit(LoopCode code, JumpTarget stop) {
            for (Body part : parts) {
                code.run(part);
            }
        }
    }
}
