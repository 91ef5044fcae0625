package mipc.pipeline;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mipc.base.sheets.OutputTable;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.language.ground.declared.Declarations;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.cuts.Separator;
import mipc.solving.relax.LazyColumns;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a class of problems knows beyond the model that states one of them. A {@link DataSupplier} gives the model its data
 * and makes the plugin, which then adds rows, and checks and reports a solution. By default it does none of that.
 */
public interface Plugin {
    /** For a model that stands alone. */
    Plugin NONE = new Plugin() {};

    /** A constraint of the model that is not to be built, because the separators find those of its rows that matter. */
    default @Nullable Entity replacedConstraint() {
        return null;
    }

    /** What to tell a user whose model is too large to build. */
    default @Nullable String adviceIfTooLarge() {
        return null;
    }

    /** What to tell a user whose integer solve of a model has stopped at a limit. */
    default @Nullable String adviceIfStopped(Model model) {
        return null;
    }

    /** Whether even a script needs the {@link #current} plugin at each solve, as one does whose columns are priced by its data. */
    default boolean followsData() {
        return generator() != null;
    }

    /** The plugin for a model that stays open, with its data and its rules as they are now. */
    default Plugin current(Declarations declarations) {
        return NONE;
    }

    /**
     * The plugin for one matrix, from which it establishes what its rows, cuts and checks assume.
     *
     * @param whole gives that matrix with its integers, even if it is {@code relaxed}
     */
    default Plugin fitted(Supplier<Matrix> whole, boolean relaxed, Monitor monitor) {
        return this;
    }

    /** Rows that belong to the problem, although the model does not state them. */
    default List<RowBlock> rows(Matrix matrix) {
        return List.of();
    }

    /** Those that strengthen the relaxation, before the model is solved or written. */
    default List<Separator> separators(Matrix matrix) {
        return List.of();
    }

    /** The columns that a relaxation can begin without. */
    default LazyColumns lazyColumns(Matrix matrix) {
        return LazyColumns.NONE;
    }

    /** For a model that has too many columns to list; else null. */
    default @Nullable ColumnGenerator generator() {
        return null;
    }

    /** A search for a solution to start from, if the plugin knows one for this matrix. */
    default @Nullable Heuristic heuristic(Matrix matrix) {
        return null;
    }

    /** The one that cuts off a solution with a faulty {@link #review}, so that the model can be solved again. */
    default @Nullable Separator lazySeparator(Matrix matrix) {
        return null;
    }

    /** Judges the values of a verdict by the problem's own rules. */
    default Review review(Matrix matrix, Verdict verdict, boolean relaxed) {
        return Review.NONE;
    }

    /** Why the matrix of a model is infeasible, if the problem's own rules show that; else null. */
    default @Nullable Cause cause(Model model, Deadline deadline) {
        return null;
    }

    /** The solution in the problem's own terms, line by line. */
    default List<String> describe(Outcome outcome) {
        return List.of();
    }

    /** The same as fields of a JSON document. */
    default Map<String, Object> fields(Outcome outcome) {
        return Map.of();
    }

    /** The same as tables for the results. */
    default List<OutputTable> tables(Outcome outcome) {
        return List.of();
    }
}
