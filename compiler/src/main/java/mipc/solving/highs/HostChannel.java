package mipc.solving.highs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** mipc's end of the pipes to one child. */
final class HostChannel {
    private static final int NOISE_KEPT = 2000;

    private final DataOutputStream out;
    private final DataInputStream in;
    private final ByteBuffer chunk = ByteBuffer.allocate(WireProtocol.CHUNK).order(ByteOrder.nativeOrder());
    private final ByteArrayOutputStream noise = new ByteArrayOutputStream();

    HostChannel(Process child) {
        this.out = new DataOutputStream(new BufferedOutputStream(child.getOutputStream(), WireProtocol.CHUNK));
        this.in = new DataInputStream(new BufferedInputStream(child.getErrorStream(), WireProtocol.CHUNK));
    }

    /** Waits until the child has tried the library, and gives the trouble; empty if there was none. */
    String awaitLoading() throws IOException {
        next();
        return in.readUTF();
    }

    /** What the child wrote besides its replies. */
    List<String> lastWords() {
        return noise.toString(UTF_8).lines().filter(line -> !line.isBlank()).toList();
    }

    void send(String function, int replies, int model, Object[] arguments) throws IOException {
        out.writeUTF(function);
        out.write(replies);
        out.writeInt(model);
        out.write(arguments.length);
        for (Object argument : arguments) {
            if (argument instanceof Integer number) {
                out.write(WireProtocol.INT);
                out.writeInt(number);
            } else if (argument instanceof Double number) {
                out.write(WireProtocol.DOUBLE);
                out.writeDouble(number);
            } else if (argument instanceof String text) {
                out.write(WireProtocol.STRING);
                out.writeUTF(text);
            } else if (argument instanceof HighsHost.Filled filled) {
                out.write(WireProtocol.FILLED);
                out.writeLong(bytes(filled.array()));
            } else {
                out.write(WireProtocol.ARRAY);
                out.writeLong(bytes(argument));
                write(argument);
            }
        }
    }

    void flush() throws IOException {
        out.flush();
    }

    /** Reads up to the result of the next request that wants one, and fills its arrays. */
    int receive(Object[] arguments, HighsHost.Progress progress) throws IOException {
        for (int kind = next(); kind != WireProtocol.RESULT; kind = next()) {
            double bound = in.readDouble();
            double[] values = kind == WireProtocol.INCUMBENT ? new double[in.readInt()] : null;
            if (values != null) {
                read(values);
            }
            progress.reached(bound, values);
        }
        int result = in.readInt();
        for (Object argument : arguments) {
            if (argument instanceof HighsHost.Filled filled) {
                read(filled.array());
            }
        }
        return result;
    }

    /** The kind of the next reply. Only the mark begins with a zero byte, which no message holds. */
    private int next() throws IOException {
        for (int next = in.readUnsignedByte();
                next != 0 || in.readInt() != WireProtocol.MARK;
                next = in.readUnsignedByte()) {
            if (noise.size() < NOISE_KEPT) {
                noise.write(next);
            }
        }
        return in.readUnsignedByte();
    }

    private static long bytes(Object array) {
        return array instanceof int[] ints
                ? (long) Integer.BYTES * ints.length
                : (long) Double.BYTES * ((double[]) array).length;
    }

    private void write(Object array) throws IOException {
        for (long at = 0, size = bytes(array); at < size; at += WireProtocol.CHUNK) {
            int length = (int) Math.min(WireProtocol.CHUNK, size - at);
            if (array instanceof int[] ints) {
                chunk.asIntBuffer().put(ints, (int) (at / Integer.BYTES), length / Integer.BYTES);
            } else {
                chunk.asDoubleBuffer().put((double[]) array, (int) (at / Double.BYTES), length / Double.BYTES);
            }
            out.write(chunk.array(), 0, length);
        }
    }

    private void read(Object array) throws IOException {
        for (long at = 0, size = bytes(array); at < size; at += WireProtocol.CHUNK) {
            int length = (int) Math.min(WireProtocol.CHUNK, size - at);
            in.readFully(chunk.array(), 0, length);
            if (array instanceof int[] ints) {
                chunk.asIntBuffer().get(ints, (int) (at / Integer.BYTES), length / Integer.BYTES);
            } else {
                chunk.asDoubleBuffer().get((double[]) array, (int) (at / Double.BYTES), length / Double.BYTES);
            }
        }
    }
}
