package mipc.base.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one place where users' files are unpacked and decoded. */
public final class TextFiles {

    private TextFiles() {}

    public static Source read(Path path) {
        return read(path, Conventions.UNKNOWN);
    }

    public static Source read(Path path, Conventions conventions) {
        return decode(bytes(path, null), path, conventions);
    }

    public static Source decode(byte[] bytes, Path path, Conventions conventions) {
        return Decoder.decode(bytes, path, conventions);
    }

    /** Reads a file that another one names at the place {@code wanted}. */
    public static Source read(Path path, Span wanted) {
        return decode(bytes(path, wanted), path, wanted.source().conventions());
    }

    /** The content of a file, unpacked. */
    public static byte[] bytes(Path path, @Nullable Span wanted) {
        return unpacked(stored(path, wanted), path, wanted);
    }

    static byte[] unpacked(byte[] bytes, Path path, @Nullable Span wanted) {
        try {
            return isPacked(bytes) ? Decompressor.unpack(bytes, path, Limits.INPUT_BYTES) : bytes;
        } catch (IOException e) {
            throw Problem.CANNOT_READ.at(wanted, path, reason(e));
        }
    }

    /** The bytes of a file as they are. */
    static byte[] stored(Path path, @Nullable Span wanted) {
        if (Files.isDirectory(path)) {
            throw Problem.CANNOT_READ.at(wanted, path, "it is a folder");
        }
        try (InputStream in = new FileInputStream(path.toFile())) {
            return readAll(in, path, Limits.INPUT_BYTES);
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
        byte[] bytes = resourceBytes(name);
        return bytes == null ? null : new String(bytes, UTF_8);
    }

    public static byte @Nullable [] resourceBytes(String name) {
        return JarFiles.bytes("mipc/" + name);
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
        int read = 0;
        // One large read would go through a second buffer of the same size.
        for (int more = 1; more > 0 && read < known.length; read += more) {
            more = in.readNBytes(known, read, Math.min(1 << 16, known.length - read));
        }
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

    static boolean isPacked(byte[] bytes) {
        return starts(bytes, 0x1F, 0x8B)
                || starts(bytes, 0xFD, '7', 'z', 'X', 'Z')
                || (starts(bytes, 'B', 'Z', 'h') && bytes.length > 5 && bytes[4] == 0x31 && bytes[5] == 0x41);
    }

    public static boolean starts(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
