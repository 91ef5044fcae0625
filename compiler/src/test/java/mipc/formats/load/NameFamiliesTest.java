package mipc.formats.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.matrix.Axis;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.testing.Loaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameFamiliesTest {
    /** The columns as a model would name them. */
    private static String grouped(String names) {
        Matrix matrix = Loaded.of("NAME|ROWS| N z|COLUMNS|"
                        + Stream.of(names.split(" "))
                                .map(name -> " " + name + " z 1|")
                                .collect(Collectors.joining())
                        + "ENDATA")
                .matrix();
        Axis<ColumnBlock> columns = matrix.columns();
        return IntStream.range(0, columns.size())
                .mapToObj(k ->
                        matrix.members().subscripted(columns.block(k).family().name(), columns.subscripts(k)))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x(1,2) x[3,4] y_1_2 x(10,b)          | x[1,2] x[3,4] y[1,2] x[10,b]
            x(a%20b,~3,%31) _.inflow(007)        | x['a b',-3,'1'] inflow['007']
            x_('a',_2) c_u_cap(1)_ y_1,2_        | x[a,2] c_u_cap[1] y[1,2]
            ship_A_1 ship_B_1 max_load_1 cost    | ship[A,1] ship[B,1] max_load[1] cost
            go_Rome_Bonn go_Oslo_Bonn total_cost | go[Rome,Bonn] go[Oslo,Bonn] total_cost
            s_A_B s_B_A s_New_York_A s_A_New_York | s[A_B] s[B_A] s[New_York_A] s[A_New_York]
            x x(1) x(1,2) x({1,2}) x1 x2         | x x.2[1] x.3[1,2] x.2['{1,2}'] x1 x2
            X01 X2 X3 X4 X5 X6 X7 X8 X9 X10      | X['01'] X[2] X[3] X[4] X[5] X[6] X[7] X[8] X[9] X[10]
            """)
    void familiesComeFromTheNames(String names, String expected) {
        assertEquals(expected, grouped(names));
    }

    @Test
    void manyNamesWithoutAPatternAreOneFamily() {
        String names = IntStream.range(0, 300).mapToObj(k -> k + "A").collect(Collectors.joining(" "));
        assertTrue(grouped(names + " x(1)").matches("columns\\['0A'] .* columns\\['299A'] x\\[1]"));
    }
}
