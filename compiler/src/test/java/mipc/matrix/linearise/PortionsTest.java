package mipc.matrix.linearise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import mipc.formats.emit.Format;
import mipc.matrix.Matrix;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model of some thousand members is stated in portions, and one of a few members is not. */
class PortionsTest {
    private static final String PLANT = """
            set T := %s; var on{T} binary; var p{T} >= 0, <= 90; var q{T} >= -5, <= 5;
            minimize z: sum{t in T} (<<30, 60; 3, 2, 4>> p[t] + 9 * on[t] + max(q[t], on[t] * t / 1000));
            s.t. c{t in T}: on[t] = 1 ==> p[t] >= 20 + t mod 7 else p[t] = 0;
            s.t. r{t in T}: abs(p[t] - q[t]) >= 4 + on[t] * q[t];
            %s
            """;

    private static List<String> linesOf(int member, String members, String more) {
        String file = Models.file(Models.matrix(PLANT.formatted(members, more)), Format.MPS);
        return file.lines()
                .filter(line -> line.contains("(" + member + ")") || line.contains("(" + member + ","))
                .filter(line -> !line.contains("z."))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "s.t. again{t in T}: abs(p[t] - q[t]) <= 70;", "s.t. back{t in T}: p[t] = 0 or q[t] >= 1;"})
    void aMemberGetsTheRowsThatItWouldGetAlone(String more) {
        List<String> alone = linesOf(4321, "{4321}", more);

        assertTrue(alone.size() > 20, alone.toString());
        assertEquals(alone, linesOf(4321, "1..5000", more));
    }

    @Test
    void theOptimumIsTheSumOfThoseOfTheMembers() {
        // With v = 0 nothing is paid but the 5 that keeps x from 5; with v = 1, x = 5 costs 1 + t mod 7.
        String model = """
                set T := 1..4500; var v{T} binary; var x{T} >= 0, <= 9;
                minimize z: sum{t in T} (abs(x[t] - 5) + (1 + t mod 7) * v[t]);
                s.t. c{t in T}: v[t] = 0 ==> x[t] <= 0;
                """;
        int best =
                IntStream.rangeClosed(1, 4500).map(t -> Math.min(5, 1 + t % 7)).sum();

        Cli.ok("solve", Tools.write(folder, "m.mod", model), "--json").gives("optimal", best);
    }

    @Test
    void binariesForTheValuesOfOneVariableAreSharedByAllPortions() {
        Matrix matrix = Models.matrix("""
                var k integer >= 1, <= 3; var x{1..6000} >= 0, <= 9;
                s.t. c{t in 1..6000}: k = 1 + t mod 3 and x[t] >= 1 or x[t] >= 8;
                """);

        assertEquals(1 + 3 + 6000, matrix.integerColumns().length);
    }

    @Test
    void eachFamilyReportsItsFirstFailure() {
        String error = Models.error("""
                var b{1..9000} binary; var x{t in 1..9000} >= 0, <= if t mod 4000 > 0 then 9 else Infinity;
                s.t. c{t in 1..9000}: b[t] = 1 ==> x[t] <= 1;
                """);

        Texts.assertHolds(error, "x[4000]");
        assertFalse(error.contains("x[8000]"), error);
    }

    @TempDir
    Path folder;
}
