package mipc.base.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mipc.base.support.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TupleTableTest {
    /** The tuples ascend for a while, during which the table hashes only if it is asked often. */
    @ParameterizedTest
    @CsvSource({"0, 1", "3000, 1", "3000, 200", "9000, 200"})
    void tuplesKeepTheirNumbersWhetherOrNotTheyAreHashed(int ascending, int stepsPerLookup) {
        Random random = Seeds.random(1);
        TupleTable table = new TupleTable(2);
        Map<List<Integer>, Integer> expected = new HashMap<>();
        for (int step = 0; step < 6000; step++) {
            int[] tuple = step < ascending
                    ? new int[] {step / 50 - 9, step % 50 * 2}
                    : new int[] {random.nextInt(90) - 9, random.nextInt(99)};
            expected.putIfAbsent(List.of(tuple[0], tuple[1]), expected.size());
            assertEquals(expected.get(List.of(tuple[0], tuple[1])), table.intern(tuple, TupleSet.inOrder()));
            if (step % stepsPerLookup == 0) {
                int[] other = {random.nextInt(90) - 9, random.nextInt(99)};
                assertEquals(
                        expected.getOrDefault(List.of(other[0], other[1]), -1),
                        table.find(other, TupleSet.inOrder(), 0));
            }
        }
    }
}
