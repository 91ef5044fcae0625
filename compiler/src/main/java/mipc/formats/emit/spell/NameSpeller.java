package mipc.formats.emit.spell;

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

    /** For each of those, a member from whose spelling its own is known to be a step, or 0. */
    private int[] stepsFrom = new int[FEW];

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
        spell(owner, 1, number - 1, new SpeltNames(name, new char[1], 0, new long[0], 0), 0);
        tuples = new int[0];
        return name;
    }

    /** Appends the names from one index of an axis up to another. */
    void spell(Axis<?> axis, int from, int to, SpeltNames names) {
        for (int next = from, b = axis.locate(from); next < to; b++) {
            Block block = axis.blocks().get(b);
            int count = Math.min(to, axis.first(b + 1)) - next;
            int at = names.firstEnd() + next - from;
            if (style.spellsWhole(block)) {
                for (int k = 0, offset = next - axis.first(b); k < count; k++) {
                    style.spellWhole(block, offset + k, next + k, names.bytes());
                    names.ends()[at + k] = (char) names.bytes().size;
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
        spell(axis, index, index + 1, new SpeltNames(name, new char[1], 0, new long[0], 0));
        return name.take(0);
    }

    @SuppressWarnings("ReferenceEquality") // An equal family only starts its name afresh.
    private void spell(Family owner, int count, int index, SpeltNames names, int at) {
        ByteOutput out = names.bytes();
        char[] ends = names.ends();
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
            boolean steps = n > 0 && k >= lastAt && arity > 0;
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
                if (last >= 0 && last < Members.SMALL) {
                    end = ByteOutput.digits(last, target, end);
                    // Had it been a step, it would have been raised.
                    steps = false;
                } else {
                    out.size = end;
                    member(last, out);
                    out.reserve(1);
                    target = out.array;
                    end = out.size;
                    steps = steps && isStep(target, ends[at + n - 2], start, length, end);
                    if (steps && keys[last & (keys.length - 1)] == last) {
                        stepsFrom[last & (keys.length - 1)] = flat[lastAt - arity];
                    }
                }
                target[end++] = closing;
            }
            out.size = end;
            if (end - start > longest) {
                style.shorten(index + n, out, start);
            } else if (steps) {
                int bit = index + n - names.origin();
                names.steps()[bit >> 6] |= 1L << bit;
            }
            ends[at + n] = (char) out.size;
            if (arity > 0 && end - start <= longest) {
                n = raise(names, n, count, arity, end - start, index, at);
            }
        }
    }

    /** Appends the names after one, of a given length, as long as each is a step from the last. Gives the last that is spelt. */
    private int raise(SpeltNames names, int spelt, int count, int arity, int length, int index, int at) {
        ByteOutput out = names.bytes();
        out.reserve(length * (count - spelt));
        byte[] target = out.array;
        char[] ends = names.ends();
        long[] steps = names.steps();
        int[] flat = tuples;
        int end = out.size;
        int n = spelt + 1;
        for (int lastAt = n * arity + arity - 1, bit = index + n - names.origin();
                n < count;
                n++, bit++, lastAt += arity) {
            int last = flat[lastAt];
            int before = flat[lastAt - arity];
            int cell = last & (keys.length - 1);
            boolean follows = last < Members.SMALL
                    ? last == before + 1 && last > 0 && target[end - 2] != '9'
                    : keys[cell] == last && stepsFrom[cell] == before && before != 0;
            for (int k = lastAt - arity + 1; follows && k < lastAt; k++) {
                follows = flat[k] == flat[k - arity];
            }
            if (!follows) {
                break;
            }
            System.arraycopy(target, end - length, target, end, length);
            end += length;
            target[end - 2]++;
            ends[at + n] = (char) end;
            steps[bit >> 6] |= 1L << bit;
        }
        out.size = end;
        return n - 1;
    }

    /** Whether a name that still lacks its parenthesis is a step from the one before it, whose stem it has. */
    private boolean isStep(byte[] bytes, int before, int start, int stem, int end) {
        int distance = start - before;
        int at = start + stem;
        if (distance != end + 1 - start || at == end || bytes[start - 1] != closing) {
            return false;
        }
        while (at < end - 1 && bytes[at] == bytes[at - distance]) {
            at++;
        }
        return at == end - 1 && bytes[at] == bytes[at - distance] + 1;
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
        if (member >= 0 && Members.isSmall(member)) {
            out.putDigits(member);
        } else if (Members.isSubset(member)) {
            subset(member, out);
        } else {
            int cell = member & (keys.length - 1);
            out.put(keys[cell] == member ? spellings[cell] : remember(member));
        }
    }

    private byte[] remember(int member) {
        if (++misses > keys.length && keys.length < MANY) {
            keys = new int[4 * keys.length];
            spellings = new byte[keys.length][];
            stepsFrom = new int[keys.length];
        }
        int cell = member & (keys.length - 1);
        stepsFrom[cell] = 0;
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
