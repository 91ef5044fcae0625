package mipc.formats.emit.lower;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Workers;
import mipc.formats.emit.spell.ByteOutput;
import org.jspecify.annotations.Nullable;

/**
 * Takes a template's output. Lowered loops are cut into chunks, which any thread may format and pack, and written in
 * order, so the file has the same bytes as with one thread.
 */
public final class ChunkWriter extends Writer {

    private static final int WRITTEN_AT_ONCE = 1 << 19;

    private final OutputStream out;
    private final Deque<ByteOutput> buffers = new ArrayDeque<>();
    private final @Nullable UnaryOperator<ByteOutput> compression;
    private final Monitor monitor;
    private final ByteOutput pending = new ByteOutput(1 << 12);

    private long written;

    /** {@code packing} compresses each chunk by itself. The cuts then show in the file, and so stay between whole items. */
    public ChunkWriter(OutputStream out, @Nullable UnaryOperator<ByteOutput> compression, Monitor monitor) {
        this.out = out;
        this.compression = compression;
        this.monitor = monitor;
    }

    @Override
    public void write(char[] characters, int from, int length) {
        write(new String(characters, from, length));
    }

    @Override
    public void write(String text) {
        pending.put(text);
        if (pending.size > 1 << 18) {
            flush();
        }
    }

    /** {@code namedByEntries} says whether another loop's entries will need the names of these items. */
    void loop(MatrixItems items, LoweredStep body, boolean namedByEntries) {
        items.prepare(body.loops() > 0, namedByEntries);

        List<Chunk> chunks = Chunk.of(items, body, compression == null);
        if (chunks.size() <= 1) {
            for (Chunk chunk : chunks) {
                chunk.format(body, items.newCursor(), pending);
            }
            return;
        }
        flush();
        ChunkQueue queue = new ChunkQueue(chunk -> send(chunk.packed(), chunk.plain().size), Workers.cores(), buffers);
        Workers.run(chunks.size(), Workers.cores(), () -> {
            MatrixCursor cursor = items.newCursor();
            return number -> {
                try {
                    ByteOutput buffer = queue.buffer();
                    chunks.get(number).format(body, cursor, buffer);
                    queue.put(number, new ChunkQueue.FormattedChunk(buffer, packed(buffer)));
                } catch (RuntimeException | Error e) {
                    queue.fail();
                    throw e;
                }
            };
        });
    }

    private ByteOutput packed(ByteOutput plain) {
        return compression == null ? plain : compression.apply(plain);
    }

    private void send(ByteOutput packed, int plainSize) {
        try {
            // Java copies what it writes to a buffer of the same size, one for each thread.
            for (int at = 0; at < packed.size; at += WRITTEN_AT_ONCE) {
                out.write(packed.array, at, Math.min(WRITTEN_AT_ONCE, packed.size - at));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if ((written + plainSize) >> 24 > written >> 24) {
            monitor.progress("writing, " + Numerals.count(Math.floor((written + plainSize) / 1e6)) + " MB so far");
        }
        written += plainSize;
    }

    @Override
    public void flush() {
        send(packed(pending), pending.size);
        pending.size = 0;
    }

    /** Writes what is pending, and leaves the stream open. */
    @Override
    public void close() {
        flush();
    }
}
