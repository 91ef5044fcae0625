package mipc.latex;

import static org.junit.jupiter.api.Assertions.assertTrue;

import mipc.ir.Model;
import mipc.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexModelTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (p + 1) * x[1]         | \\bigl(p + 1\\bigr)\\, x_{1}
            x[1] / (p + 1)         | \\frac{x_{1}}{p + 1}
            sum{i in 1..p} x[i]    | \\sum_{\\substack{i \\in \\{1, \\dots, p\\}}} x_{i}
            """)
    void bracketsStandOnlyWhereAReaderNeedsThem(String expression, String latex) {
        String document = LatexModel.document(
                Model.parse(Source.of("m.mod", "param p; var x{1..p}; minimize z: " + expression + ";")));
        assertTrue(document.contains("\\min\\; " + latex), document);
    }
}
