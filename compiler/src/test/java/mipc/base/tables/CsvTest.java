package mipc.base.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static Csv parse(String text) {
        return Csv.parse(Source.of("t.csv", text));
    }

    private static List<List<String>> texts(Csv csv) {
        return csv.readAll().stream()
                .map(record -> record.stream().map(TableCell::text).toList())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|"})
    void theSeparatorIsFoundAndQuotesHoldIt(String separator) {
        Csv csv = parse("a,b\n\n\"x,\"\"y\"\"\nz\", 2 \n".replace(",", separator));
        assertEquals(List.of(List.of("a", "b"), List.of("x" + separator + "\"y\"\nz", "2")), texts(csv));
    }

    @Test
    void aCellAndAFaultKnowTheirPlace() {
        assertEquals(
                "t.csv:2:4", parse("a,b\n1, 2\n").readAll().get(1).get(1).span().toString());
        assertTrue(assertThrows(Failure.class, () -> parse("a,b\n1,\"2\n").readAll())
                .getMessage()
                .startsWith("t.csv:2:3: error: a quoted cell"));
    }

    @Test
    void aHeaderIsFoundBelowATitleAndSingleQuotesAreTakenOff() {
        Csv csv = Csv.withHeader(Source.of("t.csv", "Costs of May\nFrom;cost\n'a;b';1,5\n"), List.of("from", "cost"));
        assertEquals(List.of(List.of("From", "cost"), List.of("a;b", "1,5")), texts(csv));
        assertEquals(
                1.5,
                Decimals.of(csv, Conventions.UNKNOWN, Monitor.SILENT)
                        .number(csv.readAll().get(1).get(1)));
    }

    @ParameterizedTest
    @CsvSource({"ab, 2", "AB, 1", "aB, 0", "abc, -1"})
    void anExactLabelWinsOverOneInAnotherCase(String label, int position) {
        assertEquals(position, Table.position(List.of("Ab", "AB", "ab"), label));
    }
}
