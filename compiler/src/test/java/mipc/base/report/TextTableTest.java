package mipc.base.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
    private static final TextTable TABLE =
            new TextTable(List.of("name", "n"), 1, List.of(List.of("=a|b", "-10"), List.of("c", "2")), List.of());

    @Test
    void textStandsLeftAndFiguresRight() {
        assertEquals("name    n\n----  ---\n=a|b  -10\nc       2\n", TABLE.text());
    }

    @Test
    void aSpreadsheetGetsNoFormulaButKeepsANegativeNumber() {
        assertEquals("name,n\n'=a|b,-10\nc,2\n", TABLE.csv());
    }
}
