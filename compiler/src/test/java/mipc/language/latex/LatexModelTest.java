package mipc.language.latex;

import mipc.base.source.Source;
import mipc.language.check.ModelChecker;
import mipc.testing.Models;
import mipc.testing.Texts;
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
                ModelChecker.parse(Source.of("m.mod", "param p; var x{1..p}; minimize z: " + expression + ";")));
        Texts.assertHolds(document, "\\min\\; " + latex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c: b = 1 ==> x <= 2 else x >= 3;             | b = 1 \\;\\Rightarrow\\; x \\le 2 \\;\\text{ else }\\; x \\ge 3
            c: b = 1 <==> x <= 2 or x >= 3;              | b = 1 \\;\\Leftrightarrow\\; x \\le 2 \\lor x \\ge 3
            minimize z: <<1; 2, 3>> x;                   | \\langle\\!\\langle 1;\\allowbreak\\; 2,\\allowbreak\\, 3\\rangle\\!\\rangle \\,x
            var s in {0} union interval[2, 5);           | s \\in \\{0\\} \\cup [2,\\allowbreak\\, 5)
                        set N{1..2}; set U = union{i in 1..2} N[i];  | U = \\bigcup_{\\substack{i \\in \\{1, \\dots, 2\\}}} N_{i}
            c{if 2 > 1}: x <= 1;                         | x \\le 1\\qquad\\text{if } 2 > 1
            set S circular;                              | S\\text{ circular}
            node n{i in 1..2}; arc f{i in 1..2} to n[i]; | \\sum_{\\substack{{i}' \\in \\{1, \\dots, 2\\} \\\\ {i}' = i}} f_{{i}'} = 0
            """)
    void theFormsOfAmplAreTypeset(String statement, String latex) {
        String document = LatexModel.document(Models.parse("var b binary; var x; " + statement));
        Texts.assertHolds(document, latex);
    }
}
