package mipc.formats.load.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.MatrixDraft;
import mipc.matrix.NameList;

/** The set that the records of one section name. Only the first set counts. */
final class MpsSet {
    private final MatrixDraft draft;
    private final MpsRecord record;
    private final DraftAxis axis;
    private final NameList first = new NameList();
    private boolean counts = true;

    MpsSet(MatrixDraft draft, MpsRecord record, DraftAxis axis) {
        this.draft = draft;
        this.record = record;
        this.axis = axis;
    }

    /** The name of the first set; empty until a record has named one. */
    byte[] name() {
        return first.size() == 0 ? new byte[0] : first.get(0).getBytes(UTF_8);
    }

    /** Notes a record that is known to name the first set. */
    void admitFirst() {
        counts = true;
    }

    /** Whether the record is of the first set. One that is not {@code named} is of the set above it. */
    boolean admits(int word, boolean named) {
        if (named && first.size() == 0) {
            first.add(record.word(word));
            if (record.find(word, axis.names) >= 0) {
                draft.ambiguities.add(Ambiguity.SET_NAME, () -> record.span(word));
            }
        }
        counts = named ? record.is(word, first, 0) : counts;
        if (!counts) {
            draft.ambiguities.add(Ambiguity.SECOND_SET, record::line);
        }
        return counts;
    }
}
