package mipc.formats.emit.spell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.NameList;
import mipc.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortableNamesTest {
    private static List<String> spelt(BitSet ranged, String... names) {
        BitSet repeated = new BitSet();
        IntStream.range(0, names.length)
                .filter(k -> List.of(names).indexOf(names[k]) < k)
                .forEach(repeated::set);
        NameList portable = PortableNames.of(Matrices.names(names), repeated, ranged, FileLayout.CONSTANT);
        return IntStream.range(0, portable.size()).mapToObj(portable::get).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x_1_2         | x_1_2
            x(a%20b,~1)   | x(a%20b,~1)
            c.ub          | c.ub
            x[1,'a-b']    | x(1,a~b)
            MY ROW        | MY_ROW
            x'            | x%27
            é             | _.%C3%A9
            1A            | _.1A
            Inflow        | _.Inflow
            nan(1)        | _.nan(1)
            FREE          | _.FREE
            s.t.          | _.s.t.
            free(1)       | free(1)
            _.constant    | _.constant#1
            """)
    void keepsANameOrRespellsIt(String given, String portable) {
        assertEquals(List.of(portable), spelt(new BitSet(), given));
    }

    @Test
    void noTwoNamesBecomeAlike() {
        String lengthy = "a".repeat(200);
        assertEquals(
                List.of("x(1)#1", "x(1)", "c", "c#4", "r", "r.ub#6", "a".repeat(79) + "#7", "a".repeat(79) + "#8"),
                spelt(
                        BitSet.valueOf(new long[] {1 << 4}),
                        "x[1]",
                        "x(1)",
                        "c",
                        "c",
                        "r",
                        "r.ub",
                        lengthy,
                        lengthy + "b"));
    }
}
