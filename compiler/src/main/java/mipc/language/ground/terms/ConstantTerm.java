package mipc.language.ground.terms;

import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;

/** Adds a number, times a sign, to the constant of the form. */
public record ConstantTerm(Num number, double sign) implements InlineBody {
    @Override
    public boolean run(Frame f) {
        double value = number.of(f);
        f.scratch.terms.constant += sign * value;
        return true;
    }

    @Override
    public void emit(LoopCode code, JumpTarget stop) {
        Operand value = code.number(number);
        Operand terms = code.terms();
        code.method.setField(
                terms, "constant", terms.field("constant").plus(Operand.of(sign).times(value)));
    }
}
