package mipc.testing;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Conventions;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.StreamedFile;
import mipc.base.support.Numerals;
import mipc.formats.load.MatrixFile;
import mipc.formats.load.StatedProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** A text read as a file, with what it was warned of. */
public record Loaded(Matrix matrix, List<Diagnostic> warnings) {
    /** A bar stands for a line feed. */
    public static Loaded of(String text) {
        return of(file(text));
    }

    /** A bar stands for a line feed. */
    public static StreamedFile file(String text) {
        return StreamedFile.of("f", text.replace('|', '\n'));
    }

    /** What a draft states to glpsol. */
    public static Loaded stated(MatrixDraft draft) {
        List<Diagnostic> warnings = new ArrayList<>();
        return new Loaded(StatedProblem.ofDraft(draft, warnings::add).matrix(), warnings);
    }

    public static Loaded of(Path file) {
        return of(StreamedFile.of(file, Conventions.UNKNOWN));
    }

    public static Loaded of(StreamedFile file) {
        List<Diagnostic> warnings = new ArrayList<>();
        return new Loaded(
                requireNonNull(MatrixFile.recognise(file), "not recognised").read(false, warnings::add), warnings);
    }

    public static String error(String text) {
        return assertThrows(Failure.class, () -> of(text)).diagnostics().get(0).headline();
    }

    /** The objective, the rows, and the columns that have other bounds than 0 and infinity or are integer. */
    public String algebra() {
        LinearObjective objective = matrix.objective();
        StringBuilder text = new StringBuilder(objective.maximize() ? "max" : "min");
        for (int column = 0; column < matrix.columns().size(); column++) {
            text.append(term(objective.costs().get(column), matrix.columns().label(column)));
        }
        text.append(term(objective.constant(), "1"));
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++) {
                text.append("; ").append(block.label(row, matrix.members())).append(":");
                for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                    text.append(term(block.values().get(k), matrix.columns().label(block.columns()[k])));
                }
                text.append(range(block, row));
            }
        }
        for (ColumnBlock block : matrix.columns().blocks()) {
            for (int k = 0; k < block.size(); k++) {
                if (block.integer() || !range(block, k).equals(" [0 +inf]")) {
                    text.append("; " + block.label(k, matrix.members()) + (block.integer() ? " int" : "")
                            + range(block, k));
                }
            }
        }
        return text.toString();
    }

    private static String term(double value, String name) {
        return value == 0 ? "" : " " + Numerals.exact(value) + "*" + name;
    }

    private static String range(Block block, int k) {
        return " [" + Numerals.exact(block.lower().get(k)) + " "
                + Numerals.exact(block.upper().get(k)) + "]";
    }
}
