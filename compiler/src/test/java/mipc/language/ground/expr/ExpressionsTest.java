package mipc.language.ground.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import mipc.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    /** The values are those that glpsol prints. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -7 mod 3                                     | 2
            -7 div 2                                     | -3
            round(-2.5) & '/' & (3 less 5)               | -2/0
            substr('routing', 2, 3)                      | out
            card(1..5 symdiff 4..9)                      | 7
            card(setof{i in 1..9} i mod 4)               | 4
            if (2,3) in {i in 1..3, j in 1..3: i < j} then 'in' else 'out' | in
            if forall{i in 1..0} i > 5 then 1            | 1
            time2str(str2time('2011-03-01', '%Y-%m-%d') - 1, '%a %F') | Mon 2011-02-28
            """)
    void anExpressionHasMathProgsValue(String expression, String value) {
        assertEquals(value, Models.printed("printf '%s', (" + expression + ");"));
    }
}
