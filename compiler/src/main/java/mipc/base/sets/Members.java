package mipc.base.sets;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import mipc.base.support.Ascii;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;
import mipc.base.support.Permutation;
import mipc.base.support.Tolerances;

/**
 * Set members as ints. A small integer stands for itself; strings, other numbers and subsets are interned.
 * Threads intern in any order, so an interned int must never decide the order of output.
 *
 * <pre>{@code
 * 7                     is the int 7
 * 'a', 2.5              are 2^30 and 2^30 + 1, in the order of their arrival
 * the subset {1,2,3}    is a link from the subset {1,2} to the member 3
 * }</pre>
 */
public final class Members {
    /** The integers from this on are interned, like those below its negative. */
    public static final int SMALL = 1 << 30;

    private static final int EMPTY_SUBSET = SMALL + (1 << 29);

    private final Map<Object, Integer> ids = new ConcurrentHashMap<>();
    private volatile Object[] atoms = new Object[64];
    /** A subset is a smaller subset and one more member, so a million of them share their beginnings. */
    private final TupleTable chains = new TupleTable(2);

    /** Whether a member is the integer that it looks like. */
    public static boolean isSmall(int member) {
        return member < SMALL && member >= -SMALL;
    }

    /** Whether two members are both small integers that are not negative. */
    public static boolean areCounts(int a, int b) {
        return ((a | b) & -SMALL) == 0;
    }

    public static boolean isSubset(int member) {
        return member >= EMPTY_SUBSET;
    }

    public int of(double number) {
        int whole = (int) number;
        return whole == number && isSmall(whole) ? whole : intern(number);
    }

    public int of(String text) {
        return intern(text);
    }

    private int intern(Object atom) {
        Integer id = ids.get(atom);
        return id != null ? id : insert(atom);
    }

    private synchronized int insert(Object atom) {
        Integer known = ids.get(atom);
        if (known != null) {
            return known;
        }
        int index = ids.size();
        Object[] room = index < atoms.length ? atoms : Arrays.copyOf(atoms, IntList.larger(index));
        room[index] = atom;
        atoms = room;
        ids.put(atom, SMALL + index);
        return SMALL + index;
    }

    /** The member that stands for a set of distinct members, whatever their order. */
    public int ofSubset(int[] elements) {
        int[] sorted = elements;
        for (int k = 1; k < sorted.length; k++) {
            if (compare(sorted[k - 1], sorted[k]) > 0) {
                sorted = Arrays.stream(elements)
                        .boxed()
                        .sorted(this::compare)
                        .mapToInt(Integer::intValue)
                        .toArray();
                break;
            }
        }
        int subset = EMPTY_SUBSET;
        for (int element : sorted) {
            subset = extended(subset, element);
        }
        return subset;
    }

    /** A subset with one more member, which must come after all that it has. */
    int extended(int subset, int element) {
        return EMPTY_SUBSET + 1 + chains.intern(new int[] {subset, element}, TupleSet.inOrder());
    }

    /** For each of some members, a number that is in the order of {@link #compare}. */
    public int[] ranks(int[] some, int count) {
        TupleTable distinct = new TupleTable(1);
        int[] ranks = new int[count];
        for (int[] at = {0}; at[0] < count; at[0]++) {
            ranks[at[0]] = distinct.intern(some, at);
        }
        int[] order =
                Permutation.sorting(distinct.size(), (a, b) -> compare(distinct.member(a, 0), distinct.member(b, 0)));
        int[] rankOf = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            rankOf[order[rank]] = rank;
        }
        for (int k = 0; k < count; k++) {
            ranks[k] = rankOf[ranks[k]];
        }
        return ranks;
    }

    /** A subset's members, in ascending order. */
    public int[] elements(int subset) {
        int[] links = chains.flat();
        int size = 0;
        for (int at = subset; at != EMPTY_SUBSET; at = links[2 * (at - EMPTY_SUBSET - 1)]) {
            size++;
        }
        int[] elements = new int[size];
        for (int at = subset; at != EMPTY_SUBSET; at = links[2 * (at - EMPTY_SUBSET - 1)]) {
            elements[--size] = links[2 * (at - EMPTY_SUBSET - 1) + 1];
        }
        return elements;
    }

    public boolean isElement(int member, int subset) {
        for (int at = subset; at != EMPTY_SUBSET; at = chains.member(at - EMPTY_SUBSET - 1, 0)) {
            if (chains.member(at - EMPTY_SUBSET - 1, 1) == member) {
                return true;
            }
        }
        return false;
    }

    public boolean isString(int member) {
        return member >= SMALL && !isSubset(member) && atoms[member - SMALL] instanceof String;
    }

    /** A member's number, or NaN for a string or a subset. */
    public double number(int member) {
        if (member < SMALL) {
            return member;
        }
        return !isSubset(member) && atoms[member - SMALL] instanceof Double number ? number : Double.NaN;
    }

    /** A member as MathProg turns it into text. */
    public String text(int member) {
        if (member < SMALL) {
            return Integer.toString(member);
        }
        if (isSubset(member)) {
            return "{" + quoted(elements(member)) + "}";
        }
        return atoms[member - SMALL] instanceof String text ? text : Numerals.general(number(member), 15);
    }

    /** A member as a data file would spell it. */
    public String quoted(int member) {
        return isString(member) ? quote(text(member)) : text(member);
    }

    /** A string as a data file would spell it. */
    public static String quote(String text) {
        boolean bare = !text.isEmpty() && Ascii.isLetter(text.charAt(0));
        for (int k = 1; bare && k < text.length(); k++) {
            char c = text.charAt(k);
            bare = Ascii.isLetter(c) || Ascii.isDigit(c) || c == '+' || c == '-' || c == '.';
        }
        return bare ? text : literal(text);
    }

    /** A string as a model spells it, which is always in quotes. */
    public static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private String quoted(int[] members) {
        StringJoiner joined = new StringJoiner(",");
        for (int member : members) {
            joined.add(quoted(member));
        }
        return joined.toString();
    }

    public String tuple(int[] tuple) {
        return tuple.length == 1 ? quoted(tuple[0]) : "(" + quoted(tuple) + ")";
    }

    /** A name with its subscripts, such as {@code x[1,'a b']}. */
    public String subscripted(String name, int[] tuple) {
        return tuple.length == 0 ? name : name + "[" + quoted(tuple) + "]";
    }

    /** The same with every digit of its numbers, for members that would otherwise print alike. */
    public String subscriptedExactly(String name, int[] tuple) {
        StringJoiner joined = new StringJoiner(",", name + "[", "]");
        for (int member : tuple) {
            double number = number(member);
            joined.add(
                    Double.isNaN(number) || Numerals.parse(text(member)) == number
                            ? quoted(member)
                            : Tolerances.isExactWhole(number) ? Numerals.fixed(number, 0) : Numerals.exact(number));
        }
        return joined.toString();
    }

    /** Whether any two numbers among the members print alike. */
    public synchronized boolean hasLookAlikes() {
        Set<String> texts = new HashSet<>();
        for (int index = 0; index < ids.size(); index++) {
            if (atoms[index] instanceof Double number) {
                String text = text(SMALL + index);
                if (!texts.add(text)
                        || (isSmall((int) Math.rint(number)) && text.equals(Numerals.exact(Math.rint(number))))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Numbers come before strings, and strings before subsets. */
    public int compare(int a, int b) {
        if (a == b || (a < SMALL && b < SMALL)) {
            return Integer.compare(a, b);
        }
        int rank = rank(a);
        if (rank != rank(b)) {
            return rank - rank(b);
        }
        if (rank == 0) {
            return Double.compare(number(a), number(b));
        }
        return rank == 1 ? text(a).compareTo(text(b)) : compare(elements(a), elements(b));
    }

    /** Compares tuples component by component. */
    public int compare(int[] a, int[] b) {
        int differs = Arrays.mismatch(a, b);
        return differs < 0 || differs == Math.min(a.length, b.length)
                ? a.length - b.length
                : compare(a[differs], b[differs]);
    }

    private int rank(int member) {
        return isSubset(member) ? 2 : isString(member) ? 1 : 0;
    }
}
