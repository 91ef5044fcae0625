package mipc.language.ground.declared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import mipc.testing.Models;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatumValuesTest {
    /** The first domain is a product, whose values lie at fixed positions. Those of the second are hashed. */
    @ParameterizedTest
    @ValueSource(strings = {"i in 1..2", "i in 1..9: i < 3"})
    void dataAreCheckedAgainstTheDomainAndTheRestrictions(String domain) {
        String model = "param p{" + domain + "} >= 0, default 4; printf '%g %g', p[1], p[2]; data; param p := ";
        assertEquals("4 7", Models.printed(model + "2 7;"));
        Texts.assertHolds(Models.error(model + "2 7 3 1;"), "p[3] is outside the index set");
        Texts.assertHolds(Models.error(model + "2 -7;"), "p[2] is -7, but must be >= 0");
    }

    @Test
    void aValueIsComputedOnceAndOnlyWhenItIsAskedFor() {
        assertEquals(
                "12586269025",
                Models.printed(
                        "param f{n in 0..51} := if n = 51 then 1 / 0 else if n < 2 then n else f[n-1] + f[n-2]; printf '%d', f[50];"));
    }
}
