package mipc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the manual as a reader would: with the launcher, among the files that a checkout has. */
class ExamplesIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?([^\n]*)\n(.*?)^```$");
    private static final String ANY_LINES = "...";

    @TempDir
    static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() {
        Tools.unpackArchive(home);
    }

    static Stream<Path> pages() {
        return ManualTest.allPages().filter(page -> Tools.read(page).contains("```console"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachExamplePrintsWhatThePageShows(Path page) throws IOException {
        layOutACheckout();
        for (Matcher block = BLOCK.matcher(Tools.read(page)); block.find(); ) {
            String file = block.group(2);
            if (block.group(1).equals("console")) {
                Arrays.stream(block.group(3).split("(?m)^\\$ ")).skip(1).forEach(this::run);
            } else if (file.startsWith("out/")) {
                Tools.write(folder, file, block.group(3));
            } else if (!file.isEmpty()) {
                assertEquals(Tools.read(Path.of(file)), block.group(3), file);
            }
        }
    }

    private void layOutACheckout() throws IOException {
        Files.createDirectory(folder.resolve("out"));
        for (String shared : List.of("docs", "instances")) {
            Tools.exec(folder, "cp", "-R", Path.of(shared).toAbsolutePath(), ".")
                    .exits(0);
        }
        Files.createSymbolicLink(folder.resolve("mipc"), home.resolve("bin/mipc"));
    }

    private void run(String example) {
        String[] parts = example.split("\n", 2);
        if (parts[0].startsWith("glpsol ")) {
            Tools.need("glpsol");
        }
        String printed = Tools.exec(
                        folder, Map.of("XDG_CACHE_HOME", home.resolve("cache").toString()), "sh", "-c", parts[0])
                .out();
        assertTrue(shows(parts[1], printed), "$ " + example + "printed:\n" + printed);
    }

    private static boolean shows(String shown, String printed) {
        String lines = withoutTimes(shown)
                .lines()
                .map(line -> line.equals(ANY_LINES) ? "(?s:.+?)\n" : Pattern.quote(line) + "\n")
                .collect(Collectors.joining());
        return withoutTimes(printed).matches(lines);
    }

    /** A slow machine also prints a line of progress every ten seconds. */
    private static String withoutTimes(String text) {
        String plain = text.contains("steps tried") ? text.replaceAll("\\b\\d\\.\\d{3}\\b", "a time") : text;
        return plain.replaceAll("(?m)^\\[\\d+ s] .*\n", "")
                .replaceAll("\\b\\d+\\.\\d+ s\\b|\"seconds\": [\\d.e-]+", "a time");
    }

    @Test
    void onlyTimesAndLinesThatAreLeftOutMayDiffer() {
        assertTrue(shows("in 0.1 s\n...\n469\n", "in 12.34 s\na\nb\n469\n"));
        assertFalse(shows("...\n469\n", "a\n4690\n"));
        assertFalse(shows("469\n", "469\nerror\n"));
    }
}
