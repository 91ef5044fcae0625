package mipc.language.ground.numbering;

import java.util.Arrays;
import java.util.BitSet;

/** The ids that some rows mention, as one thread notes them. */
public final class UsedIds {
    private long[] words = {};
    private final BitSet late = new BitSet();

    public void mark(int[] ids, int count) {
        long[] marks = words;
        // Ids mostly come close together, and a word in memory would make each wait for the one before it.
        for (int k = 0; k < count; ) {
            int id = ids[k++];
            if (id < 0) {
                late.set(~id);
                continue;
            }
            int word = id >> 6;
            long bits = 1L << id;
            for (; k < count && ids[k] >> 6 == word; k++) {
                bits |= 1L << ids[k];
            }
            marks = word < marks.length ? marks : words(word + 1 + marks.length / 2);
            marks[word] |= bits;
        }
    }

    /** Takes over the marks of another, which is then empty. */
    public void absorb(UsedIds other) {
        long[] theirs = other.words;
        long[] ours = words(theirs.length);
        for (int word = 0; word < theirs.length; word++) {
            ours[word] |= theirs[word];
            theirs[word] = 0;
        }
        late.or(other.late);
        other.late.clear();
    }

    /** A bit for each id from 0 on, in at least so many words. */
    long[] words(int least) {
        words = words.length < least ? Arrays.copyOf(words, least) : words;
        return words;
    }

    boolean hasLate(int id) {
        return late.get(~id);
    }
}
