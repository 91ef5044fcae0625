package mipc.language.ground.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.language.ground.context.Planning;
import mipc.testing.Models;
import mipc.testing.PlannedRun;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each spelling would take at least 90,000 steps as plain loops. */
class NeedFinderTest {
    private static final int N = 300;

    private static final String DECLARATIONS = """
            set N; set E within N cross N; set T dimen 3; set D{N}; param zone{N}; param name{N} symbolic;
            param a{N,N} default 0; param b{N,N,1..2} default 0; param far{N,N} default 1e9; param c{(i,j) in E} := i + j;
            param edge{i in N, j in N} := if (i,j) in E then 1 else if (j,i) in E then -1;
            param px{i in N} := i / 7; var x{N}; var y{N,N}; var s{E} sparse;
            """;

    private static String model(String statement) {
        return DECLARATIONS + statement + "\ndata; set N :=" + each(i -> " " + (1 + i * 7 % N))
                + "; set E :=" + each(i -> " " + i + " " + next(i) + " " + i + " " + next(next(i)))
                + "; set T :=" + each(i -> " " + i + " " + next(i) + " " + (1 + i % 2))
                + ";" + each(i -> " set D[" + i + "] := " + next(i) + ";")
                + " param zone :=" + each(i -> " " + i + " " + next(i))
                + "; param name :=" + each(i -> " " + i + " n" + (1000 + i))
                + "; param a :=" + each(i -> " " + i + " " + next(i) + " 0.5")
                + "; param b :=" + each(i -> " " + next(i) + " " + i + " 2 3")
                + "; param far :=" + each(i -> " " + i + " " + next(i) + " 4") + ";";
    }

    private static int next(int member) {
        return 1 + (member + 16) % N;
    }

    private static String each(IntFunction<String> record) {
        return IntStream.rangeClosed(1, N).mapToObj(record).collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum{j in N: (i,j) in E} x[j]",
                "sum{j in N: j <> i and px[j] >= 0 and (j,i) in E and c[j,i] > 0} x[j]",
                "sum{j in N: sqrt((px[i] - px[j])^2) < 9 and (i,j) in E} x[j]",
                "sum{j in N: (i,j) in E or (j,i) in E} x[j]",
                "sum{j in N: not ((i,j) not in E)} x[j]",
                "sum{j in N diff {i}: (i,j) in E} x[j]",
                "sum{j in N inter D[i]} x[j]",
                "sum{j in N} (if (i,j) in E then c[i,j] * x[j] else 0)",
                "sum{j in N} (if (i,j) in E then 1 else 0) * y[i,j]",
                "sum{j in N, k in 1..2: (i,j,k) in T} x[j]",
                "sum{j in N, (j,i,k) in T} x[j]",
                "sum{j in N: exists{k in 1..2} (j,i,k) in T} x[j]",
                "sum{(j,k) in E: zone[k] = i} y[j,k]",
                "sum{(j,k) in N cross N: (j,k) in E and k = i} y[j,k]",
                "sum{(j,k) in E} (if j = i then y[j,k] else if k = i then -y[j,k])",
                "sum{j in N: i = zone[j]} x[j]",
                "sum{j in N: zone[j] = zone[i]} x[j]",
                "sum{j in N: j + 1 = i} x[j]",
                "sum{j in N: zone[j] in D[i]} x[j]",
                "sum{j in N: zone[j] in {i, i + 1}} x[j]",
                "sum{j in N, k in N: zone[j] = k and k = i} x[j]",
                "sum{j in N: {i} within D[j]} x[j]",
                "sum{j in N: card(D[j] inter {i}) > 0} x[j]",
                "sum{j in N: exists{k in D[j]} k = i} x[j]",
                "sum{j in N: exists{(k,m) in E} (k = i and j = m)} x[j]",
                "sum{j in N} (a[i,j]^2 + ceil(a[j,i]) + sqrt(a[i,j]) + min(a[j,i], 1)) * x[j]",
                "(max{j in N} a[i,j]) * x[i]",
                "sum{j in N: i - j = 1} x[j]",
                "sum{j in N: (zone[j], i) in E} x[j]",
                "sum{j in N: i in D[j]} x[j]",
                "sum{j in N: j in D[i]} x[j]",
                "sum{j in N, k in D[j]: k = i} x[j]",
                "sum{j in N: j <= i and j > i - 3} x[j]",
                "sum{j in 1..i: i - j < 3} x[j]",
                "sum{j in N: (i - j) mod 300 < 3} x[j]",
                "sum{j in N: j in i - 1 .. i + 1} x[j]",
                "sum{j in N: i in j .. j + 2} x[j]",
                "sum{j in N: abs(px[i] - px[j]) <= 0.3} x[j]",
                "sum{j in N: name[j] <= name[i] and name[i] <= name[j]} x[j]",
                "sum{j in N} a[i,j] * x[j]",
                "sum{j in N} x[j] * px[j] * a[j,i] / (1 + j)",
                "sum{j in N} (a[i,j] - a[j,i]) * x[j]",
                "sum{j in N} a[i,j] * x[j] - sum{j in N} a[j,i] * x[j]",
                "sum{j in N} sum{k in 1..2} b[i,j,k] * x[j]",
                "sum{j in N} a[i,zone[j]] * x[j]",
                "sum{j in N} edge[i,j] * y[i,j]",
                "sum{j in N: a[i,j]} x[j]",
                "sum{j in N: 0 < a[i,j]} x[j]",
                "sum{j in N: far[i,j] < 100} x[j]",
                "sum{j in N: sum{k in 1..2} b[i,j,k] > 0} x[j]",
                "sum{j in N: j mod 100 = 0 and j * j > 5} x[j]",
                "sum{j in N} c[i,j] * s[i,j]",
                "(sum{j in N} a[i,j] * px[j]) * x[i]",
                "card(setof{j in N: (j,i) in E} zone[j]) * x[i]",
                "(if exists{j in N} a[j,i] > 1 then 2 else 1) * x[i]",
                "(if forall{j in N} ((i,j) not in E or j > 0) then 2 else 1) * x[i]",
                "(max{j in N: (i,j) in E} j) * x[i]"
            })
    void theStepsOfARowFollowTheData(String form) {
        assertFewSteps("r{i in N}: " + form + " >= 1;");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set F := {i in N, j in N: (j,i) in E}; display F;",
                "var z{i in N, j in N: a[i,j] > 0}; r{(i,j) in E: a[i,j] > 0}: z[i,j] >= 1;",
                "r{i in N, j in N: zone[j] = i}: y[i,j] >= 1;",
                "param depth{i in N} := if i < 40 then 0 else 1 + max{j in N: (j,i) in E} depth[j]; printf{i in N} '%d', depth[i];",
                "check{i in N, j in N}: a[i,j] = 0 or (i,j) in E;",
                "for{i in N} printf{j in N: i in D[j]} '%d', j;"
            })
    void theStepsOfAStatementFollowTheData(String statement) {
        assertFewSteps(statement);
    }

    private static void assertFewSteps(String statement) {
        PlannedRun planned = PlannedRun.of(model(statement), Planning.INDEXED);
        assertFalse(planned.failed(), planned.result());
        assertTrue(planned.steps() < 60 * N, planned.steps() + " steps");
        assertEquals(PlannedRun.of(model(statement), Planning.PLAIN).result(), planned.result());
    }

    /** Only the last row fails, by when an index would long have been made. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum{j in N} a[i,j] * x[j + (if i = 300 then 1)]                | x[301] is outside
            sum{j in N} a[i + 1,j] * x[j]                                  | a[301,8] is outside
            sum{j in N} a[i,j] * x[j] / (i + j - 600)                      | division by zero
            sum{j in N: 1 / (i + j - 600) < 0 and (i,j) in E} x[j]         | division by zero
            (sum{j in N: j > 20} a[i,j] * x[j]) / (i - 300)                | division by zero
            """)
    void aSkippedTupleHidesNoError(String form, String error) {
        String message = Models.error(model("r{i in 1..300}: " + form + " >= 1;"));
        Texts.assertHolds(message, error);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum{j in N} a[i,j] * u[i,j] * x[j]",
                "sum{j in N: (j,i) in F} Uniform(0, 1) * y[i,j]",
                "sum{j in N, k in 1..2: (i,j,k) in T and u[i,j] > 0} u[i,j] * x[j]",
                "Uniform(0, 1) * sum{j in N: i mod 2 = 0} a[i,j] * (j mod 3) * x[j]",
                "u[i,i] * sum{j in N: i mod 2 = 0} a[i,j] * x[j]",
                "sum{j in N} a[i,j] * x[j] + Uniform(0, 1) * x[i]",
                "(max{j in N} (if (i,j) in E then Uniform(-2, -1))) * x[i]"
            })
    void randomNumbersAreDrawnAsIfNothingWereSkipped(String form) {
        String text =
                model("param u{N,N} := Uniform(0, 1); set F := {i in N, j in 1..9: Uniform(0, 1) < 0.1}; r{i in N}: "
                        + form + " >= 1; printf '%.9f', Uniform(0, 1);");
        assertEquals(
                PlannedRun.of(text, Planning.FILTERED).result(),
                PlannedRun.of(text, Planning.INDEXED).result());
    }

    /** Every way of planning shares this code, so the reference is the first number that is drawn. */
    @Test
    void theFactorOfASumWithoutTermsDrawsNothing() {
        assertEquals(
                Models.printed("printf '%.9f', Uniform(0, 1);"),
                Models.printed("var x; r: x + Uniform(0, 1) * sum{j in 1..0} x >= 0; printf '%.9f', Uniform(0, 1);"));
    }
}
