package mipc.language.ground;

import java.util.function.Consumer;
import mipc.base.system.Deadline;
import mipc.language.data.Data;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.DatumValues;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.state.ScriptState;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Statement;
import org.jspecify.annotations.Nullable;

/** The data and the problem from which a matrix was built, to be traced or to be tried with other values. */
public final class SolvedData {
    private final Data data;
    private final ScriptState state;
    private final GroundingOptions settings;
    private @Nullable Declarations declarations;
    private @Nullable Data fixed;

    /** If the {@code source} is to change, this takes a copy, which shares all that stays. */
    SolvedData(Declarations source, GroundingOptions settings, boolean willChange) {
        this.data =
                willChange ? source.context().data().copy() : source.context().data();
        this.state = willChange ? source.state().copy() : source.state();
        this.settings = settings;
        this.declarations = willChange ? null : source;
        // Only the declarations that drew the numbers know them.
        this.fixed = willChange && source.model().isVolatile() ? withDrawnValues(source) : null;
    }

    public Declarations declarations() {
        if (declarations == null) {
            declarations = new Declarations(fixed != null ? fixed : data, state, settings.silenced(), () -> {});
        }
        return declarations;
    }

    /** Builds the matrix again from data that have had a change. That fails if a restriction or a check refuses them. */
    public Grounding rerun(Consumer<Data> change) {
        if (fixed == null) {
            fixed = withDrawnValues(declarations());
        }
        Data changed = fixed.copy();
        change.accept(changed);
        boolean isScript = data.model().dialect() == Dialect.AMPL;
        Grounding grounding = new Grounding(changed, isScript ? state.copy() : new ScriptState(), settings.silenced());
        grounding.resume(Deadline.never());
        grounding.build();
        return grounding;
    }

    /** The data, with every set and parameter that draws random numbers held at what it has drawn. */
    private static Data withDrawnValues(Declarations source) {
        Data copy = source.context().data().copy();
        copy.extend(source.model().forOtherData());
        for (Statement.Declaration declaration : source.model().declarations()) {
            Entity entity = declaration.entity();
            if (declaration instanceof Statement.Datum datum
                    && datum.formula() != null
                    && source.compiled(entity) instanceof DatumValues values
                    && Expressions.any(
                            datum.formula(),
                            part -> part instanceof Expr.Call call
                                    && call.function().isVolatile())) {
                values.copyKnownTo(copy.changeable(entity));
            }
        }
        return copy;
    }
}
