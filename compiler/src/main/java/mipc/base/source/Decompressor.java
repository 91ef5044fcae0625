package mipc.base.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Unpacks gzip, bzip2 and xz. It is a class of its own, so that the codecs load only for packed input. */
final class Decompressor {
    private Decompressor() {}

    static byte[] unpack(byte[] packed, Path path, int limit) throws IOException {
        // Measure first: a small file that unpacks past the limit must not fill the heap.
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = stream(new ByteArrayInputStream(packed))) {
            for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                size += n;
                if (size > limit) {
                    throw Problem.INPUT_TOO_LARGE.failure(path, limit);
                }
            }
        }
        byte[] bytes = new byte[(int) size];
        try (InputStream in = stream(new ByteArrayInputStream(packed))) {
            in.readNBytes(bytes, 0, bytes.length);
        }
        return bytes;
    }

    /** The content of all the joined streams. The codecs need marks, in order to stop exactly at the end of one. */
    static InputStream stream(InputStream markable) {
        return new JoinedStreams(markable);
    }

    private static final class JoinedStreams extends InputStream {
        private final InputStream packed;
        private InputStream member = nullInputStream();
        private int first = -1;

        JoinedStreams(InputStream packed) {
            this.packed = packed;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int from, int length) throws IOException {
            int count = member.read(target, from, length);
            while (count < 0 && nextMember()) {
                count = member.read(target, from, length);
            }
            return count;
        }

        /** Moves to the next stream, past the zeros with which tapes and some servers fill a block. */
        private boolean nextMember() throws IOException {
            int next = 0;
            while (next == 0) {
                packed.mark(1);
                next = packed.read();
            }
            if (next > 0) {
                packed.reset();
                first = first < 0 ? next : first;
                member = open((byte) first, packed);
            }
            return next > 0;
        }

        @Override
        public void close() throws IOException {
            member.close();
            packed.close();
        }
    }

    private static InputStream open(byte first, InputStream in) throws IOException {
        return switch (first) {
            case 0x1F -> new GzipCompressorInputStream(in);
            case 'B' -> new BZip2CompressorInputStream(in);
            default -> new XZCompressorInputStream(in);
        };
    }
}
