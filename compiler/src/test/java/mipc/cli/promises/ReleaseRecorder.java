package mipc.cli.promises;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import mipc.base.system.Cleanup;

/** Records what a release does with the commands in a folder. docs/architecture.md says when and how to run it. */
public final class ReleaseRecorder {
    private ReleaseRecorder() {}

    /** Takes the release's jar and the folder. */
    public static void main(String[] arguments) throws Exception {
        Path jar = Path.of(arguments[0]);
        Path release = Path.of(arguments[1]);
        StringBuilder entries = new StringBuilder();
        for (RecordedCommand command : RecordedCommand.readAll(release)) {
            entries.append(run(jar, command).entry());
        }
        Files.writeString(release.resolve(RecordedCommand.FILE), entries);
        Files.write(release.resolve(ApiSignatures.FILE), signatures(jar));
    }

    private static RecordedCommand run(Path jar, RecordedCommand command) throws IOException, InterruptedException {
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            List<String> words = new ArrayList<>(List.of("java", "-jar", jar.toString()));
            words.addAll(command.words(scratch.value()));
            Process process = new ProcessBuilder(words)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return command.giving(process.waitFor(), out, scratch.value());
        }
    }

    private static List<String> signatures(Path jar) throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        try (JarFile entries = new JarFile(jar.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            for (String name : entries.stream().map(JarEntry::getName).sorted().toList()) {
                if (name.matches("mipc/api/[\\w$]+\\.class")) {
                    Class<?> type = loader.loadClass(name.replace(".class", "").replace('/', '.'));
                    lines.addAll(Modifier.isPublic(type.getModifiers()) ? ApiSignatures.of(type) : List.of());
                }
            }
        }
        return lines;
    }
}
