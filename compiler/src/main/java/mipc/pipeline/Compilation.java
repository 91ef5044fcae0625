package mipc.pipeline;

import java.util.List;
import java.util.Set;
import mipc.cuts.CutLoop;
import mipc.cuts.CutLoop.CutResult;
import mipc.cuts.Separator;
import mipc.ground.Grounding;
import mipc.ground.context.GroundingOptions;
import mipc.ir.Entity;
import mipc.ir.Model;
import mipc.ir.Statement;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.routes.ArcColumns;
import mipc.solution.SolverStatus;
import mipc.solver.SolverOptions;
import mipc.source.Failure;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A model compiled to a matrix.
 *
 * @param skipped the subset family that cuts stand in for, if there is one
 * @param cutting how the search for cuts ended, once it has run
 */
public record Compilation(
        Inputs.Bound input,
        Grounding grounding,
        Matrix matrix,
        boolean relaxed,
        Set<CutFamily> cuts,
        @Nullable Entity skipped,
        @Nullable CutResult cutting) {
    /** Grounds a model. The cuts are not looked for yet. */
    public static Compilation of(Inputs.Bound input, boolean relax, Set<CutFamily> cuts, GroundingOptions settings) {
        if (!cuts.isEmpty()) {
            input.requireRouting("--cuts");
        }
        Entity family = subsetFamily(input.data().model());
        Entity skipped = cuts.contains(CutFamily.CAPACITY) ? family : null;
        try {
            Grounding grounding = Grounding.of(
                    input.data(),
                    skipped == null ? settings : settings.skipping(entity -> entity.id() == skipped.id()));
            return new Compilation(input, grounding, grounding.matrix(relax), relax, cuts, skipped, null);
        } catch (Failure failure) {
            if (!failure.isTooLarge() || input.routing() == null) {
                throw failure;
            }
            throw failure.note(
                    family != null
                            ? "add --cuts capacity to generate only the rows that matter"
                            : "use fewer customers or a smaller Q, or a compact formulation such as pq-plus");
        }
    }

    /** The constraint that states all capacity inequalities, if the model has it. */
    public static @Nullable Entity subsetFamily(Model model) {
        for (Statement.Declaration declaration : model.declarations()) {
            if (CutFamily.isSubsetFamily(declaration.entity())) {
                return declaration.entity();
            }
        }
        return null;
    }

    public Model model() {
        return input.data().model();
    }

    /** The same model with the cuts that were asked for. */
    public Compilation strengthened(SolverOptions.Method method, Deadline deadline, Monitor monitor) {
        if (cuts.isEmpty()) {
            return this;
        }
        List<Separator> separators = cuts.stream()
                .sorted()
                .map(family -> family.separator(input.requireRouting("--cuts"), matrix))
                .toList();
        CutResult result = CutLoop.run(matrix, separators, method, deadline, monitor);
        if (result.status() == SolverStatus.STOPPED) {
            monitor.warn(RoutingProblem.CUTS_STOPPED.warning(
                    null, Double.isNaN(result.bound()) ? "without cuts" : Numerals.brief(result.bound())));
        }
        Matrix stronger = result.matrix().withNote("The last " + result.cuts() + " rows are cuts.");
        if (skipped != null) {
            stronger = stronger.withNote("This is a relaxation: it holds only some rows of " + skipped.alias() + ".");
        }
        return new Compilation(input, grounding, stronger, relaxed, cuts, skipped, result);
    }

    Compilation with(Matrix other) {
        return new Compilation(input, grounding, other, relaxed, cuts, skipped, cutting);
    }

    public MatrixSize size() {
        return MatrixSize.of(matrix);
    }

    /** The columns that stand for arcs, if this is a routing model that has them. */
    public @Nullable ArcColumns arcs() {
        return input.routing() == null ? null : ArcColumns.of(input.routing(), matrix);
    }
}
