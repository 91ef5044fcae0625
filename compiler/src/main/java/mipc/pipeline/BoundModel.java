package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.language.data.Data;
import mipc.language.data.MemberName;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;

/** A model with all its data, and the plugin that came with them. */
public record BoundModel(Data data, Plugin plugin) implements Compilable {
    /** The data come from the files, then the supplier, and then the settings. */
    public static BoundModel of(
            Model model, List<Source> files, DataSupplier supplier, Map<String, ParameterValue> settings) {
        Data data = new Data(model);
        data.read(files);
        List<Entity> unsupplied = new ArrayList<>();
        for (String name : settings.keySet()) {
            Entity entity = model.names().get(MemberName.parse(name).parameter());
            if (entity != null && entity.arity() > 0 && data.given(entity) == null) {
                unsupplied.add(entity);
            } else if (entity != null && entity.arity() > 0) {
                // The supplier may read these data.
                data.set(name, requireNonNull(settings.get(name)));
            }
        }
        Plugin plugin = supplier.supply(data, settings);
        for (Entity entity : unsupplied) {
            // The plugin would go on to check solutions against what it has supplied.
            if (data.given(entity) != null) {
                throw Problem.GIVEN_TWICE
                        .failure(entity.name())
                        .note("by the instance and as a setting; change it in the instance's file");
            }
        }
        settings.forEach(data::set);
        return new BoundModel(data, plugin);
    }

    /** The options for its grounding, which leaves out the constraint that the plugin replaces. */
    public GroundingOptions fitting(GroundingOptions options) {
        Entity replaced = plugin.replacedConstraint();
        return replaced == null ? options : options.skipping(replaced::equals);
    }

    public boolean isScript() {
        return data.model().dialect() == Dialect.AMPL;
    }

    @Override
    public Compilation compile(boolean relax, GroundingOptions options) {
        return Compilation.of(this, relax, options);
    }
}
