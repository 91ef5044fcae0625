package mipc.emit.spell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import mipc.support.Numerals;
import mipc.support.Seeds;
import org.junit.jupiter.api.Test;

class NumberWriterTest {
    @Test
    void aNumberWithFewDecimalsIsSpeltAsAnyOtherWouldBe() {
        Random random = Seeds.random(1);
        NumberWriter writer = new NumberWriter(lost -> {});
        ByteOutput out = new ByteOutput(4);
        for (int trial = 0; trial < 100_000; trial++) {
            long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(17));
            double value = Double.parseDouble(digits + "e-" + random.nextInt(12));
            writer.write(value, false, out);
            assertEquals(Numerals.exact(value), out.take(0));
        }
    }
}
