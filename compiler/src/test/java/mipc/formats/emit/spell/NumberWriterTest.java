package mipc.formats.emit.spell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import mipc.base.support.Numerals;
import mipc.base.support.Seeds;
import org.junit.jupiter.api.Test;

class NumberWriterTest {
    @Test
    void everyNumberIsSpeltAsTheLibrarySpellsIt() {
        Random random = Seeds.random(1);
        NumberWriter writer = new NumberWriter(lost -> {});
        ByteOutput out = new ByteOutput(4);
        for (int trial = 0; trial < 30_000; trial++) {
            long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(17));
            double decimal = Double.parseDouble(digits + "e-" + random.nextInt(21));
            double binary = Math.scalb((double) (digits >> random.nextInt(60)), -random.nextInt(62));
            double power = Math.scalb(1.0, random.nextInt(40) - 14);
            double decade = Double.parseDouble("1e" + (random.nextInt(13) - 4));
            for (double centre : new double[] {decimal, binary, power, decade}) {
                for (double value : new double[] {centre, Math.nextUp(centre), Math.nextDown(centre)}) {
                    writer.write(value, false, out);
                    assertEquals(Numerals.exact(value), out.take(0));
                }
            }
        }
    }
}
