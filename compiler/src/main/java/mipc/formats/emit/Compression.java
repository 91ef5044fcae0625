package mipc.formats.emit;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import mipc.base.system.AtomicFile;
import mipc.formats.emit.spell.ByteOutput;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.tukaani.xz.LZMA2Options;

/** The compression of a model file. Only gzip is packed in chunks on all cores: CBC reads just one bzip2 stream. */
public enum Compression {
    NONE(""),
    GZIP(".gz"),
    BZIP2(".bz2"),
    XZ(".xz");

    private final String extension;

    Compression(String extension) {
        this.extension = extension;
    }

    public static Compression of(String file) {
        for (Compression compression : values()) {
            if (compression != NONE && file.toLowerCase(Locale.ROOT).endsWith(compression.extension)) {
                return compression;
            }
        }
        return NONE;
    }

    /** Writes a small text whole or not at all, packed as the file's name says. */
    public static void write(Path path, String text) {
        Compression compression = of(path.toString());
        ByteOutput plain = new ByteOutput(text.length() + 1);
        plain.put(text);
        ByteOutput packed = compression.packChunk(plain);
        compression.write(path, out -> out.write(packed.array, 0, packed.size));
    }

    /** Fills a stream. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    void write(Path path, Content content) {
        try (AtomicFile file = AtomicFile.create(path)) {
            try (OutputStream out = this == BZIP2 || this == XZ ? Codecs.stream(this, file.stream()) : file.stream()) {
                content.writeTo(out);
            }
            file.commit();
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(path, e);
        }
    }

    String strip(String file) {
        return file.substring(0, file.length() - extension.length());
    }

    ByteOutput packChunk(ByteOutput chunk) {
        return this == GZIP && chunk.size > 0 ? Codecs.gzip(chunk) : chunk;
    }

    /** A class of its own, so that the codecs load only when they are needed. */
    private static final class Codecs {
        private static final int LEVEL = 3;

        private Codecs() {}

        static OutputStream stream(Compression compression, OutputStream out) throws IOException {
            OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
            return compression == BZIP2
                    ? new BZip2CompressorOutputStream(buffered)
                    : XZCompressorOutputStream.builder()
                            .setOutputStream(buffered)
                            .setLzma2Options(new LZMA2Options(LEVEL))
                            .get();
        }

        static ByteOutput gzip(ByteOutput chunk) {
            GzipParameters parameters = new GzipParameters();
            parameters.setCompressionLevel(LEVEL);
            parameters.setBufferSize(1 << 16);
            ByteArrayOutputStream member = new ByteArrayOutputStream(chunk.size / 6);
            try (OutputStream gzip = new GzipCompressorOutputStream(member, parameters)) {
                gzip.write(chunk.array, 0, chunk.size);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            ByteOutput packed = new ByteOutput(member.size());
            packed.put(member.toByteArray());
            return packed;
        }
    }
}
