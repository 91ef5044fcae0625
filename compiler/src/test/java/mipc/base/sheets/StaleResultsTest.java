package mipc.base.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StaleResultsTest {
    private static String cell(String name, String formula) {
        return "<c r=\"" + name + "\" s=\"1\">" + (formula.startsWith("<") ? formula : "<f>" + formula + "</f>") + "<v>"
                + name + "</v></c>";
    }

    private static List<String> results(byte[] sheet) {
        return Pattern.compile("<v>(\\w+)")
                .matcher(new String(sheet, UTF_8))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void exactlyTheFormulasThatDependOnTheSheetLoseTheirResults() {
        StaleResults stale = new StaleResults("Ann's plan", Map.of("made", "'Ann''s plan'!$B:$B"));
        stale.add("Front", (cell("A1", "Board!A3*2") + cell("A2", "Board!A4+LOG10(A9)")).getBytes(UTF_8));
        stale.add(
                "Board",
                String.join(
                                "",
                                cell("A1", "SUM(&apos;Ann&apos;&apos;s PLAN&apos;!B2:D9)"),
                                cell("A2", "SUM(Made)"),
                                cell("A3", "SUM($A$1:A1)"),
                                cell("A4", "\"A1\"&amp;Data!A1"),
                                cell("B3", "<f t=\"shared\" ref=\"B3:B4\" si=\"0\">A3+1</f>"),
                                cell("B4", "<f t=\"shared\" si=\"0\"/>"))
                        .getBytes(UTF_8));
        stale.add("Data", cell("A1", "1+1").getBytes(UTF_8));
        Map<String, byte[]> cleared = stale.cleared();
        assertEquals(Set.of("front", "board"), cleared.keySet());
        assertEquals(List.of("A2"), results(cleared.get("front")));
        assertEquals(List.of("A4", "B4"), results(cleared.get("board")));
    }
}
