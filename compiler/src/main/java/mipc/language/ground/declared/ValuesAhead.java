package mipc.language.ground.declared;

import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.numbering.Domain;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;

/**
 * Computes the next values of a parameter whose members are being asked for in their order, since a call for each costs more than
 * a plain formula does. A value that fails or warns is left alone, and so is reported only if the model asks for it.
 */
record ValuesAhead(Domain domain, TupleSet space, Restrictions restrictions) {
    private static final int AHEAD = 64;

    /** Whether values that nobody asks for cost little, and change nothing. */
    static boolean suits(EvaluationContext context, Entity entity, Expr formula) {
        return !context.isVolatile()
                && context.options().profile() == null
                && !Expressions.refersTo(formula, entity.id())
                && !Expressions.any(formula, part -> part instanceof Expr.Iterated);
    }

    /** Goes on from a position whose value has just been computed in a frame of the domain. */
    void follow(int position, Num formula, Frame frame, double[] values) {
        if (position < AHEAD || Double.isNaN(values[position - 1]) || Double.isNaN(values[position - AHEAD])) {
            return;
        }
        int[] slots = domain.slots();
        int count = Math.min(AHEAD, values.length - position - 1);
        int[] tuples = new int[count * slots.length];
        space.copy(position + 1, count, tuples, 0);
        boolean outside = frame.scratch.isAhead;
        frame.scratch.isAhead = true;
        try {
            for (int k = 0; k < count && Double.isNaN(values[position + 1 + k]); k++) {
                frame.load(slots, tuples, k * slots.length);
                double value = formula.of(frame);
                if (!restrictions.passesAtOnce(value)) {
                    return;
                }
                values[position + 1 + k] = value;
            }
        } catch (Failure onlyIfAskedFor) {
            // The values before it are in their places.
        } finally {
            frame.scratch.isAhead = outside;
        }
    }
}
