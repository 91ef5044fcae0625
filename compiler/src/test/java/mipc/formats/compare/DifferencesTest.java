package mipc.formats.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import mipc.formats.emit.Format;
import mipc.matrix.Matrix;
import mipc.testing.Cli;
import mipc.testing.Loaded;
import mipc.testing.Models;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
    private static final String BASE =
            "Maximize| z: 3 x(1) + 2 x(2) + 1|Subject To| c(1): x(1) + x(2) <= 4| c(2): x(1) >= 1|Bounds| x(1) <= 3|End";

    private static String listed(Matrix first, Matrix second) {
        MatrixDiff diff = MatrixDiff.of(first, second);
        assertEquals(diff.differs(), !diff.changes().isEmpty(), diff.toString());
        return diff.entries().groups().stream()
                .flatMap(group -> group.first().stream()
                        .map(each -> String.join(
                                " ",
                                group.family(),
                                group.kind().spelling(),
                                each.row(),
                                each.column(),
                                each.from(),
                                "->",
                                each.to())))
                .collect(Collectors.joining("; "))
                .replaceAll(" +", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x(2) <=   @ 1.000000000001 x(2) <=  @ c coefficient c(1) x(2) 1 -> 1.000000000001
            >= 1      @ + x(2) >= 1             @ c coefficient c(2) x(2) 0 -> 1
            <= 4      @ = 4                     @ c bounds c(1) at most 4 -> exactly 4
            <= 3      @ free                    @ x bounds x(1) 0 to 3 -> free
            End       @ Generals| x(2)|End      @ x integrality x(2) continuous -> integer
            c(2):     @ c(3):                   @ c row c(2) present -> absent; c row c(3) absent -> present
            + 1|      @ + 1 + y|                @ y column y absent -> present; z objective y 0 -> 1
            + 1|      @ + 2|                    @ z objective constant 1 -> constant 2
            3 x(1)    @ 4 x(1)                  @ z objective x(1) 3 -> 4
            Maximize  @ Minimize                @ z objective maximise -> minimise
            z:        @ other:                  @ ''
            x(2)      @ x[2]                    @ ''
            x(2)      @ x_2                     @ ''
            3 x(1)    @ 3.000000000000001 x(1)  @ ''
            """)
    void eachKindOfChangeIsListedAndNoOther(String before, String after, String expected) {
        assertEquals(
                expected,
                listed(
                        Loaded.of(BASE).matrix(),
                        Loaded.of(BASE.replace(before, after)).matrix()));
    }

    @Test
    void orderAndTheNegationOfTheSenseAreNoDifference() {
        assertEquals(
                "",
                listed(
                        Loaded.of(BASE).matrix(),
                        Loaded.of(
                                        "Minimize| - 2 x(2) - 3 x(1) - one|st| c(2): x(1) >= 1| c(1): x(2) + x(1) <= 4|Bounds| x(1) <= 3| one = 1|End")
                                .matrix()));
    }

    @Test
    void longNamesThatAreCutAlikeStillDiffer() {
        String model =
                "var x{{'" + "a".repeat(100) + "%s'}} >= 0; minimize z: sum{i in {'" + "a".repeat(100) + "%<s'}} x[i];";
        Matrix one = Models.matrix(model.formatted("b"));
        assertTrue(MatrixDiff.of(one, Models.matrix(model.formatted("c"))).differs());
        assertEquals("", listed(one, Loaded.of(Models.file(one, Format.LP)).matrix()));
    }

    @Test
    void aRowOfUpperSidesWithOtherTermsIsARowOfItsOwn() {
        Matrix ranged = Models.matrix("var x; var y; c: 1 <= x + y <= 2;");
        String lp = Models.file(ranged, Format.LP);
        assertEquals("", listed(ranged, Loaded.of(lp).matrix()));
        assertEquals(
                "c bounds c 1 to 2 -> at least 1; c.ub row c.ub absent -> present",
                listed(
                        ranged,
                        Loaded.of(lp.replace("c.ub: + 1 x", "c.ub: + 2 x")).matrix()));
    }

    @Test
    void theCommandCountsAllAndShowsTheFirstFew(@TempDir Path folder) {
        Path model = Tools.write(folder, "m.mod", "param a default 1; var x{1..9}; c{i in 1..9}: a * x[i] <= 1;");
        Path file = folder.resolve("m.lp.gz");
        Cli.ok("compile", model, "-o", file);
        assertEquals(true, Cli.ok("diff", model, file, "--exit-code", "--json").field("same"));
        assertEquals(false, Cli.ok("diff", model, file, "-p", "a=2", "--json").field("same"));
        Cli listed = Cli.run("diff", model, file, "-p", "a=2", "--entries", "--exit-code", "--csv")
                .exits(1);
        assertEquals(6, listed.out().lines().count());
        listed.says("c,coefficient,9,c[5],x[5],2,1");
    }

    @Test
    void whatIsTooLargeToBuildIsTheSameOnlyByItsWholeText(@TempDir Path folder) {
        String text = "param a := 1; var x; c{i in 1..1e6, j in 1..1e6}: a * x <= i + j;";
        Path one = Tools.write(folder, "one.mod", text);
        assertEquals(true, Cli.ok("diff", one, one, "--json").field("same"));
        Path other = Tools.write(folder, "other.mod", text.replace(":= 1", ":= 2"));
        assertEquals(
                Double.NaN,
                Cli.run("diff", one, other, "--json", "--exit-code").exits(1).number("same"));
    }
}
