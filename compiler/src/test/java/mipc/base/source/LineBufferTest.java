package mipc.base.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineBufferTest {
    @TempDir
    Path folder;

    private static List<String> lines(StreamedFile file) {
        List<String> read = new ArrayList<>();
        try (LineBuffer lines = new LineBuffer(file, '*')) {
            while (lines.next()) {
                read.add(lines.text(lines.start(), lines.end()));
                assertEquals(read.size(), lines.number());
            }
            assertFalse(lines.next());
            assertEquals(read.get(read.size() - 1), lines.line().source().text());
        }
        return read;
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,0", "UTF-8,1", "UTF-8,2", "UTF-16,1", "UTF-16LE,0", "windows-1252,1"})
    void givesTheSameLinesHoweverTheFileWasSaved(String encoding, int ending) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("first", "café", "", "x".repeat(700_000)));
        IntStream.range(0, 60_000).forEach(k -> lines.add("y".repeat(random.nextInt(9))));
        lines.add("last");
        byte[] bytes =
                String.join(List.of("\n", "\r\n", "\r").get(ending), lines).getBytes(encoding);
        assertEquals(lines, lines(StreamedFile.of(Tools.write(folder, "plain", bytes), Conventions.UNKNOWN)));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("packed")))) {
            out.write(bytes);
        }
        assertEquals(lines, lines(StreamedFile.of(folder.resolve("packed"), Conventions.UNKNOWN)));
    }

    @Test
    void warnsOfAGuessedEncodingButNotInAComment() {
        Path file = Tools.write(folder, "a", "* é\n\n  thé\n".getBytes(ISO_8859_1));
        try (LineBuffer lines = new LineBuffer(StreamedFile.of(file, Conventions.UNKNOWN), '*')) {
            assertTrue(lines.next() && lines.next() && lines.next());
            assertEquals(file + ":3:3", String.valueOf(lines.warnings().get(0).span()));
        }
    }
}
