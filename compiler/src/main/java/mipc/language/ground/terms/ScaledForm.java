package mipc.language.ground.terms;

import mipc.base.bytecode.MethodCode;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.source.Failure;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.TermBuffer;

/**
 * A form times a factor, or divided by it. The factor is evaluated after the form, and only if that has terms or a constant.
 *
 * @param skips whether the form may skip terms that are zero
 */
public record ScaledForm(Body form, Num factor, boolean divides, boolean skips) implements InlineBody {
    @Override
    public boolean run(Frame f) {
        TermBuffer terms = f.scratch.terms;
        int from = terms.size;
        double outside = terms.constant;
        terms.constant = 0;
        form.run(f);
        if (needsFactor(f, from)) {
            scale(terms, from, factor.of(f));
        }
        terms.constant += outside;
        return true;
    }

    @Override
    public void emit(LoopCode code, JumpTarget stop) {
        MethodCode method = code.method;
        Operand self = method.constant(this, ScaledForm.class);
        Operand terms = code.terms();
        Operand from = method.let(terms.field("size"));
        Operand outside = method.let(terms.field("constant"));
        method.setField(terms, "constant", Operand.of(0.0));
        code.run(form);
        method.when(
                self.call("needsFactor", code.frame, from).isTrue(),
                () -> method.run(self.call("scale", terms, from, code.number(factor))));
        method.setField(terms, "constant", terms.field("constant").plus(outside));
    }

    /** Zero terms count as terms. So where the factor fails, those that were skipped are looked for. */
    public boolean needsFactor(Frame f, int from) {
        TermBuffer terms = f.scratch.terms;
        if (skips && terms.size == from && terms.constant == 0) {
            try {
                factor.of(f);
            } catch (Failure onlyIfThereAreTerms) {
                terms.keepingZeros(f, form);
            }
        }
        return terms.size > from || terms.constant != 0;
    }

    public void scale(TermBuffer terms, int from, double value) {
        double[] coefficients = terms.coefficients;
        // Most coefficients are alike, and a division takes long.
        double before = Double.NaN;
        double after = Double.NaN;
        for (int k = from, end = terms.size; k < end; k++) {
            if (coefficients[k] != before) {
                before = coefficients[k];
                after = divides ? before / value : before * value;
            }
            coefficients[k] = after;
        }
        terms.constant = divides ? terms.constant / value : terms.constant * value;
    }
}
