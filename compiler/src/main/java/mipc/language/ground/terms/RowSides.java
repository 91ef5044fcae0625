package mipc.language.ground.terms;

import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.TermBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Starts the thread's form afresh, and adds the two sides of a row to it. The constant of the left one is kept apart.
 *
 * @param keepsZeros whether loops are to try their zero terms too
 */
public record RowSides(Body left, @Nullable Body right, boolean keepsZeros) implements InlineBody {
    @Override
    public boolean run(Frame f) {
        TermBuffer terms = f.scratch.terms;
        terms.start(keepsZeros);
        left.run(f);
        if (right != null) {
            terms.turn();
            right.run(f);
        }
        return true;
    }

    @Override
    public void emit(LoopCode code, JumpTarget stop) {
        Operand terms = code.terms();
        code.method.run(terms.call("start", Operand.of(keepsZeros)));
        code.run(left);
        if (right != null) {
            code.method.run(terms.call("turn"));
            code.run(right);
        }
    }
}
