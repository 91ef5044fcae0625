package mipc.load.mps;

import mipc.load.draft.DraftLogic;
import mipc.load.draft.DraftLogic.DraftSet;
import mipc.load.draft.DraftLogic.Indicator;
import mipc.load.draft.MatrixDraft;
import mipc.source.Problem;
import mipc.support.Numerals;
import org.jspecify.annotations.Nullable;

/** The sections SOS and INDICATORS of an MPS file. */
final class MpsLogic {
    private final MatrixDraft draft;
    private final MpsRecord record;
    private @Nullable DraftSet set;

    MpsLogic(MatrixDraft draft, MpsRecord record) {
        this.draft = draft;
        this.record = record;
    }

    /** sos = ("S1" | "S2") ["SOS"] [name [priority]] | [set] column [[":"] weight] */
    void sos() {
        draft.logic.admit(record::line, "a special ordered set");
        int count = record.count();
        int width = DraftLogic.width(record.word(0));
        boolean isColumn = record.find(0, draft.columns.names) >= 0;
        boolean isMember = set != null
                && ((isColumn && (count == 1 || !Double.isNaN(record.peek(1))))
                        || (count == 3
                                && record.word(0).equals(set.name())
                                && record.find(1, draft.columns.names) >= 0));
        if (width > 0 && !isMember) {
            int name = count > 2 && record.keyword(1).equals("SOS") ? 2 : 1;
            set = draft.logic.openSet(
                    name < count ? record.word(name).split(":", 2)[0] : "", width, record.lineNumber());
            return;
        }
        if (set == null) {
            throw record.expected(0, "the type of a set: S1 or S2");
        }
        String[] joined = record.word(count - 1).split(":(?=[^:]*$)", 2);
        double weight = joined.length == 2 ? Numerals.parse(joined[1]) : Double.NaN;
        int column = Double.isNaN(weight) ? -1 : draft.columns.names.find(joined[0]);
        if (column < 0) {
            int word = count == 3 || (count == 2 && !isColumn && record.find(1, draft.columns.names) >= 0) ? 1 : 0;
            column = record.require(word, draft.columns, 0, "column");
            weight = count > word + 1 ? record.number(word + 1) : Double.NaN;
            record.requireEnd(word + 2);
        }
        set.add(column, weight);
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
