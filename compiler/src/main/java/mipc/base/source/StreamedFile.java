package mipc.base.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A user's file that can be looked at first, and then be read line by line or whole, as often as needed. It may be a pipe. */
public final class StreamedFile {
    private static final int HEAD = 1 << 16;

    private final String name;
    private final @Nullable Path path;
    private final Conventions conventions;

    /** The content of a file that is small, or that cannot be opened again. */
    private final byte @Nullable [] stored;

    private StreamedFile(String name, @Nullable Path path, Conventions conventions, byte @Nullable [] stored) {
        this.name = name;
        this.path = path;
        this.conventions = conventions;
        this.stored = stored;
    }

    public static StreamedFile of(Path path, Conventions conventions) {
        File file = path.toFile();
        return new StreamedFile(
                path.toString(),
                path,
                conventions,
                file.isFile() && file.length() > HEAD ? null : TextFiles.stored(path, null));
    }

    /** A text from memory, under a name for messages. */
    public static StreamedFile of(String name, String text) {
        return new StreamedFile(name, null, Conventions.UNKNOWN, text.getBytes(UTF_8));
    }

    public String name() {
        return name;
    }

    /** Null for a text from memory. */
    public @Nullable Path path() {
        return path;
    }

    Conventions conventions() {
        return conventions;
    }

    /** The start of the text, good enough to tell its format by. */
    public String head() {
        byte[] head = start();
        Charset wide = Decoder.wideCharset(head);
        return new String(head, wide == null ? UTF_8 : wide);
    }

    public Source text() {
        if (path == null) {
            return Source.of(name, new String(requireNonNull(stored), UTF_8));
        }
        return stored == null
                ? TextFiles.read(path, conventions)
                : Decoder.decode(TextFiles.unpacked(stored, path, null), path, conventions);
    }

    /** The text in an encoding that has ASCII's bytes. UTF-16 is rare enough to be converted whole. */
    InputStream open() throws IOException {
        return Decoder.wideCharset(start()) == null
                ? unpacked()
                : new ByteArrayInputStream(text().text().getBytes(UTF_8));
    }

    private byte[] start() {
        try (InputStream in = unpacked()) {
            return in.readNBytes(HEAD);
        } catch (IOException e) {
            throw Problem.CANNOT_READ.failure(name, TextFiles.reason(e));
        }
    }

    private InputStream unpacked() throws IOException {
        InputStream in = stored != null
                ? new ByteArrayInputStream(stored)
                : new BufferedInputStream(new FileInputStream(name), HEAD);
        in.mark(Long.BYTES);
        byte[] magic = in.readNBytes(Long.BYTES);
        in.reset();
        return TextFiles.isPacked(magic) ? Decompressor.stream(in) : in;
    }
}
