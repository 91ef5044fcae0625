package mipc.formats.load;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.base.support.Monitor;
import mipc.formats.load.draft.MatrixDraft;
import mipc.matrix.Family;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/**
 * A problem as glpsol holds it. Its matrix may have free rows, and bounds that are huge, fractional or crossed.
 *
 * @param name empty if it has none, as {@code objectiveName} is
 * @param objectiveRow the free row that repeats the objective, or -1
 * @param unnamedRows those that have no name, whatever the matrix calls them
 */
public record StatedProblem(
        Matrix matrix, String name, String objectiveName, int objectiveRow, BitSet unnamedRows, BitSet unnamedColumns) {
    /** The matrix of a model that was grounded as stated. */
    public static StatedProblem ofModel(Matrix matrix, String name) {
        Family objective = matrix.objective().family();
        List<RowBlock> blocks = matrix.rows().blocks();
        int row = -1;
        for (int b = 0; row < 0 && objective != null && b < blocks.size(); b++) {
            row = blocks.get(b).family().name().equals(objective.name())
                    ? matrix.rows().first(b)
                    : -1;
        }
        return new StatedProblem(
                matrix, name, row < 0 ? "" : matrix.rows().label(row), row, new BitSet(), new BitSet());
    }

    /** What a file states, with a warning of each form in it whose meaning is in doubt. */
    public static StatedProblem ofDraft(MatrixDraft draft, Monitor monitor) {
        draft.requireValidBounds();

        draft.allWarnings().forEach(monitor::warn);
        Matrix matrix = Assembly.of(draft).plain().buildAsStated(MatrixFile.oncePerKind(monitor, Set.of()));
        String objective = draft.objective < 0 || draft.rows.unnamed.get(draft.objective)
                ? ""
                : draft.rows.names.get(draft.objective);
        int namesake = draft.keepsFreeRows ? draft.rows.names.find(objective) : -1;
        boolean repeats = namesake >= 0
                && namesake != draft.objective
                && draft.rows.isFree(namesake)
                && holdsCosts(matrix, namesake);
        return new StatedProblem(
                matrix, draft.name, objective, repeats ? namesake : -1, draft.rows.unnamed, draft.columns.unnamed);
    }

    private static boolean holdsCosts(Matrix matrix, int row) {
        double[] terms = new double[matrix.columnCount()];
        RowBlock block = matrix.rows().block(row);
        int offset = matrix.rows().offset(row);
        for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
            terms[block.columns()[k]] = block.values().get(k);
        }
        return IntStream.range(0, terms.length).allMatch(column -> terms[column] == matrix.cost(column));
    }

    public StatedProblem named(String other) {
        return new StatedProblem(matrix, other, objectiveName, objectiveRow, unnamedRows, unnamedColumns);
    }

    /** The same costs, to be maximised or minimised. */
    public StatedProblem withSense(boolean maximize) {
        LinearObjective old = matrix.objective();
        return with(matrix.withObjective(
                new LinearObjective(old.family(), old.subscripts(), maximize, old.constant(), old.costs())));
    }

    /** The same without integrality. */
    public StatedProblem relaxed() {
        return with(matrix.relaxed());
    }

    private StatedProblem with(Matrix other) {
        return new StatedProblem(other, name, objectiveName, objectiveRow, unnamedRows, unnamedColumns);
    }
}
