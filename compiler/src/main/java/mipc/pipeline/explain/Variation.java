package mipc.pipeline.explain;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.language.data.Data;
import mipc.language.ground.SolvedData;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Plugin;
import mipc.solving.conflict.Subsystem;
import mipc.solving.elastic.Side;
import mipc.solving.repair.ParametricProgram;
import org.jspecify.annotations.Nullable;

/** An infeasible model, perhaps with some data changed, and the way to change more. */
record Variation(Compilation compilation, @Nullable SolvedData data, Consumer<Data> changes) {
    Matrix matrix() {
        return compilation.matrix();
    }

    /** The same with another value of one number; null if the model refuses that. */
    @Nullable
    Variation with(Suspect suspect, double value) {
        Side side = suspect.side();
        if (side == null) {
            return with(other -> suspect.assign(other, value), compilation.plugin());
        }
        Matrix matrix = matrix();
        boolean crosses = !side.isFixed(matrix)
                && (side.upper()
                        ? value < side.axis(matrix).lower(side.index())
                        : value > side.axis(matrix).upper(side.index()));
        Matrix changed = crosses ? null : Subsystem.of(matrix).with(Map.of(side, value));
        return changed == null ? null : new Variation(compilation.with(changed), null, changes);
    }

    @Nullable
    Variation with(Consumer<Data> change, Plugin plugin) {
        Consumer<Data> all = changes.andThen(change);
        try {
            return new Variation(
                    Compilation.of(
                            () -> requireNonNull(data).rerun(all), plugin, compilation.relaxed(), Monitor.SILENT),
                    data,
                    all);
        } catch (Failure refused) {
            return null;
        }
    }

    /** Whether its data give its matrix again. They do not if a row draws random numbers itself. */
    boolean isRepeatable() {
        if (data == null || !data.declarations().model().isVolatile()) {
            return data != null;
        }
        Variation again = with(unchanged -> {}, compilation.plugin());
        return again != null
                && matrix().hasSameTerms(again.matrix())
                && ParametricProgram.between(matrix().withoutObjective(), again.matrix()) == null;
    }
}
