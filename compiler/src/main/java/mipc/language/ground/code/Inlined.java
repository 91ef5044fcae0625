package mipc.language.ground.code;

import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;

/** Closures that can also write what they do into a generated method. */
public final class Inlined {
    private Inlined() {}

    public static boolean isSpeculable(Num number) {
        return number instanceof FixedNum || (number instanceof InlineNum inline && inline.isSpeculable());
    }

    /** A number. */
    public interface InlineNum extends Num {
        /** Gives a variable that holds the value. */
        Operand emit(LoopCode code);

        /** Whether it has a quick way throughout, and that can be given up at any point and begun again by the closure. */
        default boolean isSpeculable() {
            return false;
        }
    }

    /** A set member. */
    public interface InlineMem extends Mem {
        /** Gives a variable that holds the member. */
        Operand emit(LoopCode code);
    }

    /** A condition. */
    public interface InlineCond extends Cond {
        /** Goes on if it holds, and otherwise jumps. */
        void emit(LoopCode code, JumpTarget otherwise);
    }

    /** The body of a loop. */
    public interface InlineBody extends Body {
        /** Goes on if the loop is to, and otherwise jumps. */
        void emit(LoopCode code, JumpTarget stop);
    }
}
