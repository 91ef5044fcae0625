package mipc.tools.wheel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mipc.base.support.Version;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WheelTest {
    @TempDir
    Path folder;

    @Test
    void itListsEachEntryWithItsChecksumAndIsTheSameEachTime() throws IOException, NoSuchAlgorithmException {
        Tools.write(folder, "mipc.jar", "abc");
        String name = "mipc-" + Version.text();
        Path wheel = folder.resolve(name + "-py3-none-any.whl");
        Wheel.main(new String[] {"compiler", folder.toString()});
        byte[] first = Files.readAllBytes(wheel);
        try (ZipFile zip = new ZipFile(wheel.toFile())) {
            List<String> record = new String(
                            zip.getInputStream(zip.getEntry(name + ".dist-info/RECORD"))
                                    .readAllBytes(),
                            UTF_8)
                    .lines()
                    .toList();
            assertEquals(
                    zip.stream().map(ZipEntry::getName).toList(),
                    record.stream().map(line -> line.split(",", -1)[0]).toList());
            // The checksum of "abc" is the first example in the standard of SHA-256.
            assertTrue(
                    record.contains("mipc/_jar/lib/mipc.jar,sha256=ungWv48Bz-pBQUDeXa4iI7ADYaOWF3qctBD_YfIAFa0,3"),
                    record.toString());
            assertTrue(zip.stream().noneMatch(entry -> entry.getName().contains("__pycache__")));
        }
        Wheel.main(new String[] {"compiler", folder.toString()});
        assertArrayEquals(first, Files.readAllBytes(wheel));
    }
}
