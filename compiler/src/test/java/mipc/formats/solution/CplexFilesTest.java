package mipc.formats.solution;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CplexFilesTest {
    /** The optimum of the model below, in the XML form of a CPLEX solution. CPLEX did not write it. */
    private static final String SOLUTION = """
            <?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
            <CPLEXSolution version="1.2">
             <header
               problemName="m.lp"
               objectiveValue="17"
               solutionStatusString="optimal"/>
             <quality epRHS="1e-06"/>
             <linearConstraints>
              <constraint name="c1" index="0" status="LL" slack="0" dual="2"/>
             </linearConstraints>
             <variables>
              <variable name="x&amp;" index="0" status="UL" value="3" reducedCost="3"/>
              <variable name="y" index="1" status="BS" value="1" reducedCost="-0"/>
             </variables>
            </CPLEXSolution>
            """;

    @TempDir
    Path folder;

    private Cli verify(String solution) {
        Path model =
                Tools.write(folder, "m.lp", "Maximize\n 5 x& + 2 y\nSubject To\n x& + y <= 4\nBounds\n x& <= 3\nEnd\n");
        return Cli.run("verify", model, "--solution", Tools.write(folder, "m.sol", solution));
    }

    @Test
    void valuesAndDualsAreChecked() {
        verify("\n" + SOLUTION).exits(0).says("CPLEX; it claims: optimal", "; proved optimal", "Objective: 17");
        verify(SOLUTION.replace("value=\"1\"", "value=\"2\"")).exits(1).says("R1: 5 <= 4 fails by 1");
        verify(SOLUTION.replace("\"17\"", "\"18\"")).exits(1).says("objective-mismatch");
        verify(SOLUTION.replace("\"optimal\"", "\"infeasible\"")).exits(1).says("no-solution");
    }

    @Test
    void theFirstOfSeveralStartsIsRead() {
        String start =
                "<CPLEXSolution><header solutionName='m'/><variables><variable name='y' value='%d'/></variables></CPLEXSolution>";
        verify("<CPLEXSolutions>" + start.formatted(2) + start.formatted(9) + "</CPLEXSolutions>")
                .exits(0)
                .says("Objective: 4");
    }

    @Test
    void aFaultGetsItsLine() {
        verify(SOLUTION.replace("\"y\"", "\"w\"")).exits(2).says("m.sol:13:1: error", "'w' is no column");
        verify(SOLUTION.replace("value=\"1\"", "value=\"one\"")).exits(2).says("m.sol:13:1: error: expected a number");
        verify(SOLUTION.replace("\"y\"", "\"x&amp;\"")).exits(2).says("m.sol:13:1: error: x& is given twice");
        verify(SOLUTION.replace("<quality", "<<quality")).exits(2).says("m.sol:7:1: error: this XML cannot be read");
        verify(SOLUTION.substring(0, SOLUTION.indexOf(" </variables>")))
                .exits(2)
                .says("m.sol:13:", "cut short");
        verify("<html><body/></html>").exits(2).says("this is no solution file");
    }

    @Test
    void noOtherFileIsRead() {
        Path other = Tools.write(folder, "other.txt", "<variable name='hidden' value='1'/>");
        Cli refused = verify(SOLUTION.replace(
                                "<CPLEXSolution ",
                                "<!DOCTYPE s [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<CPLEXSolution ")
                        .replace("<variables>", "<variables>&e;"))
                .exits(2)
                .says("A DOCTYPE is not allowed");
        assertFalse(refused.err().contains("hidden"));
    }
}
