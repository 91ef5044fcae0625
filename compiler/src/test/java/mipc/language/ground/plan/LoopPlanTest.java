package mipc.language.ground.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Seeds;
import mipc.testing.Models;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;

/** Holds planned loops to the same loops written plainly in Java. */
class LoopPlanTest {
    private static final int N = 6;

    private record Conjunct(String text, Predicate<int[]> holds) {}

    /** Over the dummies i, j and k. The division fails unless its guard is tested first. */
    private static final List<Conjunct> CONJUNCTS = List.of(
            new Conjunct("i <> j", t -> t[0] != t[1]),
            new Conjunct("k = i + 1", t -> t[2] == t[0] + 1),
            new Conjunct("j - 1 = k", t -> t[1] - 1 == t[2]),
            new Conjunct("j = i", t -> t[1] == t[0]),
            new Conjunct("i mod 2 = 0", t -> t[0] % 2 == 0),
            new Conjunct("(k < i or k > j)", t -> t[2] < t[0] || t[2] > t[1]),
            new Conjunct("k > 1 and i <> 3 and 6 / (i - 3) > 1", t -> t[2] > 1 && t[0] != 3 && 6.0 / (t[0] - 3) > 1),
            new Conjunct("1 < 2", t -> true));

    @Test
    void aPlanYieldsTheTuplesOfTheNestedLoopsInTheirOrder() {
        Random random = Seeds.random(1);
        int kept = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<int[]> edges = random.ints(20, 0, N * N)
                    .distinct()
                    .mapToObj(cell -> new int[] {1 + cell / N, 1 + cell % N})
                    .toList();
            List<Conjunct> condition = random.ints(1 + random.nextInt(3), 0, CONJUNCTS.size())
                    .mapToObj(CONJUNCTS::get)
                    .toList();
            boolean joins = random.nextBoolean();
            String indexing = "{(i,j) in E, " + (joins ? "(j,k) in E: " : "k in 1.." + N + ": ")
                    + condition.stream().map(Conjunct::text).collect(Collectors.joining(" and ")) + "}";
            StringBuilder expected = new StringBuilder();
            for (int[] edge : edges) {
                IntStream third = joins
                        ? edges.stream().filter(next -> next[0] == edge[1]).mapToInt(next -> next[1])
                        : IntStream.rangeClosed(1, N);
                third.filter(k -> condition.stream().allMatch(each -> each.holds.test(new int[] {edge[0], edge[1], k})))
                        .forEach(k -> expected.append(edge[0])
                                .append(edge[1])
                                .append(k)
                                .append(' '));
            }
            String data = edges.stream().map(edge -> edge[0] + " " + edge[1]).collect(Collectors.joining(" "));
            // The statement runs its loops in one piece, and the named set in pieces for all cores.
            assertEquals(
                    expected + "|" + expected,
                    Models.printed("set E dimen 2; set T := " + indexing + "; printf" + indexing
                            + " '%d%d%d ', i, j, k; printf '|';"
                            + " printf{(i,j,k) in T} '%d%d%d ', i, j, k; data; set E := " + data + ";"),
                    indexing);
            kept += expected.length() / 4;
        }
        assertTrue(kept > 1000, "the conditions keep too few tuples to tell");
    }

    @Test
    void aConditionThatIsTriedEarlyFailsOnlyWhereItIsWritten() {
        assertEquals("11 ", Models.printed("printf{i in 0..1, j in 1..i: 1 / i > 0} '%d%d ', i, j;"));
        Texts.assertHolds(Models.error("printf{i in 0..1, j in 0..i: 1 / i > 0} '';"), "division by zero");
    }

    @Test
    void anEqualityDrivesItsLoop() {
        // Trying every pair would pass the limit on steps.
        assertEquals("999999", Models.printed("printf '%d', sum{i in 1..1e6, j in 1..1e6: j = i + 1} 1;"));
    }
}
