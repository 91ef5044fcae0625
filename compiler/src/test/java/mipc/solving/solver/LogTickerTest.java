package mipc.solving.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTickerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ' L     120      14        48  12.50%   464.3333        470       1.21%     1123     41    300     12345     3.2s' @ ', its gap 1.21%'
            '         0       0         0   0.00%   464.3333        inf         inf        0      0      2       345     0.2s' @ ''
            'Src  Proc. InQueue |  Leaves   Expl. | BestBound       BestSol' @ ''
            '+  1234: mip =   4.700000000e+02 >=   4.640000000e+02   1.3% (12; 3)' @ ', its gap 1.3%'
            '  3.0s|   100 |    12 |  4 |-4.809954e+02 |-4.200000e+02 |  14.52%|   8.10%' @ ', its gap 14.52%'
            'Presolving   model' @ ': Presolving model'
            """)
    void aLineOfATableIsNotShown(String line, String shown) {
        assertEquals(shown, LogTicker.inWords(line));
    }
}
