package mipc.formats.load.mps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import mipc.testing.Loaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReaderTest {
    private static final String HEAD = "NAME t|ROWS| N z| L c|COLUMNS| x z 1 c 2|";

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            RHS| R c 4                               > ; c: 2*x [-inf 4]
            RHS| c 1.5D1                             > ; c: 2*x [-inf 15]
            rhs|R c +.5|ranges|R c -2                > ; c: 2*x [-1.5 0.5]
            RANGES| R c 2|RHS| R c 4                 > ; c: 2*x [2 4]
            RHS| R c inf                             > ''
            BOUNDS| UP B x 3| LO B x -1              > ; c: 2*x [-inf 0]; x [-1 3]
            BOUNDS| UP x 3| MI x                     > ; c: 2*x [-inf 0]; x [-inf 3]
            BOUNDS| FX B x 2                         > ; c: 2*x [-inf 0]; x [2 2]
            BOUNDS| FR B x 0                         > ; c: 2*x [-inf 0]; x [-inf +inf]
            BOUNDS| BV x 1                           > ; c: 2*x [-inf 0]; x int [0 1]
            BOUNDS| LI B x 2| PL B x                 > ; c: 2*x [-inf 0]; x int [2 +inf]
            BOUNDS| UI B x 7.5                       > ; c: 2*x [-inf 0]; x int [0 7]
            BOUNDS| LO B x -Infinity|SOS|QUADOBJ     > ; c: 2*x [-inf 0]; x [-inf +inf]
            RHS| R c 4 *first|BOUNDS| UP B x 3 $ two  > ; c: 2*x [-inf 4]; x [0 3]
            ' y c 0 $ empty column'                  > ; c: 2*x [-inf 0]
            " M MARKER INTORG| y c 1| M MARKER INTEND" > ; c: 2*x 1*y [-inf 0]; y int [0 1]
            """)
    void readsEachRecord(String rest, String algebra) {
        Loaded loaded = Loaded.of(HEAD + rest.replace("\"", "") + "|ENDATA");
        assertEquals("min 1*x" + algebra, loaded.algebra());
        assertEquals(List.of(), loaded.warnings());
    }

    @Test
    void aRangeGoesTheWayOfItsRowOrItsSign() {
        assertEquals(
                "min; l: 1*x [3 5]; g: 1*x [5 7]; up: 1*x [5 7]; down: 1*x [3 5]",
                Loaded.of(
                                "NAME|ROWS| L l| G g| E up| E down|COLUMNS| x l 1 g 1| x up 1 down 1|RHS| R l 5 g 5| R up 5 down 5"
                                        + "|RANGES| R l 2 g -2| R up 2 down -2|ENDATA")
                        .algebra());
    }

    @Test
    void fixedMpsMayHoldBlanksAndLeaveNamesOut() {
        assertEquals(
                "min 1*MY X 2*Y; ROW 1: 3*MY X 4*Y [6 +inf]; 2: 5*MY X [-inf 0]; MY X [0 9]; Y [-inf +inf]",
                Loaded.of("""
                        NAME          TWO WORDS
                        ROWS
                         G  ROW 1
                         N  COST      $ a comment
                          L 2
                        COLUMNS
                            MY X      COST               1.0   ROW 1              3.0           CARD0001
                                      2                  5.0
                            Y         COST               2.0   ROW 1     4.000000000000000
                        RHS
                                      ROW 1              6.0
                        BOUNDS
                         UP MY SET    MY X               9.0
                         FR           Y
                        ENDATA
                        """).algebra());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            ' y d 1|ENDATA'                       > f:7:4: error: there is no row 'd'
            ' y c 1,5|ENDATA'                     > f:7:6: error: expected a number, found '1,5'
            ' y c 1e999|ENDATA'                   > f:7:6: error: expected a finite number, found '1e999'
            ' y c|ENDATA'                         > f:7:5: error: expected a number, found the end of the line
            ' y c 1 z 1 c|ENDATA'                 > f:7:12: error: expected the end of the line, found 'c'
            RHS| R c|ENDATA                       > f:8:5: error: expected a number, found the end of the line
            BOUNDS| UP B y 1|ENDATA               > f:8:7: error: there is no column 'y'
            BOUNDS| UP B x|ENDATA                 > f:8:8: error: expected a number, found the end of the line
            BOUNDS| XX B x 1|ENDATA               > f:8:2: error: expected the kind of a bound
            BOUNDS| LO B x 2| UP B x 1|ENDATA     > f:9:2: error: x has lower bound 2 above upper bound 1
            SOS| x 1|ENDATA                       > f:8:2: error: expected the type of a set: S1 or S2
            SOS| S1 s| y 1|ENDATA                 > f:9:2: error: there is no column 'y'
            GENCONS| MAX g|ENDATA                 > f:7:1: error: the section GENCONS is not supported
            INDICATORS| IF c x 2|ENDATA           > f:8:9: error: expected 0 or 1
            INDICATORS| IF c x 1|ENDATA           > f:4:1: error: expected an integer as the indicator of c
            QMATRIX| x x 1|ENDATA                 > f:7:1: error: the quadratic section QMATRIX is not supported
            ENDATA|NAME t|QUADOBJ| x x 1|ENDATA   > f:9:1: error: the quadratic section QUADOBJ is not supported
            BONDS|ENDATA                          > f:7:1: error: expected a section
            ROWS| L d|ENDATA                      > f:7:1: error: expected RHS, RANGES, BOUNDS or ENDATA
            RHS| R c 4                            > f:8:2: error: the file ends before ENDATA
            RHS| R c                              > f:8:5: error: the file ends before ENDATA
            """)
    void aFaultGetsItsLineAndCause(String rest, String start) {
        String error = Loaded.error(HEAD + rest);
        assertTrue(error.startsWith(start), error);
    }

    @Test
    void fixedFieldsAreCountedInCharactersOrInBytes() {
        for (String padded : List.of("é é é     ", "é é é  ")) {
            assertEquals(
                    "min 2*é é é",
                    Loaded.of("NAME|ROWS| N  z|COLUMNS|    " + padded + "z         2|ENDATA")
                            .algebra());
        }
    }
}
