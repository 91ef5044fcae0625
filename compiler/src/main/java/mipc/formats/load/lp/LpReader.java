package mipc.formats.load.lp;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.source.LineBuffer;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.source.StreamedFile;
import mipc.formats.load.ahead.ReadAhead;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.DraftLogic;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.draft.Producer;
import mipc.formats.load.lp.LpTokens.LpToken;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sections of a CPLEX LP file.
 *
 * <pre>{@code
 * file = [sense objective] {"Subject To" {constraint} | "Bounds" {bound} | "Generals" {name} | "Binaries" {name}} "End"
 * }</pre>
 */
public final class LpReader {
    private final MatrixDraft draft;
    private final DraftAxis columns;
    private final LpTokens tokens;
    private final LpNames names;
    private final LpRows rows;
    private final BitSet binaries = new BitSet();
    private final BitSet hasUpper = new BitSet();

    /** Xpress's integers, which are at most 1 unless a bound says otherwise, and the heading that lists them. */
    private final BitSet unitIntegers = new BitSet();

    private @Nullable Span integersHeading;

    /** The least value but 0 of the semi-continuous columns that state one in their section. */
    private final Map<Integer, Double> thresholds = new HashMap<>();

    private LpReader(MatrixDraft draft, LineBuffer lines, boolean setsAsRows) {
        this.draft = draft;
        this.columns = draft.columns;
        this.tokens = new LpTokens(lines, draft.ambiguities, draft.producer == Producer.GUROBI);
        this.names = new LpNames(draft, tokens);
        this.rows = new LpRows(draft, tokens, names, new ReadAhead(lines, () -> new LpScanner(columns)), setsAsRows);
    }

    public static MatrixDraft read(StreamedFile file, boolean asGlpk) {
        return read(file, asGlpk, !asGlpk);
    }

    private static MatrixDraft read(StreamedFile file, boolean asGlpk, boolean setsAsRows) {
        MatrixDraft draft = new MatrixDraft(file, asGlpk);
        try (LineBuffer lines = new LineBuffer(file, '\\')) {
            LpReader reader = new LpReader(draft, lines, setsAsRows);
            try {
                reader.sections();
            } catch (Failure failure) {
                throw FileProblem.orCutShort(failure, lines, "End");
            }
            if (reader.rows.mistookColumn()) {
                return read(file, asGlpk, false);
            }
            reader.finish();
            draft.warnings.addAll(lines.warnings());
        }
        return draft;
    }

    private void sections() {
        tokens.next();
        LpSection first = tokens.mayBeKeyword() ? LpSection.of(LpSection.heading(tokens)) : null;
        if (first == LpSection.MINIMIZE || first == LpSection.MAXIMIZE) {
            Span heading = names.passHeading(true);
            if (heading.text().toLowerCase(Locale.ROOT).endsWith("ise")) {
                draft.ambiguities.add(Ambiguity.BRITISH_SENSE, () -> heading);
            }
            draft.maximize = first == LpSection.MAXIMIZE;
            rows.objective();
        } else if (first != LpSection.CONSTRAINTS) {
            throw tokens.expected("Minimize or Maximize");
        }
        for (LpSection section = names.section(); section != LpSection.END; section = names.section()) {
            if (section == null || section == LpSection.MINIMIZE || section == LpSection.MAXIMIZE) {
                throw tokens.expected(section == null ? "+, - or Subject To" : "only one objective");
            }
            statements(section, names.passHeading(false));
            if (tokens.kind() == LpToken.END_OF_FILE) {
                draft.warnings.add(
                        FileProblem.UNFINISHED.warning(tokens.span(), "End").withNote("it may have been cut short"));
                return;
            }
        }
    }

    private void statements(LpSection section, Span heading) {
        String word = heading.text().toLowerCase(Locale.ROOT);
        if (names.section() == null && List.of("gen", "bin", "int").contains(word)) {
            draft.ambiguities.add(Ambiguity.SHORT_HEADING, () -> heading);
        } else if (section == LpSection.CONSTRAINTS && !word.startsWith("s")) {
            draft.ambiguities.add(Ambiguity.LAZY_ROWS, () -> heading);
        }
        // GLPK reads a file that lacks its End.
        while (names.section() == null && !(draft.asGlpk && tokens.kind() == LpToken.END_OF_FILE)) {
            if (tokens.kind() == LpToken.END_OF_FILE) {
                throw tokens.expected("End");
            }
            switch (section) {
                case CONSTRAINTS -> rows.constraint();
                case BOUNDS -> bound();
                case GENERALS, BINARIES -> {
                    boolean unit = draft.producer == Producer.XPRESS && word.startsWith("int");
                    integersHeading = unit ? heading : integersHeading;
                    (section == LpSection.BINARIES ? binaries : unit ? unitIntegers : draft.integers)
                            .set(names.column());
                    tokens.next();
                }
                case SEMI_CONTINUOUS, SEMI_INTEGER -> semiContinuous(heading, section == LpSection.SEMI_INTEGER);
                case SOS -> specialSet(heading);
                default -> throw FileProblem.NOT_ROWS.at(heading, "the section " + heading.text());
            }
        }
    }

    /** semi = name [">=" number] */
    private void semiContinuous(Span heading, boolean integer) {
        draft.logic.admit(() -> heading, "a semi-continuous column");
        int column = names.column();
        draft.logic.semiContinuous.set(column);
        if (integer) {
            draft.integers.set(column);
        }
        tokens.next();
        if (tokens.kind() == LpToken.AT_LEAST) {
            tokens.next();
            thresholds.put(column, number());
        }
    }

    /** sos = [label ":"] ("S1" | "S2") "::" | name ":" weight */
    private void specialSet(Span heading) {
        draft.logic.admit(() -> heading, "a special ordered set");
        if (!tokens.isLabel()) {
            throw tokens.expected("a name and a colon");
        }
        Span word = draft.logic.sets.isEmpty() ? tokens.span() : null;
        String name = tokens.text();
        int line = tokens.lineNumber();
        int column = tokens.find(columns.names);
        tokens.next();
        tokens.next();
        if (tokens.is(':') || tokens.kind() == LpToken.NAME) {
            String label = tokens.is(':') ? "" : name;
            int width = DraftLogic.width(tokens.is(':') ? name : tokens.text());
            if (width == 0) {
                throw tokens.expected("the type of a set: S1 or S2");
            }
            for (int rest = label.isEmpty() ? 1 : 3; rest > 0; rest--) {
                if (rest < 3 && !tokens.is(':')) {
                    throw tokens.expected("'::'");
                }
                tokens.next();
            }
            draft.logic.openSet(label, width, line);
            return;
        }
        if (word != null) {
            throw Problem.EXPECTED.at(word, "the type of a set: S1 or S2", "'" + name + "'");
        }
        draft.logic.sets.get(draft.logic.sets.size() - 1).add(column >= 0 ? column : columns.add(name, line), number());
    }

    /** bound = [number relation] name [relation number] | name "free" */
    private void bound() {
        int line = tokens.lineNumber();
        boolean leads = tokens.isSign() || !Double.isNaN(tokens.number());
        double first = leads ? number() : 0;
        LpToken before = leads ? tokens.passRelation("<=, >= or =") : LpToken.OTHER;
        int column = names.column();
        boolean free = !leads && tokens.isFollowedBy("free");
        tokens.next();
        if (free) {
            set(column, LpToken.AT_LEAST, Double.NEGATIVE_INFINITY, line);
            set(column, LpToken.AT_MOST, Double.POSITIVE_INFINITY, line);
            tokens.next();
            return;
        }
        if (leads) {
            set(
                    column,
                    before == LpToken.EQUAL ? before : before == LpToken.AT_MOST ? LpToken.AT_LEAST : LpToken.AT_MOST,
                    first,
                    line);
            if (!tokens.isRelation()) {
                return;
            }
            if (tokens.kind() != before || before == LpToken.EQUAL) {
                throw Problem.DOUBLE_INEQUALITY.at(tokens.span());
            }
        }
        set(column, tokens.passRelation("<=, >=, = or free"), number(), line);
    }

    private double number() {
        double sign = tokens.passSigns();
        if (Double.isNaN(tokens.number())) {
            throw tokens.expected("a number");
        }
        double value = draft.asBound(sign * tokens.number(), tokens::span);
        tokens.next();
        return value;
    }

    private void set(int column, LpToken relation, double value, int line) {
        columns.bound(
                column,
                relation == LpToken.AT_MOST ? columns.lower(column) : value,
                relation == LpToken.AT_LEAST ? columns.upper(column) : value,
                line);
        if (relation != LpToken.AT_LEAST) {
            hasUpper.set(column);
        }
    }

    /** Text after End may mean that this End was a name, or that two files were joined. */
    private void finish() {
        tokens.next();
        if (tokens.kind() != LpToken.END_OF_FILE) {
            throw tokens.expected("nothing after End");
        }
        for (int column = binaries.nextSetBit(0); column >= 0; column = binaries.nextSetBit(column + 1)) {
            int line = columns.boundLine(column);
            if (columns.lower(column) < 0 || (hasUpper.get(column) && columns.upper(column) > 1)) {
                draft.ambiguities.add(Ambiguity.BINARY_BOUNDS, () -> draft.line(line));
            }
            if (draft.asGlpk) {
                columns.bound(column, columns.lower(column), hasUpper.get(column) ? columns.upper(column) : 1, line);
            } else {
                columns.bound(column, Math.max(0, columns.lower(column)), Math.min(1, columns.upper(column)), line);
            }
        }
        finishAsXpress();
        draft.integers.or(binaries);
        draft.terms = rows.finish();
    }

    /** A positive lower bound beside a threshold rules 0 out. */
    private void finishAsXpress() {
        thresholds.forEach((column, threshold) -> {
            draft.logic.semiContinuous.set(column, columns.lower(column) <= 0);
            columns.bound(
                    column,
                    Math.max(threshold, columns.lower(column)),
                    columns.upper(column),
                    columns.boundLine(column));
        });
        draft.integers.or(unitIntegers);
        unitIntegers.andNot(hasUpper);
        for (int column = unitIntegers.nextSetBit(0); column >= 0; column = unitIntegers.nextSetBit(column + 1)) {
            columns.bound(
                    column,
                    columns.lower(column),
                    1,
                    Math.max(
                            columns.boundLine(column),
                            requireNonNull(integersHeading).line()));
        }
        if (!unitIntegers.isEmpty()) {
            draft.warnings.add(FileProblem.AS_WRITER_MEANS.warning(
                    integersHeading,
                    "Xpress",
                    "an integer under this heading is at most 1 unless it has an upper bound"));
        }
    }
}
