package mipc.emit.lower;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import mipc.emit.spell.ByteOutput;
import mipc.source.Problem;
import mipc.support.IntList;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.system.Workers;

/**
 * Takes a template's output. Lowered loops are cut into chunks, which any thread may format and pack, and written in order.
 *
 * <pre>{@code
 * thread 1    formats chunk 0, writes it, and takes chunk 2
 * thread 2    formats chunk 1, waits until chunk 0 is written, and writes it
 * the file    has the same bytes as with one thread
 * }</pre>
 */
public final class ChunkWriter extends Writer {
    /** In items and entries. The cuts must not depend on the cores, since gzip packs each chunk by itself. */
    private static final int CHUNK = 1 << 14;

    private final OutputStream out;
    private final UnaryOperator<ByteOutput> packing;
    private final Monitor monitor;
    private final ByteOutput pending = new ByteOutput(1 << 12);
    private final Object turns = new Object();
    private int turn;
    private long written;

    public ChunkWriter(OutputStream out, UnaryOperator<ByteOutput> packing, Monitor monitor) {
        this.out = out;
        this.packing = packing;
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

    void loop(MatrixItems items, LoweredStep body) {

        int[] cuts = cuts(items, body.hasLoop());
        if (cuts.length == 2) {
            format(body, items.newCursor(), 0, cuts[1], pending);
            return;
        }
        flush();
        turn = 0;
        Workers.run(cuts.length - 1, Workers.cores(), () -> {
            MatrixCursor cursor = items.newCursor();
            ByteOutput buffer = new ByteOutput(1 << 20);
            return chunk -> {
                boolean done = false;
                try {
                    buffer.size = 0;
                    format(body, cursor, cuts[chunk], cuts[chunk + 1], buffer);
                    ByteOutput packed = packing.apply(buffer);
                    if (awaitTurn(chunk)) {
                        send(packed, buffer.size);
                    }
                    done = true;
                } finally {
                    passTurn(done);
                }
            };
        });
    }

    private static void format(LoweredStep body, MatrixCursor cursor, int from, int to, ByteOutput buffer) {
        for (int index = from; index < to; index++) {
            cursor.moveTo(index);
            body.run(cursor, buffer);
        }
    }

    private static int[] cuts(MatrixItems items, boolean weighEntries) {
        IntList cuts = new IntList();
        MatrixCursor cursor = items.newCursor();
        long weight = CHUNK;
        for (int index = 0; index < items.size(); index += weighEntries ? 1 : CHUNK) {
            if (weight >= CHUNK) {
                cuts.add(index);
                weight = 0;
            }
            weight += weighEntries ? 1L + cursor.entriesOf(index) : CHUNK;
        }
        if (cuts.size() == 0) {
            cuts.add(0);
        }
        cuts.add(items.size());
        return cuts.toArray();
    }

    /** Waits until the chunks before this one are written; false if one of them failed. */
    private boolean awaitTurn(int chunk) {
        synchronized (turns) {
            try {
                while (turn >= 0 && turn < chunk) {
                    turns.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Problem.INTERRUPTED.systemFailure();
            }
            return turn == chunk;
        }
    }

    private void passTurn(boolean succeeded) {
        synchronized (turns) {
            turn = succeeded && turn >= 0 ? turn + 1 : -1;
            turns.notifyAll();
        }
    }

    private void send(ByteOutput packed, int plainSize) {
        try {
            out.write(packed.array, 0, packed.size);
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
        send(packing.apply(pending), pending.size);
        pending.size = 0;
    }

    /** Writes what is pending, and leaves the stream open. */
    @Override
    public void close() {
        flush();
    }
}
