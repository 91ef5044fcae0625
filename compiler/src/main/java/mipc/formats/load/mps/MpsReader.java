package mipc.formats.load.mps;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import mipc.base.source.Failure;
import mipc.base.source.LineBuffer;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.source.StreamedFile;
import mipc.formats.load.ahead.LineScanner;
import mipc.formats.load.ahead.ReadAhead;
import mipc.formats.load.ahead.ReadAhead.LineTaker;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.draft.Producer;
import mipc.formats.load.mps.MpsScanners.ColumnScanner;
import mipc.formats.load.mps.MpsScanners.RowScanner;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sections of an MPS file.
 *
 * <pre>{@code
 * file = ["NAME" name] ["OBJSENSE" sense] ["OBJNAME" row] "ROWS" ... "COLUMNS" ... {"RHS" ... | "RANGES" ... | "BOUNDS" ...} "ENDATA"
 * }</pre>
 */
public final class MpsReader {
    /** A lazy constraint or a cut is a row like any other, which a solver may merely add later. */
    private enum MpsSection {
        NAME,
        OBJSENSE,
        OBJNAME,
        ROWS,
        LAZYCONS,
        USERCUTS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        SOS,
        INDICATORS,
        ENDATA
    }

    private static final Set<String> QUADRATIC = Set.of("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION");
    private static final Set<String> NOT_ROWS = Set.of("GENCONS", "PWLOBJ", "PWLNAM", "PWLCON", "SCENARIOS");
    private static final Map<String, MpsSection> SECTIONS = new HashMap<>(Map.of(
            "OBJSENCE",
            MpsSection.OBJSENSE,
            "SETS",
            MpsSection.SOS,
            "DELAYEDROWS",
            MpsSection.LAZYCONS,
            "MODELCUTS",
            MpsSection.USERCUTS));

    static {
        for (MpsSection section : MpsSection.values()) {
            SECTIONS.put(section.name(), section);
        }
    }

    private final MatrixDraft draft;
    private final MpsRecord record;
    private final MpsRows rows;
    private final MpsColumns columns;
    private final MpsBounds bounds;
    private final MpsLogic logic;
    private final Set<MpsSection> seen = EnumSet.noneOf(MpsSection.class);
    private MpsSection section = MpsSection.NAME;

    /** The heading of a section that is refused if it has any content. */
    private @Nullable Span unsupported;

    private @Nullable Span commentedSense;
    private @Nullable Span originalSense;

    private final LineBuffer lines;

    /** For the sections that can be long, in free MPS. */
    private @Nullable ReadAhead ahead;

    private LineTaker taker = (scanned, first, number) -> first;

    private MpsReader(MatrixDraft draft, LineBuffer lines, boolean fixed) {
        this.draft = draft;
        this.lines = lines;
        this.record = new MpsRecord(lines, fixed, draft.ambiguities);
        this.rows = new MpsRows(draft, record);
        this.columns = new MpsColumns(draft, record);
        this.bounds = new MpsBounds(draft, record);
        this.logic = new MpsLogic(draft, record);
    }

    /**
     * Fixed MPS reads the same as free MPS, but for names that hold blanks or are left out. Those make the free reading
     * fail, so the fixed one is tried only then. If both fail, the one that got further was meant.
     */
    public static MatrixDraft read(StreamedFile file) {
        return readEither(file, false, false);
    }

    /** Reads a file as GLPK does. One that is not in the form that the user names is still tried in the other. */
    public static MatrixDraft readAsGlpk(StreamedFile file, boolean fixed) {
        return readEither(file, fixed, true);
    }

    private static MatrixDraft readEither(StreamedFile file, boolean fixedFirst, boolean asGlpk) {
        try {
            return read(new MatrixDraft(file, asGlpk), fixedFirst);
        } catch (Failure first) {
            if (!first.is(Problem.EXPECTED)
                    && !first.is(FileProblem.UNKNOWN_NAME)
                    && !first.is(FileProblem.UNFINISHED)) {
                throw first;
            }
            try {
                return read(new MatrixDraft(file, asGlpk), !fixedFirst);
            } catch (Failure second) {
                throw line(second) > line(first) ? second : first;
            }
        }
    }

    private static int line(Failure failure) {
        Span place = failure.first().span();
        return place == null ? Integer.MAX_VALUE : place.line();
    }

    private static MatrixDraft read(MatrixDraft draft, boolean fixed) {
        try (LineBuffer lines = new LineBuffer(draft.file, '*')) {
            MpsReader reader = new MpsReader(draft, lines, fixed);
            try {
                reader.sections();
            } catch (Failure failure) {
                throw FileProblem.orCutShort(failure, lines, "ENDATA");
            }
            reader.finish();
            draft.warnings.addAll(lines.warnings());
        }
        return draft;
    }

    private void sections() {
        while (section != MpsSection.ENDATA) {
            if (!record.next()) {
                throw FileProblem.UNFINISHED.at(record.line(), "ENDATA");
            }
            if (ahead != null && unsupported == null && ahead.offer(taker)) {
                continue;
            }
            if (isComment()) {
                comment();
            } else if (!(mayBeHeading() && heading())) {
                data();
            }
        }
    }

    /** This spares the many short lines of ROWS a closer look. */
    private boolean mayBeHeading() {
        return !record.isIndented() || (record.count() <= 2 && record.length(0) > 2);
    }

    /** A name may begin with any sign, but not in the first column. */
    private boolean isComment() {
        int initial = record.initial(0);
        return (initial == '*' || initial == '#')
                && (!record.isIndented() || record.length(0) == 1 || !seen.contains(MpsSection.ROWS));
    }

    /** PuLP writes the costs of a maximised model as they are, and tells the solver on its command line. */
    private void comment() {
        if (record.keyword(0).startsWith("*SENSE:MAX")) {
            commentedSense = record.line();
        }
        if (draft.producer == Producer.LP_SOLVE && record.keyword(1).startsWith("ORIGSENSE='MAX")) {
            originalSense = record.line();
        }
    }

    /** Takes the line as a heading if it is one. Some writers indent headings, and some indent nothing. */
    private boolean heading() {
        String word = record.keyword(0);
        MpsSection next = SECTIONS.get(word);
        boolean early = !seen.contains(MpsSection.ROWS);
        if (next == null
                && (QUADRATIC.contains(word) || NOT_ROWS.contains(word))
                && (!record.isIndented() || record.count() == 1)) {
            unsupported = record.span(0);
            return true;
        }
        if (next == null
                || (record.count() > 1
                        && !early
                        && (record.isIndented()
                                || record.count() > 2
                                || (next == section && next != MpsSection.LAZYCONS)))) {
            if (record.count() == 1
                    && !record.isIndented()
                    && section != MpsSection.OBJSENSE
                    && section != MpsSection.OBJNAME) {
                throw record.expected(0, "a section, such as ROWS, COLUMNS, RHS, RANGES, BOUNDS or ENDATA");
            }
            return false;
        }
        enter(next);
        return true;
    }

    private void enter(MpsSection next) {
        MpsSection needed = next.compareTo(MpsSection.COLUMNS) > 0
                ? MpsSection.COLUMNS
                : next.compareTo(MpsSection.ROWS) > 0 ? MpsSection.ROWS : null;
        boolean listsRows = next.compareTo(MpsSection.ROWS) >= 0 && next.compareTo(MpsSection.COLUMNS) <= 0;
        if (needed != null && !seen.contains(needed)) {
            throw record.expected(0, needed.name());
        }
        if (listsRows
                && next != MpsSection.LAZYCONS
                && next != MpsSection.USERCUTS
                && seen.contains(MpsSection.COLUMNS)) {
            throw record.expected(0, "RHS, RANGES, BOUNDS or ENDATA");
        }
        if (next == MpsSection.ROWS && !seen.contains(MpsSection.NAME)) {
            draft.ambiguities.add(Ambiguity.NO_NAME, record::line);
        }
        if (next == MpsSection.COLUMNS) {
            rows.chooseObjective();
        }
        section = next;
        seen.add(next);
        readAhead();
        unsupported = null;
        if (next == MpsSection.NAME) {
            draft.name = draft.asGlpk && record.isFixed() ? record.fixedTitle() : record.word(1);
        } else if (record.count() > 1 && next == MpsSection.OBJSENSE) {
            sense(1, Ambiguity.OBJSENSE_LINE);
        } else if (record.count() > 1 && next == MpsSection.OBJNAME) {
            nameObjective(1);
        }
    }

    private void readAhead() {
        if (ahead != null) {
            ahead.stop();
        }
        boolean ranges = section == MpsSection.RANGES;
        switch (record.isFixed() ? MpsSection.NAME : section) {
            case ROWS -> readAhead(RowScanner::new, rows::takeRows);
            case COLUMNS -> readAhead(() -> new ColumnScanner(draft.rows), columns::take);
            case RHS, RANGES ->
                readAhead(
                        () -> rows.sideScanner(ranges),
                        (scanned, first, number) -> rows.takeSides(ranges, scanned, first, number));
            case BOUNDS -> readAhead(bounds::scanner, bounds::take);
            default -> ahead = null;
        }
    }

    private void readAhead(Supplier<LineScanner> scanners, LineTaker taking) {
        ahead = ahead == null ? new ReadAhead(lines, scanners) : ahead.followedBy(scanners);
        taker = taking;
    }

    private void data() {
        if (unsupported != null) {
            throw refusal(unsupported);
        }
        if (record.isFixed() && section.compareTo(MpsSection.ROWS) >= 0 && section != MpsSection.SOS) {
            record.splitFixed();
            if (draft.asGlpk) {
                record.dropBlanksInNames();
            }
            if (record.count() == 0) {
                return;
            }
        } else {
            record.dropComment(draft);
        }
        switch (section) {
            case OBJSENSE -> sense(0, Ambiguity.OBJSENSE);
            case OBJNAME -> nameObjective(0);
            case ROWS -> rows.row();
            case LAZYCONS, USERCUTS -> rows.delayedRow(seen.contains(MpsSection.COLUMNS));
            case COLUMNS -> columns.entries();
            case RHS -> rows.sides(false);
            case RANGES -> rows.sides(true);
            case BOUNDS -> bounds.bound();
            case SOS -> logic.sos();
            case INDICATORS -> logic.indicator();
            default -> throw record.expected(0, "ROWS");
        }
    }

    private static Failure refusal(Span heading) {
        boolean quadratic = QUADRATIC.contains(heading.text().toUpperCase(Locale.ROOT));
        return quadratic
                ? FileProblem.QUADRATIC.at(heading, "the quadratic section " + heading.text())
                : FileProblem.NOT_ROWS.at(heading, "the section " + heading.text());
    }

    private void sense(int word, Ambiguity ambiguity) {
        if (!record.keyword(word).matches("(MAX|MIN)(IMI[SZ]E|IMUM)?")) {
            throw record.expected(word, "MAX or MIN");
        }
        record.requireEnd(word + 1);
        draft.maximize = record.keyword(word).startsWith("MAX");
        if (draft.maximize) {
            draft.ambiguities.add(ambiguity, record::line);
        }
    }

    private void nameObjective(int word) {
        if (seen.contains(MpsSection.COLUMNS)) {
            throw record.expected(word, "OBJNAME before COLUMNS");
        }
        rows.nameObjective(record.span(word));
    }

    /** CPLEX puts a quadratic objective after ENDATA, and MIPLIB other lists that do not change the model. */
    private void finish() {
        Span after = null;
        while (record.next()) {
            if (QUADRATIC.contains(record.keyword(0)) || NOT_ROWS.contains(record.keyword(0))) {
                throw refusal(record.span(0));
            }
            if (after == null
                    && !record.isIndented()
                    && SECTIONS.getOrDefault(record.keyword(0), MpsSection.ENDATA) != MpsSection.ENDATA) {
                after = record.span(0);
            }
        }
        if (after != null) {
            draft.warnings.add(FileProblem.AFTER_END.warning(after, after.text()));
        }
        if (commentedSense != null && !seen.contains(MpsSection.OBJSENSE)) {
            draft.warnings.add(
                    FileProblem.COMMENTED_SENSE
                            .warning(commentedSense)
                            .withNote("HiGHS, CBC and GLPK minimise, unless their command line says otherwise")
                            .withNote(
                                    "mipc minimises too; to maximise, put the line OBJSENSE MAX before ROWS, or write an LP file"));
        }
        if (originalSense != null && !draft.maximize) {
            draft.warnings.add(FileProblem.AS_WRITER_MEANS
                    .warning(originalSense, "lp_solve", "this file holds a maximised objective negated")
                    .withNote("mipc minimises it, so the optimum has the opposite sign"));
        }
        logic.finish();
        rows.finish();
        bounds.finish();
        draft.terms = List.of(columns.byRows());
    }
}
