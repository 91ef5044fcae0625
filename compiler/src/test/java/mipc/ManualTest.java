package mipc;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.cli.options.Command;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the manual together. {@link ExamplesIT} runs its examples. */
class ManualTest {

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([\\w./-]*)(?:#([\\w-]+))?\\)");

    static Stream<Path> allPages() {
        Stream<Path> manual = Tools.names(Path.of("docs")).stream()
                .filter(name -> name.endsWith(".md"))
                .map(name -> Path.of("docs", name));
        return Stream.concat(Stream.of(Path.of("README.md")), manual);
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
