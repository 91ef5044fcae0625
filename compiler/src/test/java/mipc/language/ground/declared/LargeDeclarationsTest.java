package mipc.language.ground.declared;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.testing.Models;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only models above some size meet: split sums, boxed domains, and values that move from a table to an array. */
class LargeDeclarationsTest {
    @Test
    void aSplitSumKeepsItsOrderItsMergesAndItsFirstError() {
        String model = "var x{0..70000}; r{k in 1..2}: x[7] + sum{j in 70000..1 by -1} (j mod 3) / k * x[j + %d] >= 1;";
        RowBlock row = Models.matrix(model.formatted(0)).rows().blocks().get(1);
        int[] members = IntStream.concat(
                        IntStream.of(7),
                        IntStream.range(0, 70_000).map(k -> 70_000 - k).filter(j -> j % 3 != 0 && j != 7))
                .toArray();
        assertArrayEquals(Arrays.stream(members).map(j -> j - 1 - j / 3).toArray(), row.columns());
        assertArrayEquals(
                Arrays.stream(members)
                        .mapToDouble(j -> j % 3 / 2.0 + (j == 7 ? 1 : 0))
                        .toArray(),
                IntStream.range(0, members.length)
                        .mapToDouble(row.values()::get)
                        .toArray());
        Texts.assertHolds(Models.error(model.formatted(-50_000)), "x[-1] is outside");
    }

    /** Each sum has more terms than tuples, as many, fewer, or so few that its pieces wait for the end. */
    @ParameterizedTest
    @CsvSource({
        "'(x[2 * j - 1] + x[2 * j])', 140000",
        "x[j], 70000",
        "'(if j <= 30000 then x[j])', 30000",
        "'(if j <= 900 then x[j])', 900"
    })
    void aSplitSumIsWholeHoweverDenseItIs(String term, int count) {
        RowBlock row = Models.matrix("var x{0..140001}; r: x[0] + sum{j in 1..70000} " + term + " + x[140001] >= 1;")
                .rows()
                .blocks()
                .get(0);
        assertArrayEquals(IntStream.range(0, count + 2).toArray(), row.columns());
    }

    @Test
    void constantsAreAddedInTheOrderOfALongSum() {
        double expected = 0;
        for (int j = 1; j <= 70_000; j++) {
            expected += 1.0 / j;
        }
        assertEquals(
                -expected,
                Models.matrix("var x{1..70000}; r: sum{j in 1..70000} (x[j] + 1 / j) >= 0;")
                        .rows()
                        .lower(0));
    }

    /** The first domain ascends and so is marked in a box. The second does not, and is listed. */
    @ParameterizedTest
    @CsvSource({"1..400, 'x[1,2]', 'x[400,399]'", "400..1 by -1, 'x[400,1]', 'x[1,400]'"})
    void aDomainWithGapsHasItsMembersInOrderAndNoOthers(String first, String firstColumn, String lastColumn) {
        String declared =
                "var x{i in " + first + ", j in 1..400: i <> j} %s; r{i in 1..400}: sum{j in 1..400} x[i,j] >= 1;";
        Matrix matrix = Models.matrix(declared.formatted("sparse"));
        assertEquals(
                List.of(400 * 399, firstColumn, lastColumn),
                List.of(
                        matrix.columns().size(),
                        matrix.columns().label(0),
                        matrix.columns().label(400 * 399 - 1)));
        assertEquals(
                "x[200,201]",
                matrix.columns()
                        .label(matrix.rows()
                                .block(199)
                                .columns()[
                                matrix.rows().block(199).starts()[matrix.rows().offset(199)] + 199]));
        Texts.assertHolds(Models.error(declared.formatted("")), "x[1,1] is outside");
    }

    @Test
    void valuesSurviveTheMoveToAnArray() {
        assertEquals("90007 90007 7 4060000", Models.printed("""
                param p{1..300, 1..300} default 1; param q{i in 1..200, j in 1..200} := Uniform(0, 1) + i;
                param first := q[1,1];
                printf '%d %d %d %d', sum{i in 1..300, j in 1..300} p[i,j], sum{i in 1..300, j in 1..300} p[j,i], p[9,8],
                  sum{i in 1..200, j in 1..200} ceil(q[i,j]) + q[1,1] - first;
                data; param p := 9 8 7  300 300 2;"""));
    }
}
