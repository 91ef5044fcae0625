package mipc.load.lp;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import mipc.load.draft.DraftAxis;
import mipc.load.draft.DraftLogic;
import mipc.load.draft.FileProblem;
import mipc.load.draft.MatrixDraft;
import mipc.load.draft.Trap;
import mipc.load.lp.LpTokens.LpToken;
import mipc.source.Failure;
import mipc.source.LineBuffer;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.source.StreamedFile;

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

    private LpReader(MatrixDraft draft, LineBuffer lines) {
        this.draft = draft;
        this.columns = draft.columns;
        this.tokens = new LpTokens(lines, draft.traps);
        this.names = new LpNames(draft, tokens);
        this.rows = new LpRows(draft, tokens, names);
    }

    public static MatrixDraft read(StreamedFile file, boolean asGlpk) {
        MatrixDraft draft = new MatrixDraft(file, asGlpk);
        try (LineBuffer lines = new LineBuffer(file, '\\')) {
            LpReader reader = new LpReader(draft, lines);
            try {
                reader.sections();
            } catch (Failure failure) {
                throw FileProblem.orCutShort(failure, lines, "End");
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
                draft.traps.add(Trap.BRITISH_SENSE, () -> heading);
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
            draft.traps.add(Trap.SHORT_HEADING, () -> heading);
        } else if (word.startsWith("lazy") || word.startsWith("user")) {
            draft.traps.add(Trap.LAZY_ROWS, () -> heading);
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
                    (section == LpSection.BINARIES ? binaries : draft.integers).set(names.column());
                    tokens.next();
                }
                case SEMI_CONTINUOUS -> {
                    draft.logic.admit(() -> heading, "a semi-continuous column");
                    draft.logic.semiContinuous.set(names.column());
                    tokens.next();
                }
                case SOS -> specialSet(heading);
                default -> throw FileProblem.NOT_ROWS.at(heading, "the section " + heading.text());
            }
        }
    }

    /** sos = [label ":"] ("S1" | "S2") "::" | name ":" weight */
    private void specialSet(Span heading) {
        draft.logic.admit(() -> heading, "a special ordered set");
        if (!tokens.isLabel()) {
            throw tokens.expected("a name and a colon");
        }
        Span word = tokens.span();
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
        if (draft.logic.sets.isEmpty()) {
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
        double sign = tokens.kind() == LpToken.MINUS ? -1 : 1;
        if (tokens.isSign()) {
            tokens.next();
        }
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
                draft.traps.add(Trap.BINARY_BOUNDS, () -> draft.line(line));
            }
            if (draft.asGlpk) {
                columns.bound(column, columns.lower(column), hasUpper.get(column) ? columns.upper(column) : 1, line);
            } else {
                columns.bound(column, Math.max(0, columns.lower(column)), Math.min(1, columns.upper(column)), line);
            }
        }
        draft.integers.or(binaries);
        draft.terms = rows.finish();
    }
}
