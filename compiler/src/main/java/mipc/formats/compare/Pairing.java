package mipc.formats.compare;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.formats.emit.spell.NameTable;
import mipc.matrix.Axis;

/**
 * Which rows, or which columns, of two matrices have the same name. A name may be spelt in more ways than one:
 *
 * <pre>{@code
 * x[1,2]    x(1,2)    are written alike
 * x[1,2]    x_1_2     are the same member of the same family
 * x[1,2]    C#7       if it is the seventh column, and the other is mipc's fixed MPS
 * }</pre>
 *
 * @param forward for each of the first, its partner or -1
 * @param backward the same for the second
 */
record Pairing(int[] forward, int[] backward) {
    /** An axis, with the names that a written file has for it. */
    record NamedAxis(Axis<?> axis, NameTable spelt, Members members) {
        /** The whole name of one that is written with its number; otherwise empty. */
        private String uncut(int index) {
            return spelt.get(index).contains("#") ? axis.label(index) : "";
        }

        /** The family and subscripts of one, if the other axis has that family; otherwise empty. */
        private IntFunction<String> membersAmong(NamedAxis other) {
            Set<String> shared = other.axis.blocks().stream()
                    .map(block -> block.family().name())
                    .collect(Collectors.toSet());
            return index -> {
                String family = axis.block(index).family().name();
                return shared.contains(family) ? members.subscripted(family, axis.subscripts(index)) : "";
            };
        }
    }

    static Pairing of(NamedAxis first, NamedAxis second) {
        Pairing pairing = new Pairing(new int[first.axis.size()], new int[second.axis.size()]);
        Arrays.fill(pairing.forward, -1);
        Arrays.fill(pairing.backward, -1);
        // A name that was cut and numbered is told from another only by its position.
        pairing.bySpelling(index -> first.spelt.get(index), second, false);
        boolean withFile = first.axis.givenNames() != null || second.axis.givenNames() != null;
        if (withFile) {
            pairing.bySpelling(first.axis::label, second, true);
            pairing.reversed().bySpelling(second.axis::label, first, true);
        }
        pairing.byKey(first::uncut, second::uncut);
        if (withFile) {
            pairing.byKey(first.membersAmong(second), second.membersAmong(first));
        }
        return pairing;
    }

    Pairing reversed() {
        return new Pairing(backward, forward);
    }

    private void pair(int first, int second) {
        if (second >= 0 && second < backward.length && backward[second] < 0) {
            forward[first] = second;
            backward[second] = first;
        }
    }

    private void bySpelling(IntFunction<String> names, NamedAxis second, boolean numbered) {
        for (int index = 0, guess = 0; index < forward.length; index++) {
            String name = forward[index] < 0 ? names.apply(index) : null;
            if (name != null && name.contains("#") == numbered) {
                pair(index, second.spelt.find(name, guess));
            }
            guess = forward[index] + 1;
        }
    }

    /** An empty key matches nothing. */
    private void byKey(IntFunction<String> firstKeys, IntFunction<String> secondKeys) {
        if (IntStream.of(forward).allMatch(partner -> partner >= 0)) {
            return;
        }
        Map<String, Deque<Integer>> waiting = new HashMap<>();
        for (int index = 0; index < backward.length; index++) {
            String key = backward[index] < 0 ? secondKeys.apply(index) : "";
            if (!key.isEmpty()) {
                waiting.computeIfAbsent(key, unused -> new ArrayDeque<>(1)).add(index);
            }
        }
        for (int index = 0; index < forward.length && !waiting.isEmpty(); index++) {
            Deque<Integer> same = forward[index] < 0 ? waiting.get(firstKeys.apply(index)) : null;
            if (same != null && !same.isEmpty()) {
                pair(index, same.remove());
            }
        }
    }
}
