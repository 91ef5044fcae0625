package mipc.language.ground.blocks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mipc.base.sets.TupleSet;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ground.context.Frame;
import mipc.language.ground.declared.Declarations;
import mipc.language.ir.Entity;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.matrix.ColumnBlock;
import org.jspecify.annotations.Nullable;

/** The initial values of the columns, from their declarations, the data or a script. */
public final class InitialValues {
    private InitialValues() {}

    /** A value for each column; null unless one that is not fixed was given any. The others start at the bound nearest to 0. */
    public static double @Nullable [] of(Declarations declarations, List<ColumnBlock> blocks) {
        Data data = declarations.context().data();
        boolean mayHaveAny = false;
        int size = 0;
        for (ColumnBlock block : blocks) {
            Statement.Variable variable = variable(data, block);
            mayHaveAny |= variable.hasInitialValue() || given(data, variable.entity()) != null;
            size += block.size();
        }
        if (!mayHaveAny) {
            return null;
        }
        double[] values = new double[size];
        boolean any = false;
        int column = 0;
        for (ColumnBlock block : blocks) {
            Statement.Variable variable = variable(data, block);
            Entity entity = variable.entity();
            GivenData given = given(data, entity);
            int[] at = TupleSet.inOrder(entity.arity());
            for (int offset = 0; offset < block.size(); offset++) {
                Frame member = Frame.of(
                        block.subscripts().tuple(offset), declarations.context().scratch());
                double lower = block.lower().get(offset);
                double upper = block.upper().get(offset);
                boolean stated = variable.hasInitialValue()
                        || (given != null && (!Double.isNaN(given.fallback()) || given.find(member.slots, at) >= 0));
                any |= stated && lower < upper;
                values[column++] = stated && lower < upper
                        ? declarations.trait(entity, Trait.INIT, member, at)
                        : Math.max(lower, Math.min(upper, 0));
            }
        }
        return any ? values : null;
    }

    private static Statement.Variable variable(Data data, ColumnBlock block) {
        return (Statement.Variable) data.model()
                .declaration(
                        requireNonNull(data.model().names().get(block.family().name())));
    }

    private static @Nullable GivenData given(Data data, Entity variable) {
        return data.given(requireNonNull(data.model().trait(variable, Trait.INIT)));
    }
}
