package mipc.language.ground.access;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.language.ground.context.Planning;
import mipc.testing.Models;
import mipc.testing.PlannedRun;
import org.junit.jupiter.api.Test;

class WindowPathTest {
    /** Jobs that are under way at a time: their starts are searched, and their ends prune. */
    @Test
    void twoKeysFindTheIntervalsThatHoldAPoint() {
        int jobs = 2000;
        PlannedRun run = PlannedRun.of(
                "set J := 1.." + jobs + "; param start{j in J} := j * 37 mod " + jobs
                        + "; param stop{j in J} := start[j] + j mod 5;"
                        + " printf{t in J, j in J: start[j] <= t and t < stop[j]} '%d:%d ', t, j;",
                Planning.INDEXED);
        StringBuilder expected = new StringBuilder();
        for (int t = 1; t <= jobs; t++) {
            for (int j = 1; j <= jobs; j++) {
                expected.append(j * 37 % jobs <= t && t < j * 37 % jobs + j % 5 ? t + ":" + j + " " : "");
            }
        }
        assertEquals(expected.toString(), run.result().substring(0, run.result().indexOf('\\')));
        assertTrue(run.steps() < 25 * jobs, run.steps() + " steps");
    }

    /** Moving 0.2 to the other side would keep other members, since 0.1 + 0.2 is more than 0.3. */
    @Test
    void aComparisonRoundsAsItIsWritten() {
        String expected = IntStream.rangeClosed(1, 200)
                .mapToObj(t ->
                        IntStream.rangeClosed(1, 200)
                                        .filter(s -> s / 10.0 + 0.2 <= t / 10.0 && s > t - 4)
                                        .count() + " ")
                .collect(Collectors.joining());
        assertEquals(
                expected,
                Models.printed("printf{t in 1..200} '%d ', sum{s in 1..200: s / 10 + 0.2 <= t / 10 and s > t - 4} 1;"));
    }
}
