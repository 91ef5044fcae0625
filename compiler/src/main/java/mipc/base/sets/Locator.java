package mipc.base.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the position in one set of the tuple in some fixed slots. It is laid out for that one use, as a chain of steps
 * that each take a component or a factor, since this is what a model does most.
 *
 * <pre>{@code
 * x[i,j,k] with var x{1..3, E}, where E has 10 pairs
 * i      adds (i - 1) * 10
 * j,k    add their position in E, from a table if E is dense, and otherwise by a search
 * }</pre>
 */
public final class Locator {
    private final @Nullable Search searches;
    private final @Nullable Component components;

    /** An offset that goes into a cell. If it has a table, that turns the cell into a position, which counts {@code scale} times. */
    public record Component(
            int slot,
            int lowest,
            int width,
            int stride,
            int @Nullable [] table,
            int scale,
            @Nullable Component next) {}

    /** A factor that must be asked. Loops mostly go through it in order, so a slot notes where the last tuple was. */
    private record Search(
            TupleSet set,
            int[] at,
            int hint,
            int scale,
            @Nullable Search next) {
        int find(int[] slots) {
            int found =
                    set instanceof ListedSet listed ? listed.findNear(slots[hint], slots, at) : set.find(slots, at, 0);
            slots[hint] = found < 0 ? slots[hint] : found;
            return found;
        }
    }

    /** The set must be small enough to have positions. {@code spare} gives slots that nothing else uses, and that hold 0. */
    public Locator(TupleSet set, int[] at, IntSupplier spare) {
        List<TupleSet> factors = new ArrayList<>();
        addFactors(set, factors);
        Component plain = null;
        Search asked = null;
        List<UnaryOperator<@Nullable Component>> tabled = new ArrayList<>();
        for (int f = factors.size() - 1, end = at.length, scale = 1; f >= 0; f--) {
            TupleSet factor = factors.get(f);
            int[] own = Arrays.copyOfRange(at, end - factor.dimension, end);
            DenseIndex grid = factor instanceof ListedSet listed ? listed.grid() : null;
            int times = scale;
            if (factor instanceof RangeSet range && range.isConsecutive()) {
                plain = new Component(own[0], range.member(0, 0), range.size(), times, null, 0, plain);
            } else if (grid == null) {
                asked = new Search(factor, own, spare.getAsInt(), times, asked);
            } else if (grid.isWhole()) {
                plain = chain(grid, own, times, null, plain);
            } else {
                tabled.add(rest -> chain(grid, own, times, grid.cells, rest));
            }
            end -= factor.dimension;
            scale *= factor.size();
        }
        // What is left in the cell at the end is a position, so the components with tables must come first.
        for (UnaryOperator<@Nullable Component> group : tabled) {
            plain = group.apply(plain);
        }
        this.components = plain;
        this.searches = asked;
    }

    private static void addFactors(TupleSet set, List<TupleSet> factors) {
        if (set instanceof ProductSet product && product.count() > 0) {
            for (TupleSet factor : product.factors()) {
                addFactors(factor, factors);
            }
        } else {
            factors.add(set);
        }
    }

    private static @Nullable Component chain(
            DenseIndex grid, int[] at, int scale, int @Nullable [] table, @Nullable Component rest) {
        Component chain = rest;
        for (int k = at.length - 1, stride = table == null ? scale : 1; k >= 0; stride *= grid.widths[k--]) {
            chain = new Component(
                    at[k], grid.lowest[k], grid.widths[k], stride, k == at.length - 1 ? table : null, scale, chain);
        }
        return chain;
    }

    /** The first of the steps that take a component. */
    public @Nullable Component components() {
        return components;
    }

    /** Whether those steps are not all. */
    public boolean searches() {
        return searches != null;
    }

    /** The position, or -1. */
    public int find(int[] slots) {
        int position = 0;
        int cell = 0;
        for (Component component = components; component != null; component = component.next) {
            int offset = slots[component.slot] - component.lowest;
            if (offset < 0 || offset >= component.width) {
                return -1;
            }
            cell += offset * component.stride;
            int[] table = component.table;
            if (table != null) {
                int found = table[cell] - 1;
                if (found < 0) {
                    return -1;
                }
                position += found * component.scale;
                cell = 0;
            }
        }
        return searches == null ? position + cell : search(slots, position + cell);
    }

    /** The tuples that differ only in one slot; null unless that slot stands for one component, which needs no search. */
    public @Nullable Line along(int slot) {
        Component free = null;
        Component closing = null;
        int uses = 0;
        for (Component component = components; component != null; component = component.next) {
            free = component.slot == slot ? component : free;
            uses += component.slot == slot ? 1 : 0;
            closing = free != null && closing == null && component.table != null ? component : closing;
        }
        for (Search search = searches; search != null; search = search.next) {
            for (int other : search.at) {
                uses += other == slot ? 2 : 0;
            }
        }
        return free == null || uses != 1 ? null : new Line(this, free, closing);
    }

    /** Finds many tuples that differ only in one component, at a few instructions each. */
    public static final class Line {
        private final Locator locator;
        private final Component free;

        /** The component whose table the free one's cell goes into, if any. */
        private final @Nullable Component closing;

        private Line(Locator locator, Component free, @Nullable Component closing) {
            this.locator = locator;
            this.free = free;
            this.closing = closing;
        }

        /**
         * Gives the position for each of some members, or -1.
         *
         * @param slots hold a tuple of the line that is in the set
         * @param known the position of that tuple
         */
        public void find(int[] slots, int known, int[] members, int from, int count, int[] positions, int offset) {
            int lowest = free.lowest;
            int width = free.width;
            int stride = free.stride;
            int own = (slots[free.slot] - lowest) * stride;
            int[] table = closing == null ? null : closing.table;
            int scale = closing == null ? 0 : closing.scale;
            int cell = table == null ? 0 : cell(slots) - own;
            int origin = known - (table == null ? own : (table[cell + own] - 1) * scale);
            for (int k = 0; k < count; k++) {
                int step = members[from + k] - lowest;
                int position = -1;
                if (step >= 0 && step < width) {
                    if (table == null) {
                        position = origin + step * stride;
                    } else {
                        int found = table[cell + step * stride] - 1;
                        position = found < 0 ? -1 : origin + found * scale;
                    }
                }
                positions[offset + k] = position;
            }
        }

        @SuppressWarnings("ReferenceEquality")
        private int cell(int[] slots) {
            int cell = 0;
            for (Component component = locator.components; component != null; component = component.next) {
                cell += (slots[component.slot] - component.lowest) * component.stride;
                if (component == closing) {
                    break;
                }
                cell = component.table == null ? cell : 0;
            }
            return cell;
        }
    }

    private int search(int[] slots, int start) {
        int position = start;
        for (Search search = searches; search != null; search = search.next) {
            int found = search.find(slots);
            if (found < 0) {
                return -1;
            }
            position += found * search.scale;
        }
        return position;
    }
}
