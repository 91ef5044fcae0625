package mipc.formats.load;

import static mipc.testing.Loaded.file;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import mipc.base.source.Diagnostic;
import mipc.formats.load.lp.LpReader;
import mipc.formats.load.mps.MpsReader;
import mipc.testing.Loaded;
import org.junit.jupiter.api.Test;

/** The expected problems are those that glpsol 5.0 shows with --wglp. */
class StatedProblemTest {
    @Test
    void anMpsFileMeansWhatItMeansToGlpk() {
        Loaded loaded = Loaded.stated(MpsReader.readAsGlpk(
                file(
                        "NAME|ROWS| N z| N more| L r|COLUMNS| M 'MARKER' 'INTORG'| x z 1 r 1| M 'MARKER' 'INTEND'| y r 1 more 2| w r 1|RHS| R z 7 r 1e30|BOUNDS| LO B x 1| UP B y -2|ENDATA"),
                false));
        assertEquals("min 1*x 7*1; r: 1*x 1*y 1*w [-inf 1e30]; x int [1 1]; y [0 -2]", loaded.algebra());
        assertEquals(
                Collections.nCopies(3, "mipc does as GLPK does"),
                loaded.warnings().stream()
                        .map(warning -> warning.notes().get(1))
                        .toList());
    }

    @Test
    void anLpFileMeansWhatItMeansToGlpk() {
        Loaded loaded = Loaded.stated(LpReader.read(
                file("Maximize| inflow + b|Subject To| inflow + b <= 4|Bounds| b <= 5|Binaries| b|"), true));
        assertEquals("max 1*inflow 1*b; r.4: 1*inflow 1*b [-inf 4]; b int [0 5]", loaded.algebra());
        assertEquals(
                List.of(
                        "solvers do not read this alike: a binary with a bound outside 0 to 1",
                        "the file ends before End"),
                loaded.warnings().stream().map(Diagnostic::text).toList());
    }
}
