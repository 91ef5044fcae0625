package mipc.matrix.ranges;

import java.nio.file.Path;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExclusionTest {
    private static final String TASKS = """
            var s{1..2} >= 0, <= 1e6; var f{1..2} >= 0, <= 1e6; minimize z: s[1] + s[2];
            s.t. lasts{i in 1..2}: %s;
            s.t. c: %s;
            """;

    @TempDir
    Path folder;

    private Cli solve(String model, Object... more) {
        return Cli.run(Stream.concat(Stream.of("solve", Tools.write(folder, "m.mod", model), "--json"), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f[i] = s[i] + i + 1  | (f[1] <= s[2] or f[2] <= s[1]) and not (f[1] <= s[2] and f[2] <= s[1])
            f[i] >= s[i] + i + 1 | f[1] <= s[2] <==> not (f[2] <= s[1])
            """)
    void comparisonsThatExcludeEachOtherNeedNoStrictOne(String rows, String condition) {
        solve(TASKS.formatted(rows, condition)).gives("optimal", 2);
    }

    @Test
    void comparisonsThatCanHoldTogetherStillDo() {
        solve(TASKS.formatted("f[i] = s[i]", "not (f[1] <= s[2] and f[2] <= s[1])"))
                .exits(2)
                .says("--strict-tolerance");
    }

    @Test
    void aStatedToleranceSeparatesTheSides() {
        String model = "var b binary; var p >= 0, <= 5; minimize z: p - b; s.t. c: b = 1 <==> p > 0;";
        solve(model, "--strict-tolerance", 0.25).gives("optimal", -0.75);
        solve(model, "--strict-tolerance", 1e-9).exits(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count(a = 1, b = 1, c = 1) <= 2   | 7
            atmost 2 (a = 1, b = 1, c = 1)    | 7
            exactly k (a = 1, b = 1, c = 1)   | 4
            atleast 2 ({i in 1..2} a = 0, b = 0) | 6
            """)
    void aListOfConditionsIsCounted(String condition, double optimum) {
        solve("param k := 1; var a binary; var b binary; var c binary; maximize z: 3*a + 2*b + 4*c; s.t. r: "
                        + condition + ";")
                .gives("optimal", optimum);
    }
}
