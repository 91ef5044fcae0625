package mipc.base.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OctetsTest {
    @Test
    void eightBytesAtATimeGiveWhatSingleOnesGive() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            byte[] text = new byte[48];
            for (int k = 0; k < text.length; k++) {
                text[k] = (byte) (random.nextInt(12) == 0 ? random.nextInt(256) : '!');
            }
            int length = random.nextInt(20);
            int from = random.nextInt(text.length - length + 1);
            int mismatch = Arrays.mismatch(text, 0, length, text, from, from + length);
            assertEquals(mismatch < 0, Octets.areEqual(text, 0, text, from, length));
            assertEquals(mismatch < 0 ? length : mismatch, Octets.sharedStart(text, 0, text, from, length));
            String wide = (round % 2 == 0 ? "\u010D" : "") + new String(text, ISO_8859_1);
            assertEquals(
                    IntStream.range(0, length).allMatch(k -> text[k] >= 0),
                    Octets.areAscii(Arrays.copyOf(text, length)));
            assertEquals(wide.indexOf('\r', length), Octets.indexOf(wide, '\r', length));
            text[39] = '\n';
            int end = length;
            while (text[end] > ' ') {
                end++;
            }
            assertEquals(end, Octets.endOfWord(text, length));
        }
    }
}
