package mipc.language.data;

import mipc.base.sets.Members;

/**
 * The members of the short ASCII words that a data file has had so far. A word is its own key, packed into two longs, so
 * that finding it again makes no string and misses the cache once at most.
 */
final class ShortWords {
    /** The most characters of such a word, at 7 bits each. */
    static final int LONGEST = 13;

    private static final int IN_FIRST = 9;

    private final Members members;

    /**
     * A table for each first letter, which the members of one set mostly share, so that a set's words lie close together.
     * A cell holds a word's first characters, and then the others above its member. An empty one has zeros.
     */
    private final long[][] tables = new long[128][0];

    private final int[] sizes = new int[tables.length];

    ShortWords(Members members) {
        this.members = members;
    }

    int member(char[] characters, int from, int to) {
        long first = 0;
        int others = 0;
        for (int at = from; at < to; at++) {
            if (at - from < IN_FIRST) {
                first = first << 7 | characters[at];
            } else {
                others = others << 7 | characters[at];
            }
        }
        char initial = characters[from];
        if (sizes[initial] >= tables[initial].length / 4) {
            tables[initial] = grown(tables[initial]);
        }
        long[] cells = tables[initial];
        int cell = cell(cells, first, others);
        if (cells[cell] != 0) {
            return (int) cells[cell + 1];
        }
        int member = members.of(new String(characters, from, to - from));
        cells[cell] = first;
        cells[cell + 1] = (long) others << 32 | member;
        sizes[initial]++;
        return member;
    }

    private static int cell(long[] table, long first, int others) {
        int mask = table.length - 2;
        int cell =
                (int) (((first + others) * 0x9E3779B97F4A7C15L) >>> (32 + Integer.numberOfLeadingZeros(mask))) & mask;
        while (table[cell] != 0 && (table[cell] != first || table[cell + 1] >> 32 != others)) {
            cell = (cell + 2) & mask;
        }
        return cell;
    }

    private static long[] grown(long[] cells) {
        long[] larger = new long[Math.max(32, 2 * cells.length)];
        for (int old = 0; old < cells.length; old += 2) {
            if (cells[old] != 0) {
                int cell = cell(larger, cells[old], (int) (cells[old + 1] >> 32));
                larger[cell] = cells[old];
                larger[cell + 1] = cells[old + 1];
            }
        }
        return larger;
    }
}
