package mipc.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import mipc.base.source.Conventions;
import mipc.base.source.Diagnostic;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.system.Interruption;
import mipc.language.text.ModelText;
import org.jspecify.annotations.Nullable;

/**
 * The two pipes to Python. The model's own thread reads the calls, since a hand-over between threads would take longer than a small
 * call does. A second thread looks after a long one.
 */
final class PythonPipe implements Monitor {
    /** The place of a statement that stands for a call. */
    static final Span CALL = ofCall("").end();

    private static final int WATCH_MILLIS = 50;
    private static final int PRINTED_AT_ONCE = 1 << 16;

    /** A loop in Python makes its next call so soon that falling asleep and waking would take longer. */
    private static final long AWAKE_NANOS = 200_000;

    private final DataInputStream in;
    private final OutputStream out;
    private final StringBuilder printed = new StringBuilder();
    private final Set<String> warned = new HashSet<>();
    private boolean isBusy;

    PythonPipe(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = out;
        // Java's own options may have printed something before.
        send(ByteBuffer.wrap("\nmipc is ready\n".getBytes(UTF_8)));
    }

    static Source ofCall(String text) {
        return new Source("a call", text, ModelText.typed(text).path(), Conventions.UNKNOWN);
    }

    /** The next call; null once Python has closed its end. An empty frame is a Ctrl-C, which concerned the call before. */
    // Yielding, unlike spinning, leaves the core to Python or the solver. The codec's buffers own their arrays.
    @SuppressWarnings({"ThreadPriorityCheck", "ByteBufferBackingArray"})
    @Nullable
    ByteBuffer next() throws IOException {
        try {
            for (long began = System.nanoTime(); System.nanoTime() - began < AWAKE_NANOS && in.available() == 0; ) {
                Thread.yield();
            }
            int length = 0;
            while (length == 0) {
                length = Integer.reverseBytes(in.readInt());
            }
            ByteBuffer call = PipeCodec.room(length);
            in.readFully(call.array());
            begin();
            return call;
        } catch (EOFException closed) {
            return null;
        }
    }

    private synchronized void begin() {
        warned.clear();
        isBusy = true;
    }

    /** Ends a call with a frame. */
    synchronized void answer(ByteBuffer frame) {
        isBusy = false;
        flush();
        send(frame);
    }

    synchronized void print(String text) {
        if (printed.append(text).length() > PRINTED_AT_ONCE) {
            flush();
        }
    }

    @Override
    public synchronized void warn(Diagnostic warning) {
        if (warned.add(warning.toString())) {
            flush();
            send(report("warning", List.of(warning)));
        }
    }

    /** Some errors, or a warning: the text, the kind of the first, and its place if that is in a text of the user's. */
    static ByteBuffer report(String word, List<Diagnostic> diagnostics) {
        StringJoiner text = new StringJoiner("\n");
        diagnostics.forEach(one -> text.add(withoutCall(one).toString()));
        Diagnostic first = withoutCall(diagnostics.get(0));
        Span place = first.span();
        return PipeCodec.frame(List.of(
                word,
                text.toString(),
                first.kind().toString(),
                place == null ? "" : place.source().name(),
                place == null ? 0 : place.line(),
                place == null ? 0 : place.column()));
    }

    /** Python's own traceback shows where a call was made. */
    private static Diagnostic withoutCall(Diagnostic one) {
        return one.span() == null
                        || !one.span().source().name().equals(CALL.source().name())
                ? one
                : new Diagnostic(one.kind(), one.error(), null, one.text(), one.notes());
    }

    private void flush() {
        if (!printed.isEmpty()) {
            sendPrinted();
        }
    }

    private void sendPrinted() {
        ByteBuffer frame = PipeCodec.frame(List.of("output", printed.toString()));
        printed.setLength(0);
        send(frame);
    }

    @SuppressWarnings("ByteBufferBackingArray")
    private void send(ByteBuffer frame) {
        try {
            out.write(frame.array(), 0, frame.limit());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns once Python is gone. During a call, anything that it sends is a Ctrl-C. What has been printed is sent even if it is
     * nothing, since a failure to write is the one sign of its end that every system gives.
     */
    void watch() throws InterruptedException {
        try {
            while (true) {
                Thread.sleep(WATCH_MILLIS);
                look();
            }
        } catch (IOException | UncheckedIOException gone) {
            Interruption.request();
        }
    }

    private synchronized void look() throws IOException {
        if (isBusy) {
            if (in.available() > 0) {
                Interruption.request();
            }
            sendPrinted();
        }
    }
}
