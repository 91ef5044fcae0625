package mipc.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.source.Span;
import mipc.base.support.IntList;
import org.jspecify.annotations.Nullable;

/** All rows or all columns, as blocks laid end to end. */
public final class Axis<B extends Block> {
    private final List<B> blocks;
    private final int[] firsts;
    private final Members members;

    Axis(List<B> blocks, Members members) {
        this.blocks = List.copyOf(blocks);
        this.members = members;
        this.firsts = new int[blocks.size() + 1];
        for (int b = 0; b < blocks.size(); b++) {
            firsts[b + 1] = firsts[b] + blocks.get(b).size();
        }
    }

    public List<B> blocks() {
        return blocks;
    }

    public int size() {
        return firsts[blocks.size()];
    }

    /** The index of a block's first row or column. */
    public int first(int block) {
        return firsts[block];
    }

    /** The number of the block that holds an index. */
    public int locate(int index) {
        int found = Arrays.binarySearch(firsts, index);
        return found >= 0 ? found : -found - 2;
    }

    public B block(int index) {
        return blocks.get(locate(index));
    }

    /** The position of an index within its block. */
    public int offset(int index) {
        return index - firsts[locate(index)];
    }

    public double lower(int index) {
        return block(index).lower().get(offset(index));
    }

    public double upper(int index) {
        return block(index).upper().get(offset(index));
    }

    /** Which of its bounds a value is nearer to. */
    public boolean isNearerUpper(int index, double value) {
        return value - lower(index) > upper(index) - value;
    }

    /** Every upper bound, or every lower one. */
    public double[] bounds(boolean upper) {
        double[] bounds = new double[size()];
        for (int b = 0; b < blocks.size(); b++) {
            (upper ? blocks.get(b).upper() : blocks.get(b).lower())
                    .copyTo(bounds, firsts[b], blocks.get(b).size());
        }
        return bounds;
    }

    /** The indices of the family with this name. */
    public int[] indicesOf(String family) {
        return IntStream.range(0, blocks.size())
                .filter(b -> blocks.get(b).family().name().equals(family))
                .flatMap(b -> IntStream.range(firsts[b], firsts[b + 1]))
                .toArray();
    }

    /** The same for each family, in the order of their first blocks. */
    public Map<String, IntList> indicesByFamily() {
        Map<String, IntList> indices = new LinkedHashMap<>();
        for (int b = 0; b < blocks.size(); b++) {
            IntList own = indices.computeIfAbsent(blocks.get(b).family().name(), name -> new IntList());
            IntStream.range(firsts[b], firsts[b + 1]).forEach(own::add);
        }
        return indices;
    }

    public int[] subscripts(int index) {
        return block(index).subscripts().tuple(offset(index));
    }

    /** The name in the model's terms, such as {@code x[3,7]}. */
    public String label(int index) {
        return block(index).label(offset(index), members);
    }

    /** The names, of which no two are the same: those that would be get every digit of their subscripts. */
    public IntFunction<String> distinctLabels() {
        Set<String> seen = new HashSet<>();
        Set<String> shared = new HashSet<>();
        for (int index = 0, size = members.hasLookAlikes() ? size() : 0; index < size; index++) {
            if (!seen.add(label(index))) {
                shared.add(label(index));
            }
        }
        return index -> {
            String label = label(index);
            return shared.contains(label)
                    ? members.subscriptedExactly(block(index).family().name(), subscripts(index))
                    : label;
        };
    }

    public Span place(int index) {
        return block(index).place(offset(index));
    }

    /** The names that a file gave; null if the names are made of families and subscripts. */
    public @Nullable GivenNames givenNames() {
        return !blocks.isEmpty() && blocks.get(0).subscripts() instanceof GivenNames.Stretch stretch
                ? stretch.names()
                : null;
    }

    public Axis<B> with(List<B> more) {
        List<B> all = new ArrayList<>(blocks);
        for (B block : more) {
            if (block.size() > 0) {
                all.add(block);
            }
        }
        return new Axis<>(all, members);
    }
}
