package mipc.routing.plugin;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import mipc.base.sets.ListedSet;
import mipc.base.sets.TupleSet;
import mipc.base.support.Monitor;
import mipc.base.system.Workers;
import mipc.language.data.Data;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.state.ScriptState;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import org.jspecify.annotations.Nullable;

/** The sets and parameters of a model as they are now. */
record ModelData(Declarations declarations) {
    /** Those that some data will have once the user's settings have reached them. */
    static <T> T read(Data data, Map<String, ParameterValue> settings, Function<Declarations, T> reader) {
        Data settled = data.copy();
        settings.forEach(settled::set);
        ScriptState state = new ScriptState();
        data.model().declarations().forEach(declaration -> state.declare(declaration.entity()));
        return Workers.deep(
                () -> reader.apply(new Declarations(settled, state, GroundingOptions.quiet(Monitor.SILENT), () -> {})));
    }

    int[] members(String name) {
        Entity set = requireNonNull(declarations.model().names().get(name));
        FailureSite site =
                new FailureSite(set.span(), null, declarations.context().members());
        Frame none = declarations.context().emptyFrame();
        ListedSet listed = site.listable(none, declarations.values(set).set(none, new int[0], site))
                .listed();
        return Arrays.copyOf(listed.flat(), listed.size());
    }

    @Nullable
    Entity parameter(String name, int arity) {
        Entity entity = declarations.model().names().get(name);
        return entity != null && entity.kind() == EntityKind.PARAMETER && entity.arity() == arity ? entity : null;
    }

    /** Whether any of its values is not the default. */
    boolean isGiven(String name) {
        return declarations
                        .context()
                        .data()
                        .given(requireNonNull(declarations.model().names().get(name)))
                != null;
    }

    /** The value of a parameter, if the model has such a one. */
    double number(String name, double otherwise, int... subscripts) {
        Entity entity = parameter(name, subscripts.length);
        return entity == null || !entity.type().isNumber() ? otherwise : value(entity, subscripts);
    }

    double value(Entity parameter, int... subscripts) {
        return declarations
                .values(parameter)
                .get(
                        Frame.of(subscripts, declarations.context().scratch()),
                        TupleSet.inOrder(subscripts.length),
                        new FailureSite(
                                parameter.span(), null, declarations.context().members()));
    }
}
