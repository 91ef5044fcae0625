package mipc.language.ground.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.testing.Models;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTraceTest {
    private static final String MODEL = """
            param p; param q{i in 1..3} default 2;
            param run{i in 1..3} := (if i > 1 then run[i-1]) * p + q[i];
            var x{1..3};
            r: %s;
            data; param p := %s; param q := 3 7;
            """;

    private static Compilation compiled(String text) {
        return Models.compile(text, printed -> {}, Monitor.SILENT);
    }

    private static double[] point(Matrix matrix) {
        return IntStream.range(0, matrix.columnCount())
                .mapToDouble(column -> 1 + matrix.columns().subscripts(column)[0])
                .toArray();
    }

    private static Map<String, DatumUse> uses(String row, double multiplier) {
        Compilation compilation = compiled(MODEL.formatted(row, 3.5));
        Matrix matrix = compilation.matrix();
        DataTrace trace =
                new DataTrace(compilation.grounding().declarations(), new ColumnValues(matrix, point(matrix)));
        trace.addRow("r", new int[0], multiplier);
        return trace.finish(Deadline.never()).stream()
                .collect(Collectors.toMap(use -> use.label(matrix.members()), use -> use));
    }

    /** By how much the lower side is missed, as the compiler itself builds the row. */
    private static double miss(String row, double p) {
        Matrix matrix = Models.matrix(MODEL.formatted(row, p));
        return matrix.rows().lower(0) - matrix.activity(0, point(matrix));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x[1] >= p",
                "x[1] + p >= 3 * p - q[3]",
                "-(2 * p - x[1]) >= -p",
                "sum{i in 1..3} p * q[i] * x[i] >= p * p",
                "p * (x[1] + x[2] / p + 4) >= 1 / p",
                "p / 2 <= x[1] + x[2] <= 40 * p",
                "90 * p >= x[1] - p >= p ^ 2",
                "x[1] >= run[3]",
                "x[1] >= max(p, 1) + min(p, 1) + (p less 2) + abs(-p) + sqrt(p) + exp(p) + log(p) + 2 ^ p",
                "x[1] >= max{i in 1..3} p * q[i]",
                "(if q[1] > 5 then p * x[1] else p * p * x[2]) >= 0"
            })
    void aRateIsTheSlopeThatCompilingTwiceShows(String row) {
        double slope = (miss(row, 3.5 + 1e-6) - miss(row, 3.5 - 1e-6)) / 2e-6;
        assertEquals(slope, uses(row, 1).get("p").rate(), 1e-5 * Math.abs(slope));
    }

    @Test
    void eachMemberHasItsOriginAndItsEffect() {
        Map<String, DatumUse> uses = uses("sum{i in 1..p: q[i] < 5} q[1] * x[i] >= run[1] + q[2]", 1);
        assertEquals(Set.of("p", "q[1]", "q[2]", "q[3]", "run[1]"), uses.keySet());
        assertEquals("m.mod:5 condition", described(uses.get("q[3]")));
        assertEquals("default, m.mod:1 limit", described(uses.get("q[2]")));
        assertEquals("computed, m.mod:2 limit", described(uses.get("run[1]")));
        assertTrue(uses.get("p").endsRange());
    }

    private static String described(DatumUse use) {
        return use.origin().describe() + " " + use.effect().spelling();
    }

    @Test
    void boundsThatCrossNameTheirData() {
        String error = Models.error(
                "param lo{1..2}; param hi default 4;\nvar x{i in 1..2} >= lo[i], <= hi; r: x[1] + x[2] >= 0;\ndata; param lo := 1 0 2 9;");
        Texts.assertHolds(error, "lo[2] = 9  (m.mod:3)");
        Texts.assertHolds(error, "hi = 4  (default, m.mod:1)");
    }

    @Test
    void anObjectiveIsSplitIntoTheTermsThatItAdds() {
        Compilation compilation = compiled(
                "var x{1..2} >= -9, <= 9; minimize z: sum{i in 1..2} (i * x[i] - 10 * (x[i] + 1)) - abs(x[1] - 5) + 7;");
        Matrix matrix = compilation.matrix();
        double[] values = Arrays.copyOf(new double[] {2, 3}, matrix.columnCount());
        assertEquals(
                List.of(
                        "sum{i in 1..2} i * x[i] 8.0",
                        "-sum{i in 1..2} 10 * (x[i] + 1) -70.0",
                        "-abs(x[1] - 5) -3.0",
                        "7 7.0"),
                ObjectiveTerms.of(compilation.grounding().declarations(), matrix, values, 0).stream()
                        .map(term -> term.text() + " " + term.value())
                        .toList());
    }
}
