package mipc.formats.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFormulasTest {
    /** Three columns of at most 4 each, which are worth 3, 1 and 2, and a binary that costs 5. The plain optimum is -24. */
    private static final String MPS =
            "NAME t|ROWS| N z| L c|COLUMNS|%s x z -3 c 1| y z -1| w z -2 c 1|%s M 'MARKER' 'INTORG'| b z 5| M 'MARKER' 'INTEND'"
                    + "|RHS| R c %s|BOUNDS| UP B x 4| UP B y 4| UP B w 4|%s|ENDATA|";

    private static final String LP =
            "Minimize| z: -3 x - y - 2 w + 5 b|Subject To| %s|Bounds| x <= 4| y <= 4| %s w <= 4|Binaries| b|%s|End|";

    @TempDir
    Path folder;

    private void assertOptimum(double optimum, String text) {
        Path file = Tools.write(folder, "f.txt", text.replace('|', '\n'));
        assertEquals(optimum, Cli.ok("solve", file, "--json").number("objective"), 1e-6);
        Path plain = folder.resolve("plain.lp");
        Cli.ok("compile", file, "-o", plain);
        assertEquals(optimum, Cli.ok("solve", plain, "--json").number("objective"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            8 @ SOS| S1 s| x 1| y 2| w 3                       @ -12
            8 @ SOS| S2 SOS s 1| x 1| y 2| w 3                 @ -16
            8 @ SOS| S2 SOS| x:1| y:3| w:2                     @ -20
            8 @ SETS| S2 s| s x 1| s y 2| s w 3| S1 u| x| y    @ -12
            5 @ ' LO B w 2| SC B w 4'                          @ -17
            5 @ ' LO B w 3| SC B w 4'                          @ -16
            1 @ INDICATORS| IF c b 0                           @ -19
            1 @ INDICATORS| IF c b 1                           @ -24
            """)
    void theSectionsOfMps(int side, String rest, double optimum) {
        assertOptimum(optimum, MPS.formatted("", "", side, rest));
    }

    @Test
    void markersMakeASet() {
        assertOptimum(-16, MPS.formatted(" S2 s 'MARKER' 'SOSORG'|", " e 'MARKER' 'SOSEND'|", 8, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            c: x + w <= 8           @ ''   @ SOS| s: S1:: x:1 y:2 w:3              @ -12
            c: x + w <= 8           @ ''   @ SOS|S2::| x: 1| y: 2| w: 3            @ -16
            c: x + w <= 8           @ ''   @ SOS| s: S2 :: x : 1 y : 3 w : 2       @ -20
            c: x + w <= 5           @ 2 <= @ Semi-continuous| w                    @ -17
            c: b = 0 -> x + w <= 1  @ ''   @ ''                                    @ -19
            c: b = 0 -> x - w = 3   @ ''   @ ''                                    @ -19
            """)
    void theSectionsOfLp(String row, String lower, String rest, double optimum) {
        assertOptimum(optimum, LP.formatted(row, lower, rest));
    }

    @Test
    void aSolutionInTheFilesOwnColumnsIsJudgedAsWritten() {
        Path file = Tools.write(
                folder,
                "f.lp",
                LP.formatted("c: x + w <= 8", "", "SOS| s: S2:: x:1 y:2 w:3").replace('|', '\n'));
        Cli.ok("verify", file, "--solution", Tools.write(folder, "good.sol", "x 4\ny 4\n"));
        Cli.run("verify", file, "--solution", Tools.write(folder, "bad.sol", "x 4\nw 4\n"))
                .exits(1)
                .says("s: SOS2(x, y, w) does not hold");
    }
}
