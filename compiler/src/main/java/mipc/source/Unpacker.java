package mipc.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Unpacks gzip, bzip2 and xz. It is a class of its own, so that the codecs load only for packed input. */
final class Unpacker {
    private Unpacker() {}

    static byte[] unpack(byte[] packed, Path path, int limit) throws IOException {
        // Measure first: a small file that unpacks past the limit must not fill the heap.
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        for (ByteArrayInputStream rest = new ByteArrayInputStream(packed); hasMember(packed, rest); ) {
            try (InputStream in = open(packed[0], rest)) {
                for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                    size += n;
                    if (size > limit) {
                        throw Problem.INPUT_TOO_LARGE.failure(path, limit);
                    }
                }
            }
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) size);
        for (ByteArrayInputStream rest = new ByteArrayInputStream(packed); hasMember(packed, rest); ) {
            try (InputStream in = open(packed[0], rest)) {
                for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                    bytes.put(buffer, 0, n);
                }
            }
        }
        return bytes.array();
    }

    /** Moves to the next of the joined streams, past the zeros with which tapes and some servers fill a block. */
    private static boolean hasMember(byte[] packed, ByteArrayInputStream rest) {
        while (rest.available() > 0 && packed[packed.length - rest.available()] == 0) {
            rest.read();
        }
        return rest.available() > 0;
    }

    private static InputStream open(byte first, InputStream in) throws IOException {
        return switch (first) {
            case 0x1F -> new GzipCompressorInputStream(in);
            case 'B' -> new BZip2CompressorInputStream(in);
            default -> new XZCompressorInputStream(in);
        };
    }
}
