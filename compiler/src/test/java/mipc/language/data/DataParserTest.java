package mipc.language.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.Source;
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

    @Test
    void aValueThatIsGivenTwiceNamesBothPlaces() {
        String message = assertThrows(Failure.class, () -> read("param d :=\na b 5\na b 7;"))
                .getMessage();
        assertTrue(message.startsWith("d.dat:3:") && message.contains("first at d.dat:2:"), message);
    }
}
