package mipc.base.system;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The command that runs one of mipc's classes in a Java process of its own. */
public final class ChildJava {

    private ChildJava() {}

    public static ProcessBuilder command(List<String> options, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:+IgnoreUnrecognizedVMOptions",
                // The archive is mapped where it was made, since moving it means to touch every page of it.
                "-XX:ArchiveRelocationMode=0",
                "--enable-native-access=ALL-UNNAMED",
                // The defaults reserve more than a gigabyte, which counts under ulimit -v.
                "-XX:CompressedClassSpaceSize=64m",
                "-XX:ReservedCodeCacheSize=64m"));
        String archive = System.getProperty("mipc.archive", "");
        if (!archive.isEmpty()) {
            command.add("-XX:SharedArchiveFile=" + Path.of(archive).toAbsolutePath());
            command.add("-Dmipc.archive=" + Path.of(archive).toAbsolutePath());
        }
        String unpacked = System.getProperty("mipc.unpacked", "");
        if (!unpacked.isEmpty()) {
            command.add("-Dmipc.unpacked=" + Path.of(unpacked).toAbsolutePath());
        }
        command.addAll(options);
        command.addAll(List.of("-cp", classPath(main), main.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        // They are meant for mipc itself. Here a collector would clash, and an agent would start twice.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    /** A program that embeds mipc may have loaded its jar from outside the class path. */
    private static String classPath(Class<?> main) {
        CodeSource source = main.getProtectionDomain().getCodeSource();
        Set<String> entries = new LinkedHashSet<>();
        try {
            if (source != null && source.getLocation().getProtocol().equals("file")) {
                entries.add(Path.of(source.getLocation().toURI()).toString());
            }
        } catch (URISyntaxException e) {
            entries.clear();
        }
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                entries.add(real(new File(entry)));
            }
        }
        return String.join(File.pathSeparator, entries);
    }

    private static String real(File entry) {
        try {
            return entry.getCanonicalPath();
        } catch (IOException e) {
            return entry.getAbsolutePath();
        }
    }
}
