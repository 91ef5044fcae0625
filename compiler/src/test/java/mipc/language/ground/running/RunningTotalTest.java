package mipc.language.ground.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import mipc.language.ground.context.Planning;
import mipc.testing.Models;
import mipc.testing.PlannedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunningTotalTest {
    private static final String DATA = """
            param n := 12; set T := 1..n; set SHUFFLED := setof{t in T} (5 * t) mod 13; set MIXED := {3, 'a', 1, '2', 7.5, 9};
            param d{t in 0..13} := (t * 37) mod 7 - 2; param e{t in 0..13} := 0.1 * t * t - 1.3; param z{t in 0..13} := -(t mod 2) * 0;
            param big{t in 0..13} := if t mod 4 = 0 then 2^53 else 1; param r{t in 0..13} := Uniform01(); param g{i in 1..3, t in 0..13} := i / (t + 1);
            """;

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String model(Random random) {
        String limit = pick(random, "t", "t", "t - 1", "t / 2", "n - t", "d[t]", "t + i", "12 / (t - 9)");
        String key = pick(random, "s", "s", "2 * s", "d[s]", "-s");
        String relation = pick(random, " < ", " <= ", " <= ", " > ", " >= ");
        String bound = random.nextBoolean() ? key + relation + limit : limit + relation + key;
        String other = pick(random, "s <> 4", "d[s] > 0", "1 / (s - 11) < 9", "s <> i");
        String more = pick(random, "", "", "", ", k in 1..2", ", k in 1..s mod 3");
        String set = pick(random, "T", "T", "SHUFFLED", "SHUFFLED union {0}", "MIXED", "1..n by 2");
        String indexing = pick(
                random,
                "s in " + pick(random, "1", "0", "0.5", "i") + ".." + limit + more + pick(random, "", ": " + other),
                "s in " + limit + "..n" + more,
                "s in " + set + more + ": " + bound,
                "s in " + set + more + ": " + pick(random, bound + " and " + other, other + " and " + bound));
        String term = pick(random, "d[s]", "e[s]", "s", "z[s]", "big[s]", "g[i,s]", "1 / (s - 7)", "d[s] * t", "r[s]");
        String total = random.nextInt(8) == 0
                ? "sum{s in " + set + "} if " + bound
                        + pick(random, "", " and 1 / (s - 4) < 9 and s <> 4", " and " + other) + " then " + term
                : pick(random, "sum", "sum", "prod", "min", "max") + "{" + indexing + "} " + term;
        String loops = pick(
                random,
                "i in 1..3, t in T",
                "t in T, i in 1..3",
                "i in 1..2, t in SHUFFLED",
                "i in 1..2, t in n..3 by -1");
        return (term.equals("r[s]") ? DATA : DATA.replace("Uniform01()", "1")) + "printf{" + loops + "} '%.17g\\n', "
                + total + ";";
    }

    @Test
    void totalsAndErrorsAreThoseOfTheLoopsAsWritten() {
        int quicker = 0;
        int failed = 0;
        for (int seed = 0; seed < 1200; seed++) {
            String text = model(new Random(seed));
            PlannedRun written = PlannedRun.of(text, Planning.FILTERED);
            PlannedRun running = PlannedRun.of(text, Planning.EAGER);
            assertEquals(written.result(), running.result(), text);
            quicker += 2 * running.steps() < written.steps() ? 1 : 0;
            failed += written.failed() ? 1 : 0;
        }
        assertTrue(quicker > 200 && failed > 100, quicker + " were quicker, and " + failed + " failed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sum{s in 1..t} s; 2001000",
                "sum{s in T: t > s} s; 1999000",
                "sum{s in T} if s <= t then 0.5; 1000",
                "sum{s in t - 1999..2000} s; 2001000",
                "max{s in T: s <= t} s mod 1000; 999",
                "max{s in {u in T: u mod 7 = 0} union {0}: s <= t} s; 1995",
                "min{s in T union {9999}: s > t} s; 9999",
                "1 + sum{s in 1..t - 1} p[s] / p[s]; 2000"
            })
    void theStepsGrowWithTheInput(String total, String last) {
        PlannedRun run = PlannedRun.of(
                "set T := 1..2000; param p{t in T} := " + total + "; check{t in T}: p[t] < 1e9; printf '%d;', p[2000];",
                Planning.INDEXED);

        assertEquals(last, run.result().split(";", -1)[0]);
        assertTrue(run.steps() < 20 * 2000, run.steps() + " steps");
    }

    @Test
    void aScriptSeesItsChangedData() {
        assertEquals("5050 5149 ", Models.printed("""
                        param d{t in 1..100} default t; param p{t in 1..100} := sum{s in 1..t} d[s];
                        for {k in 1..2} { check{t in 1..100}: p[t] = sum{s in 1..t} d[s]; printf '%d ', p[100]; let d[1] := 100; }
                        """));
    }
}
