package mipc.language.ground.declared;

import mipc.base.bytecode.Operand;
import mipc.base.sets.Locator;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.TupleSlots;

/** A reference to a parameter whose members have positions. */
record ValueLookup(DatumValues datum, ValueStore store, TupleSlots key, Locator locator, FailureSite site)
        implements InlineNum {
    /** Products of a few smaller values cannot overflow, and so need no tests. */
    private static final double ORDINARY = 1e30;

    @Override
    public double of(Frame f) {
        key.fill(f);
        return filled(f);
    }

    private double filled(Frame f) {
        int position = locator.find(f.slots);
        double value = store.at(position);
        return !Double.isNaN(value)
                ? value
                : position >= 0 && store.array() != null
                        ? datum.compute(f, key.at, position, site)
                        : datum.get(f, key.at, position, site);
    }

    @Override
    public boolean isSpeculable() {
        return key.isPlain() && store.array() != null;
    }

    @Override
    public Operand emit(LoopCode code) {
        code.fill(key);
        Num filled = this::filled;
        double[] values = store.array();
        return values == null
                ? code.number(filled)
                : code.quickly(
                        giveUp -> {
                            Operand array = code.method.constant(values, double[].class);
                            Operand value = code.method.let(array.at(code.position(locator, key, giveUp)));
                            return code.requireBelow(ORDINARY, value, giveUp);
                        },
                        code.callNumber(filled));
    }
}
