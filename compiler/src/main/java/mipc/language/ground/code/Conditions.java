package mipc.language.ground.code;

import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand.Branch;
import mipc.language.ground.code.Inlined.InlineCond;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.SafeCond;
import mipc.language.ground.context.Frame;
import org.jspecify.annotations.Nullable;

/** The conditions that are made of other conditions, and the commonest one between two members. */
public final class Conditions {
    private Conditions() {}

    /** Both conditions; without a first, the second alone. */
    public static Cond both(@Nullable Cond a, Cond b) {
        return a == null ? b : new Both(a, b, a.isSafe() && b.isSafe());
    }

    public static Cond either(Cond a, Cond b) {
        return new Either(a, b, a.isSafe() && b.isSafe());
    }

    public static Cond not(Cond a) {
        return new Opposite(a, a.isSafe());
    }

    /** Whether two slots hold the same member, or do not. */
    public record SameMember(int left, int right, boolean wanted) implements SafeCond, InlineCond {
        @Override
        public boolean holds(Frame f) {
            return (f.slots[left] == f.slots[right]) == wanted;
        }

        @Override
        public void emit(LoopCode code, JumpTarget otherwise) {
            Branch same = code.slot(left).is(code.slot(right));
            code.method.jumpUnless(wanted ? same : same.not(), otherwise);
        }
    }

    private record Both(Cond a, Cond b, @Override boolean isSafe) implements InlineCond {
        @Override
        public boolean holds(Frame f) {
            return a.holds(f) && b.holds(f);
        }

        @Override
        public void emit(LoopCode code, JumpTarget otherwise) {
            code.test(a, otherwise);
            code.test(b, otherwise);
        }
    }

    private record Either(Cond a, Cond b, @Override boolean isSafe) implements InlineCond {
        @Override
        public boolean holds(Frame f) {
            return a.holds(f) || b.holds(f);
        }

        @Override
        public void emit(LoopCode code, JumpTarget otherwise) {
            code.method.either(second -> code.test(a, second), () -> code.test(b, otherwise));
        }
    }

    private record Opposite(Cond a, @Override boolean isSafe) implements InlineCond {
        @Override
        public boolean holds(Frame f) {
            return !a.holds(f);
        }

        @Override
        public void emit(LoopCode code, JumpTarget otherwise) {
            JumpTarget fails = new JumpTarget();
            code.test(a, fails);
            code.method.jump(otherwise);
            code.method.mark(fails);
        }
    }
}
