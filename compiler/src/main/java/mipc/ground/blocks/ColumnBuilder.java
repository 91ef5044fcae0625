package mipc.ground.blocks;

import mipc.ground.context.EvaluationContext;
import mipc.ground.context.Frame;
import mipc.ground.declared.ColumnNumbering.UsedMembers;
import mipc.ground.declared.Domain;
import mipc.ground.declared.VariableMembers;
import mipc.ir.Entity;
import mipc.ir.Statement;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.sets.TupleSet;

/** Evaluates the bounds of the members of a variable that became columns. */
public final class ColumnBuilder {
    private ColumnBuilder() {}

    public static ColumnBlock build(EvaluationContext context, VariableMembers variables, UsedMembers chosen) {
        Entity entity = variables.declaration().entity();
        Domain domain = variables.domain();
        PortableBounds bounds = new PortableBounds(entity, context.options());
        int count = variables.hasFixedBounds() ? 1 : chosen.size();
        double[] lower = new double[count];
        double[] upper = new double[count];
        for (int column = 0; column < count; column++) {
            Frame frame = domain.enter(context.workspace(), chosen.subscripts().tuple(column), TupleSet.inOrder());
            try {
                double low = variables.bound(frame, false);
                double high = variables.bound(frame, true);
                if (!bounds.accepts(low, high)) {
                    throw bounds.invalid(domain.label(frame), low, high);
                }
                lower[column] = bounds.portable(low);
                upper[column] = bounds.portable(high);
            } finally {
                domain.leave(frame);
            }
        }
        bounds.warn(context.monitor());
        return new ColumnBlock(
                Families.of(entity),
                chosen.size(),
                chosen.subscripts(),
                CompactDoubles.copyOf(lower, count),
                CompactDoubles.copyOf(upper, count),
                variables.declaration().values() != Statement.Values.REAL);
    }
}
