package mipc.base.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
    /** As C's printf gives them with %.6g and %.2e. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.1, 1.00e-01",
        "1234567, 1.23457e+06, 1.23e+06",
        "-0.00001234, -1.234e-05, -1.23e-05",
        "999999.5, 1e+06, 1.00e+06"
    })
    void numbersArePrintedAsInC(double value, String general, String scientific) {
        assertEquals(List.of(general, scientific), List.of(Numerals.general(value, 6), Numerals.scientific(value, 2)));
    }

    @Test
    void anExactNumeralIsReadBackByJavaAndByMipc() {
        Random random = Seeds.random(1);
        for (int k = 0; k < 2000; k++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            assertEquals(value, Double.parseDouble(Numerals.exact(value)));
            assertEquals(value, Numerals.parse(Numerals.exact(value)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1e", "1d", "0x10", "NaN", "Infinity", "1 "})
    void onlyADecimalNumeralIsANumber(String text) {
        assertEquals(Double.NaN, Numerals.parse(text));
    }
}
