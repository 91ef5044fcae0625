package mipc.base.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationTest {
    @Test
    void indicesAreSortedAndEqualKeysKeepTheirOrder() {
        Random random = Seeds.random(1);
        for (int size = 0; size < 70; size++) {
            int[] keys = random.ints(size, 0, 9).toArray();
            assertArrayEquals(
                    IntStream.range(0, size)
                            .boxed()
                            .sorted(Comparator.comparingInt(k -> keys[k]))
                            .mapToInt(k -> k)
                            .toArray(),
                    Permutation.sorting(size, (a, b) -> keys[a] - keys[b]));
        }
    }
}
