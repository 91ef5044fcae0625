package mipc.formats.emit.lower;

import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import mipc.base.source.Problem;
import mipc.formats.emit.spell.ByteOutput;
import org.jspecify.annotations.Nullable;

/**
 * Passes formatted chunks on in their order. A thread that is early leaves its chunk and goes on with another, and
 * whoever brings the chunk that is due also sends those that wait behind it.
 *
 * <pre>{@code
 * thread 2    finishes chunk 1, leaves it, and takes chunk 2 with a spare buffer
 * thread 1    finishes chunk 0, and sends 0 and 1
 * }</pre>
 */
final class ChunkQueue {
    private final Consumer<FormattedChunk> sink;
    private final int mostWaiting;
    private final Map<Integer, FormattedChunk> waiting = new HashMap<>();
    private final Deque<ByteOutput> spare;
    private int due;
    private boolean failed;

    /** A chunk's text, and the bytes that stand for it in the file. */
    record FormattedChunk(ByteOutput plain, ByteOutput packed) {}

    /** The {@code spare} buffers may serve one queue after another. */
    ChunkQueue(Consumer<FormattedChunk> sink, int mostWaiting, Deque<ByteOutput> spare) {
        this.spare = spare;
        this.sink = sink;
        this.mostWaiting = mostWaiting;
    }

    /** An empty buffer; the one that was used last, since that is likely to be in a cache. */
    synchronized ByteOutput buffer() {
        ByteOutput buffer = spare.isEmpty() ? new ByteOutput(1 << 19) : spare.pop();
        buffer.size = 0;
        return buffer;
    }

    void put(int number, FormattedChunk chunk) {
        for (FormattedChunk next = leave(number, chunk); next != null; next = after(next)) {
            sink.accept(next);
        }
    }

    /** The chunk itself, if it is due. */
    private synchronized @Nullable FormattedChunk leave(int number, FormattedChunk chunk) {
        try {
            while (!failed && number > due + mostWaiting) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.INTERRUPTED.systemFailure();
        }
        if (number == due && !failed) {
            return chunk;
        }
        waiting.put(number, chunk);
        return null;
    }

    private synchronized @Nullable FormattedChunk after(FormattedChunk sent) {
        spare.push(sent.plain);
        due++;
        notifyAll();
        return waiting.remove(due);
    }

    /** Wakes those who wait for a chunk that will never come. */
    synchronized void fail() {
        failed = true;
        notifyAll();
    }
}
