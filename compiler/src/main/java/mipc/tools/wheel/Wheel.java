package mipc.tools.wheel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mipc.base.support.Version;

/** Writes the wheel, which is a zip file with a checksum for each entry. The same files give the same bytes. */
public final class Wheel {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private Wheel() {}

    /** Takes the folder of the module, and the one that has the jar and gets the wheel. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path module = Path.of(arguments[0]);
        Path target = Path.of(arguments[1]);
        String name = "mipc-" + Version.text();
        Map<String, byte[]> entries = new LinkedHashMap<>();
        Path source = module.resolve("src/main/python");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(py|typed)"))
                    .sorted()
                    .toList()) {
                entries.put(source.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        entries.put("mipc/_jar/bin/mipc", Files.readAllBytes(module.resolve("../mipc")));
        entries.put(
                "mipc/_jar/bin/mipc.cmd",
                Files.readString(module.resolve("src/dist/mipc.cmd"))
                        .replaceAll("\r?\n", "\r\n")
                        .getBytes(UTF_8));
        entries.put("mipc/_jar/lib/mipc.jar", Files.readAllBytes(target.resolve("mipc.jar")));
        for (String file : List.of("THIRD-PARTY.md", "wheel/METADATA", "wheel/WHEEL")) {
            Path path = module.resolve("src/dist").resolve(file);
            entries.put(
                    name + ".dist-info/" + path.getFileName(),
                    Files.readString(path).replace("${version}", Version.text()).getBytes(UTF_8));
        }
        entries.put(name + ".dist-info/RECORD", (checksums(entries) + name + ".dist-info/RECORD,,\n").getBytes(UTF_8));
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(target.resolve(name + "-py3-none-any.whl")))) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }

    private static String checksums(Map<String, byte[]> entries) throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        StringBuilder lines = new StringBuilder();
        entries.forEach((name, bytes) -> lines.append(
                name + ",sha256=" + Base64.getUrlEncoder().withoutPadding().encodeToString(digest.digest(bytes)) + ","
                        + bytes.length + "\n"));
        return lines.toString();
    }
}
