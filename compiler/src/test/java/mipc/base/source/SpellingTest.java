package mipc.base.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({"dmeand, demand", "COST, cost", "suply, supply", "xy, ", "capacity, "})
    void onlyACloseNameIsSuggested(String typed, String meant) {
        assertEquals(meant, Spelling.nearest(typed, List.of("demand", "cost", "supply", "ab")));
    }
}
