package mipc.base.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mipc.base.support.Seeds;
import org.junit.jupiter.api.Test;

class LocatorTest {
    private final Random random = Seeds.random(1);
    private final Members members = new Members();

    /** A range, a whole box, a dense set in any order, a sparse one, or a product of those. */
    private TupleSet factor(int kind) {
        if (kind < 2) {
            return kind == 0
                    ? new RangeSet(members, 2, 5, 1 + random.nextInt(2))
                    : ProductSet.of(List.of(ListedSet.of(1, 2, 3), ListedSet.of(4, 5)))
                            .listed();
        }
        TupleTable tuples = new TupleTable(1 + random.nextInt(2));
        for (int k = 0; k < 12; k++) {
            tuples.add(
                    new int[] {random.nextInt(7) * (kind == 2 ? 1 : 100_000), random.nextInt(7)}, TupleSet.inOrder());
        }
        return kind < 4 ? tuples.toSet() : ProductSet.of(List.of(factor(0), factor(2)));
    }

    @Test
    void aTupleIsFoundWhereItsSetListsIt() {
        int lines = 0;
        for (int trial = 0; trial < 150; trial++) {
            TupleSet set = ProductSet.of(random.ints(1 + random.nextInt(2), 0, 5)
                    .mapToObj(this::factor)
                    .toList());
            List<List<Integer>> listed = IntStream.range(0, set.size())
                    .mapToObj(position -> IntStream.range(0, set.dimension())
                            .mapToObj(k -> set.member(position, k))
                            .toList())
                    .toList();
            int[] spare = {set.dimension()};
            Locator locator = new Locator(set, Arrays.copyOf(TupleSet.inOrder(), set.dimension()), () -> spare[0]++);
            int[] slots = new int[spare[0]];
            for (int draw = 0; draw < 10; draw++) {
                int known = random.nextInt(set.size());
                set.copy(known, slots);
                int free = random.nextInt(set.dimension());
                int[] others = {-1, 0, 1, 2, 3, 4, 5, 6, 7, 100_000};
                int[] along = new int[others.length];
                Locator.Line line = locator.along(free);
                if (line != null) {
                    line.find(slots, known, others, 0, others.length, along, 0);
                    lines++;
                }
                for (int k = 0; k < others.length; k++) {
                    slots[free] = others[k];
                    int expected = listed.indexOf(
                            Arrays.stream(slots, 0, set.dimension()).boxed().toList());
                    assertEquals(expected, locator.find(slots));
                    assertEquals(expected, line == null ? expected : along[k]);
                }
            }
        }
        assertTrue(lines > 500, lines + " lines");
    }
}
