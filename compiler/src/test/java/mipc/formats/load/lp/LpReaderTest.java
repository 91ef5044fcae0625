package mipc.formats.load.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import mipc.testing.Loaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            MAX|z:|+2 x|+1 y|s.t.|c:|+1 x|<= 4|end                       @ max 2*x 1*y; c: 1*x [-inf 4]
            maximize 2x + 3 * y st x + y =< 4 R2: x - y => -1 end            @ max 2*x 3*y; R1: 1*x 1*y [-inf 4]; R2: 1*x -1*y [-1 +inf]
            \\ c;|Minimize|Subject To| 1: x < 1 \\ c| -x > -2e0|End|\\ eof @ min; 1: 1*x [-inf 1]; R2: -1*x [-2 +inf]
            Minimize| z: 0 x|such that| c: x + x == 2| d: 0 x >= -1|End  @ min; c: 2*x [2 2]; d: [-1 +inf]
            Minimize| z: x|Subject To| c: x >= -inf|End                  @ min 1*x
            Minimize| z: 2 e1 + 2e1 e + 3e|End                           @ min 2*e1 23*e
            min| x|bounds| x <= 4 y >= -1| 1 <= u| 3 >= v >= 2| w = 5|end @ min 1*x; x [0 4]; y [-1 +inf]; u [1 +inf]; v [2 3]; w [5 5]
            min| x|bounds| x Free| -INFINITY <= y <= +inf| u >= -inf|end @ min 1*x; x [-inf +inf]; y [-inf +inf]; u [-inf +inf]
            min| x|Generals| x y|Binary| u|Bounds| y <= 2.5|End          @ min 1*x; x int [0 +inf]; y int [0 2]; u int [0 1]
            min| x|st|bounds|bin|gen|semi|end                            @ min 1*x
            min| x|Lazy Constraints| c: x >= 1|Semi-Continuous|End       @ min 1*x; c: 1*x [1 +inf]
            Subject To| c: x_('a',_1) >= 1|End                           @ min; c: 1*x_('a',_1) [1 +inf]
            """)
    void readsEachForm(String text, String algebra) {
        assertEquals(algebra, Loaded.of(text).algebra());
    }

    @Test
    void noWordIsReserved() {
        assertEquals(
                "max 1*bin 2*end 3*st; bounds: 1*bin 1*end [-inf 4]; max: 1*st [-inf 1]; bin int [0 +inf]; end int [0 3]; st [-inf +inf]",
                Loaded.of("Maximize|OBJ: bin + 2 end + 3 st|Subject To|bounds: bin + end <= 4|max: st <= 1"
                                + "|Bounds|end <= 3|st free|Generals|bin|end|End")
                        .algebra());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ' c: x y <= 1|End'               @ f:4:7: error: expected +, -, <=, >= or =, found 'y'
            ' c: x + <= 1|End'               @ f:4:9: error: expected a number or a variable, found '<='
            ' c: x <=|End'                   @ f:5:1: error: expected a number, found 'End'
            ' c: x <=| d: x >= 1|End'        @ f:5:2: error: expected a number, found 'd'
            ' c: x <= 1,5|End'               @ f:4:11: error: expected a term, found ','
            ' c: x <= 1.5.2|End'             @ f:4:13: error: expected a blank
            ' c: 2 (x + y) <= 1|End'         @ f:4:7: error: expected +, -, <=, >= or =, found '('
            ' c: x <= 5;|End'                @ f:4:11: error: expected a term, found ';'
            ' c: 1 <= x >= 0|End'            @ f:4:12: error: a double inequality
            ' c: 2 <= x <= 1|End'            @ f:4:2: error: c has lower bound 2 above upper bound 1
            ' c: [ x ^ 2 ] <= 1|End'         @ f:4:5: error: a quadratic term is not supported
            ' c: x * y <= 1|End'             @ f:4:7: error: a quadratic term is not supported
            ' c: b = 1 -> x <= 1|End'        @ f:4:1: error: expected an integer as the indicator of c
            SOS| s: S3:: x:1|End             @ f:5:5: error: expected the type of a set: S1 or S2
            General Constraints| g: x|End    @ f:4:1: error: the section General Constraints is not supported
            Bounds| x <= -2|End              @ f:5:2: error: x has lower bound 0 above upper bound -2
            Bounds| 2 x <= 1|End             @ f:5:4: error: expected <=, >= or =, found 'x'
            End| c: x <= 1                   @ f:5:2: error: expected nothing after End
            ' c: x <= 1'                     @ f:4:11: error: the file ends before End
            ' c: x + 2'                      @ f:4:10: error: the file ends before End
            """)
    void aFaultGetsItsLineAndCause(String rest, String start) {
        String error = Loaded.error("Minimize| z: x|Subject To|" + rest);
        assertTrue(error.startsWith(start), error);
    }
}
