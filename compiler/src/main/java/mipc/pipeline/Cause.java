package mipc.pipeline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import mipc.base.system.Deadline;
import mipc.language.data.Data;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Why a problem has no solution, in its own terms.
 *
 * @param remedies changes that would each give it one. They are shown only once they are checked
 */
public record Cause(List<String> sentences, List<Remedy> remedies) {
    /**
     * Another value for one number of the problem.
     *
     * @param least whether no smaller change would do
     * @param change tells the model's data of it
     * @param plugin that of the changed problem
     * @param solution gives values for the changed problem's matrix, or null to leave that to a solver
     */
    public record Remedy(
            String name,
            double value,
            double needed,
            boolean least,
            Consumer<Data> change,
            Plugin plugin,
            BiFunction<Matrix, Deadline, double @Nullable []> solution) {}
}
