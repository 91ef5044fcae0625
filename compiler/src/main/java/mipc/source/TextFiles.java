package mipc.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The one place where users' files are unpacked and decoded. */
public final class TextFiles {
    /** A file that is no text shows it long before this many characters. */
    private static final int SNIFFED = 1 << 20;

    private TextFiles() {}

    public static Source read(Path path) {
        return read(path, null);
    }

    /** Reads a file; {@code wanted} is the place that asked for it. */
    public static Source read(Path path, @Nullable Span wanted) {
        if (Files.isDirectory(path)) {
            throw Problem.CANNOT_READ.at(wanted, path, "it is a folder");
        }
        try (InputStream in = new FileInputStream(path.toFile())) {
            byte[] bytes = readAll(in, path, Limits.INPUT_BYTES);
            if (isPacked(bytes)) {
                bytes = Unpacker.unpack(bytes, path, Limits.INPUT_BYTES);
            }
            return new Source(path.toString(), decode(bytes, path), path);
        } catch (IOException e) {
            throw Problem.CANNOT_READ.at(wanted, path, Files.exists(path) ? reason(e) : "no such file");
        }
    }

    /** A file that a model names is looked for in the working directory, as glpsol does, and then beside the model. */
    public static Path locate(String name, Span wanted) {
        try {
            Path model = wanted.source().path();
            Path path = Path.of(name);
            return model != null && !Files.exists(path) && Files.exists(model.resolveSibling(path))
                    ? model.resolveSibling(path)
                    : path;
        } catch (InvalidPathException e) {
            throw Problem.CANNOT_READ.at(wanted, name, e.getReason());
        }
    }

    /** A text that ships in the jar, or null. */
    public static @Nullable String resource(String name) {
        try (InputStream in = TextFiles.class.getResourceAsStream("/mipc/" + name)) {
            return in == null ? null : new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw Problem.CANNOT_READ.systemFailure(name, reason(e));
        }
    }

    /** The cause of an I/O error in plain words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is not a folder";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? "it ends too early" : reason.replaceFirst("^.* \\((.*)\\)$", "$1");
    }

    private static byte[] readAll(InputStream in, Path path, int limit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long size = Files.size(path);
        if (size > limit) {
            throw Problem.INPUT_TOO_LARGE.failure(path, limit);
        }
        byte[] known = new byte[(int) size];
        int read = in.readNBytes(known, 0, known.length);
        byte[] buffer = new byte[8192];
        // A pipe reports no size.
        for (int n = in.read(buffer); n > 0; n = in.read(buffer)) {
            if (bytes.size() == 0) {
                bytes.write(known, 0, read);
            }
            if (bytes.size() > limit - n) {
                throw Problem.INPUT_TOO_LARGE.failure(path, limit);
            }
            bytes.write(buffer, 0, n);
        }
        return bytes.size() > 0 ? bytes.toByteArray() : read == known.length ? known : Arrays.copyOf(known, read);
    }

    private static boolean isPacked(byte[] bytes) {
        return starts(bytes, 0x1F, 0x8B)
                || starts(bytes, 0xFD, '7', 'z', 'X', 'Z')
                || (starts(bytes, 'B', 'Z', 'h') && bytes.length > 5 && bytes[4] == 0x31 && bytes[5] == 0x41);
    }

    private static String decode(byte[] bytes, Path path) {
        Charset wide = wideCharset(bytes);
        String text = new String(bytes, wide == null ? UTF_8 : wide);
        if (wide == null && text.indexOf(0xFFFD) >= 0) {
            text = withLegacyBytes(bytes);
        }
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == 0xFEFF) {
            from++;
        }
        // DOS tools end a file with Ctrl-Z, and some pad it with zeros.
        while (to > from && (text.charAt(to - 1) == 0x1A || text.charAt(to - 1) == 0)) {
            to--;
        }
        text = text.substring(from, to);
        if (text.lastIndexOf(0, SNIFFED) >= 0) {
            throw Problem.NOT_TEXT.failure(path);
        }
        return text;
    }

    /** Bytes that are no UTF-8 are Windows-1252. Text in that code page all but never forms UTF-8 by chance, so a mixed file reads well too. */
    private static String withLegacyBytes(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        Charset legacy = Charset.forName("windows-1252");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return out.flip().toString();
    }

    /** UTF-16 or UTF-32, known by its mark or by the zero half of its first characters. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (starts(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (starts(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 200);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (starts(bytes, 0xFF, 0xFE) || (zeros[0] == 0 && zeros[1] > sample / 4)) {
            return StandardCharsets.UTF_16LE;
        }
        return starts(bytes, 0xFE, 0xFF) || (zeros[1] == 0 && zeros[0] > sample / 4) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean starts(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** A class of its own, so that the codecs load only for packed input. */
    static final class Unpacker {
        private Unpacker() {}

        static byte[] unpack(byte[] packed, Path path, int limit) throws IOException {
            // Measure first: a small file that unpacks past the limit must not fill the heap.
            long size = 0;
            try (InputStream in = open(packed)) {
                byte[] buffer = new byte[1 << 16];
                for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                    size += n;
                    if (size > limit) {
                        throw Problem.INPUT_TOO_LARGE.failure(path, limit);
                    }
                }
            }
            try (InputStream in = open(packed)) {
                byte[] bytes = new byte[(int) size];
                in.readNBytes(bytes, 0, bytes.length);
                return bytes;
            }
        }

        private static InputStream open(byte[] packed) throws IOException {
            InputStream in = new ByteArrayInputStream(packed);
            return switch (packed[0]) {
                case 0x1F ->
                    GzipCompressorInputStream.builder()
                            .setInputStream(in)
                            .setDecompressConcatenated(true)
                            .get();
                case 'B' -> new BZip2CompressorInputStream(in, true);
                default ->
                    XZCompressorInputStream.builder()
                            .setInputStream(in)
                            .setDecompressConcatenated(true)
                            .get();
            };
        }
    }
}
