package mipc.language.ground.declared;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import mipc.base.source.Failure;
import mipc.base.system.FileLedger;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.Planning;
import mipc.language.ir.Model;
import mipc.testing.Models;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesAheadTest {
    /** What the sum of the first so many values prints, and then its warnings. */
    private static String sum(String attributes, int asked) {
        StringBuffer result = new StringBuffer();
        Model model = Models.parse("param p{i in 1..900} " + attributes + "; printf '%g', sum{i in 1.." + asked
                + "} p[i]; option solver highs;");
        GroundingOptions options =
                GroundingOptions.of(1, result::append, false, new FileLedger(), warning -> result.append("warned "));
        Models.compile(model, options.planned(Planning.GENERATED));
        return result.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {":= i * (501 - i) / (501 - i)", "<= 500, := i + 0 * i"})
    void aValueFailsOnlyIfItIsAskedFor(String attributes) {
        assertEquals("125250", sum(attributes, 500));
        Texts.assertHolds(
                assertThrows(Failure.class, () -> sum(attributes, 501)).getMessage(), "p[501]");
    }

    @Test
    void aValueWarnsOnlyIfItIsAskedFor() {
        assertEquals("250", sum(":= (500 - i) mod 2", 500));
        assertEquals("warned 249", sum(":= (500 - i) mod 2", 501));
    }
}
