package mipc.formats.load.mps;

import java.util.HashMap;
import java.util.Map;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.formats.load.draft.DraftLogic;
import mipc.formats.load.draft.DraftLogic.DraftSet;
import mipc.formats.load.draft.DraftLogic.Indicator;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;
import org.jspecify.annotations.Nullable;

/** The sections SOS and INDICATORS of an MPS file. */
final class MpsLogic {
    /** A set and two members with their weights. */
    private static final int MOST_WORDS = 5;

    private final MatrixDraft draft;
    private final MpsRecord record;
    private final Map<String, DraftSet> named = new HashMap<>();
    private @Nullable DraftSet set;

    MpsLogic(MatrixDraft draft, MpsRecord record) {
        this.draft = draft;
        this.record = record;
    }

    /** sos = ("S1" | "S2") ["SOS"] [name [priority]] | [set] member [member], where member = column [[":"] weight] */
    void sos() {
        draft.logic.admit(record::line, "a special ordered set");
        int count = record.count();
        int width = DraftLogic.width(record.word(0));
        boolean isColumn = isColumn(0);
        DraftSet owner = count > 1 && isColumn(1) ? named.get(record.word(0)) : null;
        boolean isMember = set != null
                && ((isColumn && (count == 1 || !Double.isNaN(record.peek(1)))) || (count > 2 && owner != null));
        if (width > 0 && !isMember) {
            open(width);
            return;
        }
        if (set == null
                || (count > 2 && !isColumn && !isColumn(1) && record.word(0).matches("S[3-9]"))) {
            throw record.expected(0, "the type of a set: S1 or S2");
        }
        // A first word that is no member names the set, or else is a filler that stands for the last one.
        boolean leads = count > 1
                && (isColumn
                        ? isColumn(1) && count % 2 == 1
                        : joined(0) < 0 && (isColumn(1) || joined(1) >= 0 || count > 2));
        DraftSet target = leads ? named.getOrDefault(record.word(0), set) : set;
        for (int word = leads ? 1 : 0; word < count; ) {
            word = member(target, word);
        }
        record.requireEnd(MOST_WORDS);
    }

    private boolean isColumn(int word) {
        return record.find(word, draft.columns.names) >= 0;
    }

    private void open(int width) {
        int name = record.count() > 2 && record.keyword(1).equals("SOS") ? 2 : 1;
        // lp_solve puts any word before the name, and a priority after it.
        name = record.count() == 4 ? 2 : name;
        record.requireEnd(name + 2);
        set = draft.logic.openSet(
                name < record.count() ? record.word(name).split(":", 2)[0] : "", width, record.lineNumber());
        named.put(set.name(), set);
    }

    /** The column of a word such as {@code x:2}, or -1. */
    private int joined(int word) {
        String text = record.word(word);
        int colon = text.lastIndexOf(':');
        return colon < 0 || isColumn(word) || Double.isNaN(Numerals.parse(text.substring(colon + 1)))
                ? -1
                : draft.columns.names.find(text.substring(0, colon));
    }

    /** Gives the word after it. */
    private int member(DraftSet target, int word) {
        int column = joined(word);
        if (column >= 0) {
            target.add(
                    column,
                    Numerals.parse(record.word(word).substring(record.word(word).lastIndexOf(':') + 1)));
            return word + 1;
        }
        column = record.require(word, draft.columns, 0, "column");
        int weight = record.word(word + 1).equals(":") ? word + 2 : word + 1;
        target.add(column, weight < record.count() ? record.number(weight) : Double.NaN);
        return weight + 1;
    }

    /** A set without members may have lost them to another. */
    void finish() {
        for (DraftSet each : draft.logic.sets) {
            if (each.members().isEmpty()) {
                draft.warnings.add(FileProblem.EMPTY_SET.warning(draft.line(each.line()), each.name()));
                return;
            }
        }
    }

    /** indicator = "IF" row column ("0" | "1") */
    void indicator() {
        draft.logic.admit(record::line, "an indicator");
        if (!record.keyword(0).equals("IF")) {
            throw record.expected(0, "IF");
        }
        int row = record.require(1, draft.rows, 0, "row");
        int column = record.require(2, draft.columns, 0, "column");
        double value = record.number(3);
        record.requireEnd(4);
        if (row == draft.objective || (value != 0 && value != 1)) {
            throw row == draft.objective ? record.expected(1, "a constraint") : record.expected(3, "0 or 1");
        }
        if (draft.logic.indicators.put(row, new Indicator(column, value)) != null) {
            throw Problem.GIVEN_TWICE.at(record.span(1), "the indicator of " + record.word(1));
        }
    }
}
