package mipc.ground.declared;

import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.ir.Entity;
import mipc.matrix.Subscripts;
import mipc.sets.ListedSet;
import mipc.sets.Members;
import mipc.sets.TupleSet;
import mipc.sets.TupleTable;

/**
 * Hands out ids to variables, and in the end numbers those that are used: by declaration, then in domain order.
 *
 * <pre>{@code
 * x{1..3} and y{1..2} get the ids    0 1 2 and 64 65
 * the rows mention                   2, 65 and 0
 * the columns are then               x[1] = 0, x[3] = 1 and y[2] = 2, found by counting the marked ids before each
 * }</pre>
 */
public final class ColumnNumbering {
    private static final int IDS = 1 << 30;

    private final TupleTable late = new TupleTable(2);
    private int reserved;
    private long[] used = {};
    private boolean[] lateUsed = {};
    /** For each word of {@code used}, the column of its first used id. */
    private int[] wordColumns = {};

    private int[] lateColumns = {};
    private int columns;

    /** The first of some consecutive ids, or -1 if too few are left. Ids start on a word of the set of used ones. */
    int reserve(int count) {
        if (count > IDS - reserved) {
            return -1;
        }
        int base = reserved;
        reserved += (count + 63) & -64;
        return base;
    }

    int lateId(Entity variable, int position) {
        return ~late.intern(new int[] {variable.id(), position}, TupleSet.inOrder());
    }

    /** The position that a variable gave for an id, or -1 if the id is not one of its late ones. */
    int latePosition(Entity variable, int id) {
        return id < 0 && late.member(~id, 0) == variable.id() ? late.member(~id, 1) : -1;
    }

    /** Starts the count, once no more ids are handed out. */
    public void open() {
        used = new long[reserved / 64];
        wordColumns = new int[used.length];
        lateUsed = new boolean[late.size()];
        lateColumns = new int[late.size()];
        Arrays.fill(lateColumns, -1);
    }

    public void mark(int[] ids, int from, int to) {
        long[] words = used;
        for (int k = from; k < to; k++) {
            int id = ids[k];
            if (id >= 0) {
                words[id >> 6] |= 1L << id;
            } else {
                lateUsed[~id] = true;
            }
        }
    }

    /** Gives the next columns to the used members of a variable, and returns them. */
    public UsedMembers number(VariableMembers variables, Members members) {
        TupleSet space = variables.space();
        if (space == null) {
            return numberLate(variables, members);
        }
        int first = columns;
        int firstWord = variables.base() / 64;
        int endWord = firstWord + (space.size() + 63) / 64;
        for (int word = firstWord; word < endWord; word++) {
            wordColumns[word] = columns;
            columns += Long.bitCount(used[word]);
        }
        if (columns - first == space.size()) {
            return new UsedMembers(space.size(), new Subscripts.FromSet(space, null));
        }
        int[] positions = new int[columns - first];
        for (int word = firstWord, next = 0; word < endWord; word++) {
            for (long bits = used[word]; bits != 0; bits &= bits - 1) {
                positions[next++] = (word - firstWord) * 64 + Long.numberOfTrailingZeros(bits);
            }
        }
        return new UsedMembers(positions.length, new Subscripts.FromSet(space, positions));
    }

    /** The members that became columns. */
    public record UsedMembers(int size, Subscripts subscripts) {}

    private UsedMembers numberLate(VariableMembers variables, Members members) {
        ListedSet mentioned = variables.mentioned().toSet();
        Entity entity = variables.declaration().entity();
        // Threads mention members in any order, so they are sorted.
        int[] positions = IntStream.range(0, mentioned.size())
                .filter(position -> lateUsed[~lateId(entity, position)])
                .boxed()
                .sorted((a, b) -> members.compare(mentioned.tuple(a), mentioned.tuple(b)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int position : positions) {
            lateColumns[~lateId(entity, position)] = columns++;
        }
        return new UsedMembers(positions.length, new Subscripts.FromSet(mentioned, positions));
    }

    /** The column of an id, or -1 if no row uses it. */
    int column(int id) {
        if (id < 0) {
            return ~id < lateColumns.length ? lateColumns[~id] : -1;
        }
        int word = id >> 6;
        return word >= used.length || (used[word] & 1L << id) == 0
                ? -1
                : wordColumns[word] + Long.bitCount(used[word] & ((1L << id) - 1));
    }

    /** Replaces ids by columns. */
    public void renumber(int[] ids) {
        long[] words = used;
        int[] firsts = wordColumns;
        for (int k = 0; k < ids.length; k++) {
            int id = ids[k];
            // Counting bits is slow, and in most words every id is used.
            ids[k] = id >= 0 && words[id >> 6] == -1 ? firsts[id >> 6] + (id & 63) : column(id);
        }
    }
}
