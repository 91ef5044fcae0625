package mipc.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Objective: 10.      | Objective: 10 | true
                    Objective: 100      | Objective: 10 | false
                    Objective: 10.5     | Objective: 10 | false
                    Objective: 10e+20   | Objective: 10 | false
                    100 rows, 10 rows   | 10 rows       | true
                    110 rows            | 10 rows       | false
                    1,010 or 0.010 rows | 010 rows      | false
                    is -7               | 7             | false
                    it is infeasible    | feasible      | false
                    optimality          | optimal       | false
                    anything            | ''            | false
                    """)
    void onlyWholeNumbersAndWordsAreFound(String text, String part, boolean found) {
        assertEquals(found, Texts.holds(text, part));
    }
}
