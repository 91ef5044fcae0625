package mipc.language.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Seeds;
import mipc.language.check.ModelChecker;
import mipc.language.ir.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataParserTest {
    private static final Model MODEL = ModelChecker.parse(Source.of("m.mod", "set I; param d{I, I};"));

    private static Map<String, Double> read(String text) {
        Data data = new Data(MODEL);
        data.read(List.of(Source.of("d.dat", text)));
        GivenData given = data.given(MODEL.names().get("d"));
        return IntStream.range(0, given.size())
                .boxed()
                .collect(Collectors.toMap(k -> data.members().tuple(given.key(k)), given::value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "param d := a b 5, b a 7;",
                "param d := [a,*] b 5 [*,a] b 7;",
                "param d : a b := a . 5 b 7 . ;",
                "param d (tr) : a b := a . 7 b 5 . ;",
                "data; param : d := 'a' \"b\" 5 /* then */ b a 7; end;"
            })
    void everyFormOfARecordGivesTheSameValues(String text) {
        assertEquals(Map.of("(a,b)", 5.0, "(b,a)", 7.0), read(text));
    }

    /** The rows cross the windows of the scanner, and hold what is not plain between what is. */
    @Test
    void aWideTableGivesWhatItsRecordsGive() {
        Random random = Seeds.random(1);
        List<String> odd = List.of(".", "1e3", "-0", "+4", "0.12345678901234567", "7 # note\n", ", 8", "Infinity");
        StringBuilder table = new StringBuilder("param d :");
        StringBuilder records = new StringBuilder("param d :=");
        IntStream.range(0, 500).forEach(column -> table.append(' ').append(column));
        table.append(" :=");
        for (int row = 0; row < 280; row++) {
            // The last rows are out of order.
            int label = row < 275 ? row : -row;
            table.append('\n').append(label);
            for (int column = 0; column < 500; column++) {
                String cell = random.nextInt(40) == 0
                        ? odd.get(random.nextInt(odd.size()))
                        : "" + (random.nextInt(9999) - 99) / 100.0;
                table.append(' ').append(cell);
                records.append(cell.equals(".") ? "" : " " + label + " " + column + " " + cell);
            }
        }
        assertEquals(read(records + ";"), read(table + ";"));
    }

    @Test
    void aValueInARowOfATableKeepsItsPlace() {
        String message = assertThrows(
                        Failure.class, () -> read("param d : 1 2 3 4 5 :=\n1 10 20 30 40 50\n: 3 := 1 7;"))
                .getMessage();
        assertTrue(message.startsWith("d.dat:3:10:") && message.contains("first at d.dat:2:9"), message);
    }

    @Test
    void aValueThatIsGivenTwiceNamesBothPlaces() {
        String message = assertThrows(Failure.class, () -> read("param d :=\na b 5\na b 7;"))
                .getMessage();
        assertTrue(message.startsWith("d.dat:3:") && message.contains("first at d.dat:2:"), message);
    }
}
