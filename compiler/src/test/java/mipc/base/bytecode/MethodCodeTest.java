package mipc.base.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import mipc.base.bytecode.MethodCode.CodeGap;
import mipc.base.bytecode.MethodCode.JumpTarget;
import org.junit.jupiter.api.Test;

class MethodCodeTest {
    /** The shape of the methods here. */
    public interface Series {
        double of(int count, double[] values);
    }

    @Test
    void aLoopAddsUpWhatPassesItsTest() {
        MethodCode code = new MethodCode(Series.class);
        Operand total = code.variable(double.class);
        CodeGap before = code.gap();
        Operand k = code.let(Operand.of(0));
        JumpTarget head = new JumpTarget();
        code.mark(head);
        code.when(k.isBelow(code.argument(0)).not(), () -> code.finish(total));
        Operand value = code.let(code.argument(1).at(k));
        code.when(
                value.isBelow(Operand.of(10.0)),
                () -> code.set(total, total.plus(value.abs().sqrt())));
        code.set(k, k.plus(1));
        code.jump(head);
        code.fill(
                before,
                () -> code.set(
                        total, code.constant(new double[] {100}, double[].class).at(Operand.of(0))));

        assertEquals(105, code.load(Series.class).of(4, new double[] {4, Double.NaN, -9, 16, 1}));
    }

    @Test
    void aMethodThatJavaWouldNotCompileIsRefused() {
        MethodCode code = new MethodCode(Series.class);
        Operand total = code.let(Operand.of(0.0));
        for (int k = 0; k < 1500; k++) {
            code.set(total, total.plus(Operand.of((double) k)));
        }
        code.finish(total);

        assertNull(code.load(Series.class));
    }

    @Test
    void aMissingMethodIsFoundOutBeforeItsBranchRuns() {
        Operand text = new MethodCode(Series.class).constant("a", String.class);

        assertThrows(IllegalArgumentException.class, () -> text.call("lenght"));
    }
}
