package mipc.base.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The files in mipc's jar that are not classes. Opening the jar takes a tenth of the time of a small model, and unpacking the
 * solver a third of that of a small solve, so the launcher has them unpacked once, beside the archive of classes.
 */
public final class JarFiles {
    private static final String INDEX = "index";

    /** The names of the unpacked files, each between line feeds; empty if there are none. */
    private static @Nullable String index;

    private JarFiles() {}

    /** The content of a file, by its path in the jar; null if there is none. */
    public static byte @Nullable [] bytes(String name) {
        String names = index();
        if (!names.isEmpty() && (name.contains("\n") || !names.contains("\n" + name + "\n"))) {
            return null;
        }
        File file = unpacked(name);
        // Asking the class would first search all of Java's own modules.
        try (InputStream in = file != null
                ? new FileInputStream(file)
                : JarFiles.class.getModule().getResourceAsStream(name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw Problem.CANNOT_READ.systemFailure(name, TextFiles.reason(e));
        }
    }

    /** The unpacked copy of a file or a folder, or null if there is none. */
    public static @Nullable File unpacked(String name) {
        File file = index().isEmpty() ? null : new File(folder(), name);
        return file != null && file.exists() ? file : null;
    }

    private static String folder() {
        return System.getProperty("mipc.unpacked", "");
    }

    private static synchronized String index() {
        if (index == null) {
            index = "";
            if (!folder().isEmpty()) {
                try (InputStream in = new FileInputStream(new File(folder(), INDEX))) {
                    index = new String(in.readAllBytes(), UTF_8);
                } catch (IOException theJarServes) {
                    // The index stays empty.
                }
            }
        }
        return index;
    }

    /** Unpacks mipc's own files into a new folder, and with them some others, each under the name that it is given. */
    public static void unpack(Path jar, Path folder, Map<String, String> others) throws IOException {
        StringBuilder names = new StringBuilder("\n");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean own = entry.getName().startsWith("mipc/")
                        && !entry.isDirectory()
                        && !entry.getName().endsWith(".class");
                String name = own ? entry.getName() : others.get(entry.getName());
                if (name != null) {
                    Files.createDirectories(requireNonNull(folder.resolve(name).getParent()));
                    Files.copy(zip.getInputStream(entry), folder.resolve(name));
                    names.append(name).append('\n');
                }
            }
        }
        Files.writeString(folder.resolve(INDEX), names);
    }
}
