package mipc.base.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
    @Test
    void roundingToFifteenDigitsIsThatOfExactDecimals() {
        Random random = new Random(2);
        for (int round = 0; round < 50_000; round++) {
            // Every other one lies as near to a tie as a double can.
            double digits = round % 2 == 0
                    ? random.nextDouble()
                    : (random.nextLong(100_000_000_000_000L, 1_000_000_000_000_000L) + 0.5) / 1e15;
            double value =
                    (round % 3 - 0.5) / Math.abs(round % 3 - 0.5) * digits * Math.pow(10, random.nextInt(30) - 12);
            assertEquals(
                    new BigDecimal(value)
                            .round(new MathContext(15, RoundingMode.HALF_EVEN))
                            .doubleValue(),
                    Numerals.rounded(value));
        }
    }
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
