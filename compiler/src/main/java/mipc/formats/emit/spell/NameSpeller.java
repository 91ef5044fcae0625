package mipc.formats.emit.spell;

import java.util.Arrays;
import mipc.base.sets.Members;
import mipc.base.source.Limits;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.Family;
import org.jspecify.annotations.Nullable;

/**
 * Spells consecutive names in a style, each from the one before it.
 *
 * <pre>{@code
 * x[12,3,'a b']    x(12,3,a%20b)    is spelt whole, with a mark after each subscript
 * x[12,3,'c']      x(12,3,c)        is the same stem x(12,3, and another end
 * x[12,-4,'c']     x(12,~4,c)       goes on from the mark after x(12
 * }</pre>
 */
final class NameSpeller {
    /** So many spellings of members are remembered, at first and at most. */
    private static final int FEW = 1 << 6;

    private static final int MANY = 1 << 16;

    private final Members members;
    private final NameStyle style;
    private final byte closing;
    private final int longest;
    private int[] keys = new int[FEW];
    private byte[][] spellings = new byte[FEW][];

    /** For each of those, the member that it was last compared with, or 0; and whether its spelling is a step from that one's. */
    private int[] compared = new int[FEW];

    private boolean[] stepping = new boolean[FEW];

    private int misses;
    private int[] tuples = {};

    /** A name up to its last subscript. The next mostly has the same, and otherwise starts again at a mark. */
    private final ByteOutput stem = new ByteOutput(256);

    private final int[] marks = new int[Limits.DIMENSION];
    private @Nullable Family family;

    NameSpeller(Members members, NameStyle style) {
        this.style = style;
        this.closing = (byte) style.closing();
        this.longest = style.longest();
        this.members = members;
    }

    /** The name of something that is in no axis. */
    ByteOutput spell(Family owner, int[] tuple, int number) {
        ByteOutput name = new ByteOutput(NameStyle.ROOM);
        tuples = tuple;
        spell(owner, 1, number - 1, new SpeltNames(name, new int[1], 0), 0);
        tuples = new int[0];
        return name;
    }

    /** Appends the names from one index of an axis up to another. */
    void spell(Axis<?> axis, int from, int to, SpeltNames names) {
        for (int next = from, b = axis.locate(from); next < to; b++) {
            Block block = axis.blocks().get(b);
            int count = Math.min(to, axis.first(b + 1)) - next;
            int at = next - from;
            if (style.spellsWhole(block)) {
                for (int k = 0, offset = next - axis.first(b); k < count; k++) {
                    int start = names.bytes().size;
                    style.spellWhole(block, offset + k, next + k, names.bytes());
                    names.note(at + k, start, 0);
                }
            } else {
                if (tuples.length < count * block.family().arity()) {
                    tuples = new int[count * block.family().arity()];
                }
                block.subscripts().copy(next - axis.first(b), count, tuples);
                spell(block.family(), count, next, names, at);
            }
            next += count;
        }
    }

    /** One name of an axis. */
    String spell(Axis<?> axis, int index) {
        ByteOutput name = new ByteOutput(NameStyle.ROOM);
        spell(axis, index, index + 1, new SpeltNames(name, new int[1], 0));
        return name.take(0);
    }

    @SuppressWarnings("ReferenceEquality") // An equal family only starts its name afresh.
    private void spell(Family owner, int count, int index, SpeltNames names, int at) {
        ByteOutput out = names.bytes();
        if (family != owner) {
            select(owner);
        }
        int arity = owner.arity();
        int[] flat = tuples;
        for (int n = 0; n < count; n++) {
            int first = n * arity;
            int k = first;
            int lastAt = first + arity - 1;
            while (n > 0 && k < lastAt && flat[k] == flat[k - arity]) {
                k++;
            }

            if (n == 0 || k < lastAt) {
                restem(first, k - first, arity);
            }
            int start = out.size;
            int length = stem.size;
            if (start + length + ByteOutput.DIGITS >= out.array.length) {
                out.reserve(length + ByteOutput.DIGITS + 1);
            }
            byte[] target = out.array;

            System.arraycopy(stem.array, 0, target, start, length);
            int end = start + length;
            if (arity > 0) {
                int last = flat[lastAt];
                if (isNatural(last)) {
                    end = ByteOutput.digits(last, target, end);

                } else {
                    out.size = end;
                    member(last, out);
                    out.reserve(1);
                    target = out.array;
                    end = out.size;
                }
                target[end++] = closing;
            }
            out.size = end;
            int steps = 0;
            if (end - start > longest) {
                style.shorten(index + n, out, start);
            } else if (arity > 0) {
                steps = stepsAfter(lastAt, arity, Math.min(SpeltNames.MOST_STEPS, count - n - 1), target[end - 2]);
            }
            names.note(at + n, start, steps);
            n += steps;
        }
    }

    /** How many names, up to some, are steps after one whose last subscript stands at an offset and is spelt up to a character. */
    private int stepsAfter(int lastAt, int arity, int most, int character) {
        int[] flat = tuples;
        boolean counts = isNatural(flat[lastAt]);
        int limit = counts ? Math.min(most, '9' - character) : most;
        for (int steps = 0, at = lastAt + arity; steps < limit; steps++, at += arity) {
            int last = flat[at];
            int before = flat[at - arity];
            int differs = 0;
            for (int k = at - arity + 1; k < at; k++) {
                differs |= flat[k] ^ flat[k - arity];
            }
            int cell = last & (keys.length - 1);
            boolean known = keys[cell] == last && compared[cell] == before;
            if (differs != 0
                    || !(counts
                            ? (last == before + 1 && last < Members.SMALL)
                            : known ? stepping[cell] : isStep(before, last))) {
                return steps;
            }
        }
        return limit;
    }

    private static boolean isNatural(int member) {
        return member >= 0 && member < Members.SMALL;
    }

    /** Whether the spelling of a member is that of another, with its last character raised by 1. */
    private boolean isStep(int before, int member) {
        if (isNatural(member) || Members.isSubset(member) || Members.isSubset(before)) {
            return false;
        }
        byte[] earlier = spelling(before);
        byte[] own = spelling(member);
        int last = own.length - 1;
        int cell = member & (keys.length - 1);
        compared[cell] = before;
        stepping[cell] = last >= 0
                && earlier.length == own.length
                && own[last] == earlier[last] + 1
                && Arrays.equals(own, 0, last, earlier, 0, last);
        return stepping[cell];
    }

    private void restem(int first, int from, int arity) {
        stem.size = marks[from];
        for (int k = from; k < arity - 1; k++) {
            member(tuples[first + k], stem);
            stem.put(',');
            marks[k + 1] = stem.size;
        }
    }

    private void select(Family owner) {

        stem.size = 0;
        stem.put(style.start(owner));
        marks[0] = stem.size;
        family = owner;
    }

    private void member(int member, ByteOutput out) {
        if (isNatural(member)) {
            out.putDigits(member);
        } else if (Members.isSubset(member)) {
            subset(member, out);
        } else {
            out.put(spelling(member));
        }
    }

    private byte[] spelling(int member) {
        int cell = member & (keys.length - 1);
        return keys[cell] == member ? spellings[cell] : remember(member);
    }

    private byte[] remember(int member) {
        if (++misses > keys.length && keys.length < MANY) {
            keys = new int[4 * keys.length];
            spellings = new byte[keys.length][];
            compared = new int[keys.length];
            stepping = new boolean[keys.length];
        }
        int cell = member & (keys.length - 1);
        compared[cell] = 0;
        keys[cell] = member;
        spellings[cell] = style.member(members, member);
        return spellings[cell];
    }

    private void subset(int subset, ByteOutput out) {
        int[] elements = members.elements(subset);
        out.put('{');
        for (int k = 0; k < elements.length; k++) {
            if (k > 0) {
                out.put(',');
            }
            member(elements[k], out);
        }
        out.put('}');
    }
}
