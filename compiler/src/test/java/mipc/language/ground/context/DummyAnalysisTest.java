package mipc.language.ground.context;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import mipc.base.source.Source;
import mipc.language.check.ModelChecker;
import mipc.language.ground.context.DummyAnalysis.DummyUsage;
import mipc.language.ir.Dummy;
import mipc.language.ir.Statement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DummyAnalysisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i + 1                      | i   | false
            sum{k in 1..j} k           | j   | false
            card({k in 1..9: k > i}) * j | i j | false
            Uniform(0, 1)              | ''  | true
            """)
    void anExpressionDependsOnItsFreeDummiesAlone(String text, String free, boolean isVolatile) {
        Statement.Datum datum = ModelChecker.parse(Source.of("m.mod", "param p{i in 1..2, j in 1..2} := " + text + ";"))
                .datum("p");
        DummyUsage usage = new DummyAnalysis().of(datum.formula());
        assertEquals(
                free,
                datum.domain().dummies().stream()
                        .filter(usage::mentions)
                        .map(Dummy::name)
                        .collect(Collectors.joining(" ")));
        assertEquals(isVolatile, usage.isVolatile());
    }
}
