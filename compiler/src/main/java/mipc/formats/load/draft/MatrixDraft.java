package mipc.formats.load.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import mipc.base.source.Diagnostic;
import mipc.base.source.LineBuffer;
import mipc.base.source.Span;
import mipc.base.source.StreamedFile;
import mipc.base.support.Tolerances;
import mipc.matrix.Bounds;
import mipc.matrix.Entries;
import mipc.matrix.formula.Interval;

/** What a file states, in either format. The objective is among the rows, and is free of bounds like any row that is dropped. */
public final class MatrixDraft {

    private static final double TINY = 1e-9;

    public final StreamedFile file;
    /** Whether the file is to mean what it means to GLPK, where solvers disagree. */
    public final boolean asGlpk;

    public final Producer producer;
    public final DraftAxis rows = new DraftAxis();
    public final DraftAxis columns = new DraftAxis();
    public final BitSet integers = new BitSet();
    public final DraftLogic logic;
    public final Ambiguities ambiguities = new Ambiguities();
    public final List<Diagnostic> warnings = new ArrayList<>();
    public String name = "";
    public int objective = -1;
    public boolean maximize;
    public double constant;

    /** Whether rows without bounds are rows all the same. */
    public boolean keepsFreeRows;

    /** The terms of all rows, in pieces. */
    public List<Entries> terms = List.of();

    public MatrixDraft(StreamedFile file, boolean asGlpk) {
        this.asGlpk = asGlpk;
        this.logic = new DraftLogic(!asGlpk);
        this.file = file;
        this.producer = asGlpk ? Producer.OTHER : Producer.of(file);
    }

    /** A number as a bound or a right-hand side. */
    public double asBound(double value, Supplier<Span> place) {
        if (Math.abs(value) >= Bounds.HUGE && Double.isFinite(value) && !asGlpk) {
            ambiguities.add(Ambiguity.NUMERIC_INFINITY, place);
            return Math.copySign(Double.POSITIVE_INFINITY, value);
        }
        return value;
    }

    public static boolean isTiny(double coefficient) {
        return coefficient <= TINY && coefficient >= -TINY && coefficient != 0;
    }

    /** Infinity, if a word spells it, and otherwise NaN. */
    public static double infinity(String word) {
        String unsigned = word.substring(word.startsWith("-") || word.startsWith("+") ? 1 : 0);
        return unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity")
                ? (word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : Double.NaN;
    }

    /** The place of a line that has been passed, for which the file is read again. */
    public Span line(int number) {
        try (LineBuffer lines = new LineBuffer(file, '*')) {
            boolean more = true;
            while (more && lines.number() < number) {
                more = lines.next();
            }
            return lines.line();
        }
    }

    /** Those of the reader and of the traps, by line. */
    public List<Diagnostic> allWarnings() {
        List<Diagnostic> all = new ArrayList<>(warnings);
        all.addAll(ambiguities.warnings(asGlpk));
        all.sort((a, b) -> Integer.compare(
                requireNonNull(a.span()).line(), requireNonNull(b.span()).line()));
        return all;
    }

    /** Refuses bounds that nothing satisfies, and joins those that cross only by rounding. GLPK reads those that are finite. */
    public void requireValidBounds() {
        for (int column = logic.semiContinuous.nextSetBit(0);
                column >= 0;
                column = logic.semiContinuous.nextSetBit(column + 1)) {
            if (columns.lower(column) - columns.upper(column) > Tolerances.ROUNDING) {
                int line = columns.boundLine(column);
                if (warnings.stream().noneMatch(warning -> warning.kind() == FileProblem.ONLY_ZERO)) {
                    warnings.add(FileProblem.ONLY_ZERO.warning(line(line), columns.names.get(column)));
                }
                columns.bound(column, 0, 0, line);
            }
        }
        for (DraftAxis axis : List.of(rows, columns)) {
            for (int k = 0; k < axis.size(); k++) {
                double lower = axis.lower(k);
                double upper = axis.upper(k);
                if (lower > upper && !asGlpk) {
                    Interval meant = new Interval(lower, upper).mended();
                    lower = meant.lower();
                    upper = meant.upper();
                    axis.bound(k, lower, upper, axis.boundLine(k));
                }
                if (asGlpk
                        ? lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY
                        : !Bounds.areValid(lower, upper)) {
                    throw Bounds.invalid(line(axis.boundLine(k)), axis.names.get(k), lower, upper);
                }
            }
        }
    }
}
