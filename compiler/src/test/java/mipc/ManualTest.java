package mipc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.base.template.Escapes;
import mipc.cli.options.Command;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the manual as a reader would, in a folder with the files that a checkout has. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?([^\n]*)\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([\\w./-]*)(?:#([\\w-]+))?\\)");
    private static final String ANY_LINES = "...";

    @TempDir
    Path folder;

    private static Stream<Path> allPages() {
        Stream<Path> manual = Tools.names(Path.of("docs")).stream()
                .filter(name -> name.endsWith(".md"))
                .map(name -> Path.of("docs", name));
        return Stream.concat(Stream.of(Path.of("README.md")), manual);
    }

    static Stream<Path> pages() {
        return allPages().filter(page -> Tools.read(page).contains("```console"));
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
        String java = Arrays.stream(Tools.mipc(List.of()))
                .map(word -> Escapes.shell(word.toString()))
                .collect(Collectors.joining(" "));
        Files.move(Tools.script(folder, "mipc", "exec " + java + " \"$@\"").resolve("mipc"), folder.resolve("mipc"));
    }

    private void run(String example) {
        String[] parts = example.split("\n", 2);
        if (parts[0].startsWith("glpsol ")) {
            Tools.need("glpsol");
        }
        String printed = Tools.exec(folder, "sh", "-c", parts[0]).out();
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

    @ParameterizedTest
    @EnumSource(Command.class)
    void eachCommandHasAnExampleInItsSection(Command command) {
        String section = Tools.read(Path.of("docs/commands.md"))
                .split("\n## " + command.spelling() + "\n")[1]
                .split("\n## ")[0];
        assertTrue(
                Pattern.compile("(?m)^\\$ \\./mipc " + command.spelling() + "\\b.*\n[^$`]")
                        .matcher(section)
                        .find(),
                section);
    }

    @Test
    void everyLinkLeadsToAFileAndAHeadingAndTheIndexListsEveryPage() {
        for (Path page : allPages().toList()) {
            for (Matcher link = LINK.matcher(Tools.read(page)); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(Files.exists(target), page + ": " + link.group());
                assertTrue(
                        link.group(2) == null || anchors(target).contains(link.group(2)), page + ": " + link.group());
            }
            if (!page.endsWith("README.md")) {
                Texts.assertHolds(Tools.read(Path.of("docs/README.md")), "](" + page.getFileName() + ")");
            }
        }
        assertTrue(Tools.read(Path.of("README.md")).lines().count() <= 130);
    }

    private static List<String> anchors(Path page) {
        return Tools.read(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void noExampleStandsWhereItIsNotRun() {
        for (String page : Tools.names(Path.of("docs")).stream()
                .filter(name -> name.endsWith(".md"))
                .toList()) {
            assertFalse(Tools.read(Path.of("docs", page)).contains("\n    $ "), page);
        }
    }
}
