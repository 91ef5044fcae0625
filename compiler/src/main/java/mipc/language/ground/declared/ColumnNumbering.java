package mipc.language.ground.declared;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import mipc.base.sets.ListedSet;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.support.Permutation;
import mipc.language.ir.Entity;
import mipc.matrix.Subscripts;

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

    /** Late ids are handed out in pages, each for one variable, so that their table stays in the cache. */
    private static final int PAGE = 1 << 10;

    private final TupleTable late = new TupleTable(2);
    private final UsedIds marked = new UsedIds();
    private final Deque<UsedIds> idle = new ArrayDeque<>();
    private int reserved;
    private long[] used = {};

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
        return ~(late.intern(new int[] {variable.id(), position / PAGE}, TupleSet.inOrder()) * PAGE + position % PAGE);
    }

    /** The position that a variable gave for an id, or -1 if the id is not one of its late ones. */
    int latePosition(Entity variable, int id) {
        return id < 0 && late.member(~id / PAGE, 0) == variable.id()
                ? late.member(~id / PAGE, 1) * PAGE + ~id % PAGE
                : -1;
    }

    /** Marks for one thread at a time. They count once they are given back. */
    public synchronized UsedIds borrowMarks() {
        return idle.isEmpty() ? new UsedIds() : idle.pop();
    }

    public synchronized void giveBack(UsedIds marks) {
        idle.push(marks);
    }

    /** Keeps the marks since the last call, or forgets them because their family was not built after all. */
    public synchronized void settle(boolean built) {
        if (!built) {
            idle.clear();
        }
        for (UsedIds marks : idle) {
            marked.absorb(marks);
        }
    }

    /** Starts the count, once no more ids are handed out. */
    public void open() {
        settle(true);
        idle.clear();
        used = marked.words(reserved / 64);
        wordColumns = new int[used.length];

        lateColumns = new int[late.size() * PAGE];
        Arrays.fill(lateColumns, -1);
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
            long bits = used[word];
            for (int position = (word - firstWord) * 64; bits != 0; bits >>>= 1, position++) {
                positions[next] = position;
                next += (int) bits & 1;
            }
        }
        return new UsedMembers(positions.length, new Subscripts.FromSet(space, positions));
    }

    /** The members that became columns. */
    public record UsedMembers(int size, Subscripts subscripts) {}

    private UsedMembers numberLate(VariableMembers variables, Members members) {
        ListedSet mentioned = variables.mentioned().toSet();
        Entity entity = variables.declaration().entity();
        int arity = entity.arity();
        int[] ids = new int[mentioned.size()];
        for (int id = -1; id >= -lateColumns.length; id--) {
            if (marked.hasLate(id) && latePosition(entity, id) >= 0) {
                ids[latePosition(entity, id)] = id;
            }
        }
        // Threads mention members in any order, so they are sorted.
        int[] ranks = members.ranks(mentioned.flat(), ids.length * arity);
        int[] positions = Arrays.stream(
                        Permutation.sorting(ids.length, (a, b) -> compare(ranks, a * arity, b * arity, arity)))
                .filter(position -> ids[position] < 0)
                .toArray();
        for (int position : positions) {
            lateColumns[~ids[position]] = columns++;
        }
        return new UsedMembers(positions.length, new Subscripts.FromSet(mentioned, positions));
    }

    private static int compare(int[] ranks, int a, int b, int arity) {
        int k = 0;
        while (k < arity - 1 && ranks[a + k] == ranks[b + k]) {
            k++;
        }
        return ranks[a + k] - ranks[b + k];
    }

    /** The column of an id, or -1 if no row uses it. */
    public int column(int id) {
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
            if (id < 0) {
                ids[k] = column(id);
            } else if (words[id >> 6] == -1) {
                ids[k] = firsts[id >> 6] + (id & 63);
            } else {
                // Java's quick compiler has no instruction for counting bits, and does not inline the library's method.
                long bits = words[id >> 6] << ~id;
                bits -= (bits >>> 1) & 0x5555555555555555L;
                bits = (bits & 0x3333333333333333L) + ((bits >>> 2) & 0x3333333333333333L);
                ids[k] = firsts[id >> 6]
                        - 1
                        + (int) ((((bits + (bits >>> 4)) & 0x0F0F0F0F0F0F0F0FL) * 0x0101010101010101L) >>> 56);
            }
        }
    }
}
