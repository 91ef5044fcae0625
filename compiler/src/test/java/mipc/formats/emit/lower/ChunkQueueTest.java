package mipc.formats.emit.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import mipc.base.system.Workers;
import mipc.formats.emit.spell.ByteOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ChunkQueueTest {
    private final StringBuilder sent = new StringBuilder();
    private final ChunkQueue queue =
            new ChunkQueue(chunk -> sent.append(chunk.plain().take(0)), 2, new ArrayDeque<>());

    private void put(int number) {
        ByteOutput text = queue.buffer();
        text.put("" + number);
        queue.put(number, new ChunkQueue.FormattedChunk(text, text));
    }

    @Test
    void chunksThatAreEarlyAreSentAfterTheOneThatIsDue() {
        put(2);
        put(1);
        assertEquals("", sent.toString());
        put(0);
        put(3);
        assertEquals("0123", sent.toString());
    }

    @Test
    @Timeout(60)
    void aFailureFreesAThreadThatIsFarAhead() {
        Workers.Job<Boolean> ahead = Workers.start(() -> {
            put(9);
            return true;
        });
        queue.fail();
        assertTrue(ahead.join());
        put(0);
        assertEquals("", sent.toString());
    }
}
