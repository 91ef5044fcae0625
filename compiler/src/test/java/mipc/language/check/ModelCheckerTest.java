package mipc.language.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.language.ir.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCheckerTest {
    private static Model parse(String text) {
        return ModelChecker.parse(Source.of("m.mod", "set E dimen 2; param p{E}; var x{E};" + text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r{(i,j) in E}: x[i,j] * x[j,i] >= 0; | NOT_LINEAR
            r{(i,j) in E}: x[i] >= 0;            | SUBSCRIPT_COUNT
            r{(i,j) in E: x[i,j] > 0}: 1 >= 0;   | VARIABLE_NOT_ALLOWED
            r{(i,j) in E}: x[i,k] >= 0;          | UNDECLARED
            set F := E union 1..2;               | SET_DIMENSION
            param x;                             | DECLARED_TWICE
            """)
    void aFaultIsFoundWithoutAnyData(String text, Problem problem) {
        Failure failure = assertThrows(Failure.class, () -> parse(text));
        assertTrue(failure.is(problem), failure.getMessage());
    }

    @Test
    void aDummyThatIsInUseSelectsAndAddsNoSubscript() {
        assertEquals(3, parse("var y{(i,j) in E, (j,k) in E};").names().get("y").arity());
    }
}
