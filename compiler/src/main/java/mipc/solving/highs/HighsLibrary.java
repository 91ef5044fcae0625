package mipc.solving.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mipc.base.source.JarFiles;

/** Finds the native library and loads it. Only the child process loads it. */
public final class HighsLibrary {
    /** The folder of the native libraries among the unpacked files. */
    static final String UNPACKED = "native";

    private HighsLibrary() {}

    /** The library's path in the jar, for this platform. */
    static String resource() {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        return "ortools-" + Platform.RESOURCE_PREFIX + "/" + file;
    }

    /** For {@link JarFiles#unpack}: this library and JNA's own, by their paths in the jar. */
    public static Map<String, String> files() {
        String dispatch = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
        return Map.of(
                resource(),
                UNPACKED + "/" + Path.of(resource()).getFileName(),
                "com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + dispatch,
                UNPACKED + "/" + dispatch);
    }

    /** Loads it from a folder, into which it is first unpacked unless it {@code isThere}. */
    static NativeLibrary load(Path folder, boolean isThere) throws IOException {
        Path file = folder.resolve(Path.of(resource()).getFileName());
        if (isThere) {
            return NativeLibrary.getInstance(file.toAbsolutePath().toString());
        }
        try (InputStream in = HighsLibrary.class.getResourceAsStream("/" + resource())) {
            if (in == null) {
                throw new IOException("there is none for " + Platform.RESOURCE_PREFIX);
            }
            Files.copy(in, file);
            return NativeLibrary.getInstance(file.toAbsolutePath().toString());
        }
    }

    /** The cause of a failure to load. JNA puts it after a first line that says only that there was one. */
    static String cause(Throwable failure) {
        List<String> lines = String.valueOf(failure.getMessage())
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        return lines.isEmpty()
                ? failure.toString()
                : lines.get(lines.size() > 1 && lines.get(0).endsWith(":") ? 1 : 0);
    }
}
