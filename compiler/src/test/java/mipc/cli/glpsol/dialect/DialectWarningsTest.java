package mipc.cli.glpsol.dialect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectWarningsTest {
    @TempDir
    Path folder;

    private List<String> warnings(String flag, String model) {
        Path file = folder.resolve("f");
        return Cli.ok("glpsol", "--check", "-m", Tools.write(folder, "m.mod", model), flag, file)
                .err()
                .lines()
                .filter(line -> line.contains(": warning: "))
                .map(line -> line.substring(line.indexOf(": warning: ") + 11).replace(file.toString(), "f"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            --wfreemps @ var x <= 1; maximize z: x;                             @ f does not say that the model maximises
            --wmps     @ var x <= 1; maximize z: x;                             @ f does not say that the model maximises
            --wfreemps @ var x; minimize z: x + 2;                              @ f lacks the objective's constant 2
            --wlp      @ var x; minimize z: x + 2;                              @ f lacks the objective's constant 2
            --wfreemps @ var x; c: -Infinity <= x <= Infinity; minimize z: -x;  @ f has the free row c before the objective
            --wlp      @ c: 0 <= 1;                                             @ f holds nothing
            --wfreemps @ var x{{'a b c', 'a_b c'}}; c: x['a b c'] = x['a_b c']; @ f has two columns with the name x['a_b_c']
            --wlp      @ var x; c{s in {'1-', '1~'}}: x >= 1;                   @ f has two rows with the name c('1~')
            --wglp     @ var x; c{v in {0.1 + 0.2, 0.3}}: x >= 1;               @ f has two rows with the name c[0.3]
            --wlp      @ var x_2; var y{{'+'}}; c: x_2 = y['+'];                @ f has two columns with the name x_2
            --wmps     @ var x; R0000002: x >= 1; a_long_name: x <= 2;          @ f has two rows with the name R0000002
            --wfreemps @ var x; R0000000: x >= 1;                               @ f has two rows with the name R0000000
            --wlp      @ var inflow{{'A'}}; c: inflow['A'] >= 1;                @ f has the name inflow(A), which HiGHS takes for a number
            --wlp      @ var inflow{{'é', 'A'}}; c: inflow['é'] = inflow['A'];  @ f has the name inflow(A), which HiGHS takes for a number
            --wlp      @ var x; Bounds: x >= 1;                                 @ f has the name Bounds, which HiGHS and CBC take for a keyword
            --wlp      @ var x{{1, 'a/b'}}; c: x[1] = x['a/b'];                 @ f has the name x('a/b'), which makes CBC rename all columns
            --wfreemps @ var name; c: name >= 1;                                @ f has the name name, which HiGHS takes for a section
            --wfreemps @ var x; RHS1: x >= 1;                                   @ f has the name RHS1, which HiGHS confuses
            --wlp      @ var x <= 1e30; c: x >= 1;                              @ f gives x the bounds -inf and 1e+30, and HiGHS
            --wfreemps @ var x; c: -1e19 <= x <= 5;                             @ f gives c the bounds -1e+19 and 5, as a side and a width
            --wfreemps @ var x; c: 3 <= x <= 2;                                 @ f gives c the bounds 3 and 2, which solvers read the other way round
            --wfreemps @ var x >= 0, <= -2; c: x <= 2;                          @ f gives x the bounds 0 and -2, which nothing satisfies
            --wlp      @ var x integer >= 0.5; c: x <= 2;                       @ f gives x the bounds 0.5 and +inf, and GLPK solves no
            """)
    void eachTrapOfTheDialectGetsOneWarning(String flag, String model, String start) {
        List<String> warnings = warnings(flag, model);
        assertTrue(warnings.size() == 1 && warnings.get(0).startsWith(start), warnings.toString());
    }

    @Test
    void aNameThatIsTooLongForCbcIsNamed() {
        String model = "var x; c{s in {'" + "m".repeat(80) + "'}, t in {s}}: x >= 1;";
        assertTrue(warnings("--wlp", model).get(0).endsWith("CBC renames all rows"));
        assertTrue(warnings("--wfreemps", model).get(0).endsWith("CBC reads another model or crashes"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--wlp", "--wmps", "--wfreemps", "--wglp"})
    void anOrdinaryModelGetsNone(String flag) {
        assertEquals(List.of(), warnings(flag, """
                set D := {'2020-01', '2020-02', 'New York'}; var x{D} integer >= 0; var information_free; var x_1 >= 0;
                minimize cost: sum{d in D} x[d]; rows{d in D}: 1 <= x[d] + x_1 <= 2; minimize inflow: x_1;
                """));
    }
}
