package mipc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mipc.base.support.Seeds;
import mipc.base.system.Cleanup;
import mipc.testing.Cli;
import mipc.testing.RandomModel;
import mipc.testing.Tools;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/**
 * Damaged input must give a result or a diagnostic, and never an internal error. So that no reader passes by refusing or by
 * taking everything, the sample must be read as it is, and a fair share of the damaged files must go each way. A hang fails by
 * the build's time limit.
 */
class MutationProperties {
    private static final List<String> PIECES = List.of(
            "",
            "",
            " ",
            "\n",
            ";",
            ",",
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            "'",
            "\"",
            ":",
            ":=",
            "-",
            ".",
            "*",
            "0",
            "-1",
            "1e999",
            "1e15",
            "x",
            "in",
            "é",
            "#",
            "/*",
            "\t",
            "99999999999",
            "if",
            "sum",
            "..");

    private static final Map<String, Integer> UNDAMAGED = new HashMap<>();

    private static String mutate(String text, long seed) {
        Random random = Seeds.random(seed);
        List<String> words = new ArrayList<>(Arrays.asList(text.split("\\b")));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(words.size());
            switch (random.nextInt(8)) {
                case 0 -> words = new ArrayList<>(words.subList(0, at + 1));
                case 1, 2 -> words.add(at, PIECES.get(random.nextInt(PIECES.size())));
                case 3, 4 -> words.set(at, PIECES.get(random.nextInt(PIECES.size())));
                default ->
                    words.set(
                            at,
                            words.get(random.nextInt(words.size() / 2 + 1) * 2 % words.size()
                                    + (at % 2 == 1 && words.size() % 2 == 0 ? 1 : 0)));
            }
        }
        return String.join("", words);
    }

    /** Runs a command in which FILE stands for a text. */
    private static Cli run(String text, Object... command) {
        try (Cleanup.Guarded<Path> folder = Cleanup.folder()) {
            Path file = Tools.write(folder.value(), "damaged", text);
            return Cli.run(Arrays.stream(command)
                    .map(word -> word.equals("FILE") ? file : word)
                    .toArray());
        }
    }

    private static void assertAnswers(String text, long seed, Object... command) {
        int undamaged =
                UNDAMAGED.computeIfAbsent(text, sample -> run(sample, command).exit());
        assertEquals(0, undamaged, text);
        String damaged = mutate(text, seed);
        Cli result = run(damaged, command);
        assertTrue(
                result.exit() < 2 || (result.exit() == 2 && result.err().contains("error: ")),
                damaged + "\n" + result.err());
        Statistics.label("refused").collect(result.exit() == 2).coverage(coverage -> {
            coverage.check(true).percentage(share -> share > 10);
            coverage.check(false).percentage(share -> share > 5);
        });
    }

    private static String oneOf(long seed, String folder) {
        List<String> names = Tools.names(Tools.resource(folder));
        return Tools.read(Tools.resource(folder + "/" + names.get(Math.floorMod(seed, names.size()))));
    }

    @Property(tries = 600, seed = "31", shrinking = ShrinkingMode.OFF)
    void modelsAndData(@ForAll long seed) {
        assertAnswers(
                seed % 3 == 0 ? RandomModel.text(seed) : oneOf(seed / 3, "printing"),
                seed,
                "compile",
                "FILE",
                "-o",
                "-");
    }

    @Property(tries = 500, seed = "35", shrinking = ShrinkingMode.OFF)
    void scriptsAndLogic(@ForAll long seed) {
        assertAnswers(
                seed % 4 == 0 ? oneOf(seed / 4, "ampl") : Tools.read(Tools.resource("ampl/tour.run")),
                seed,
                "solve",
                "FILE");
    }

    @Property(tries = 600, seed = "32", shrinking = ShrinkingMode.OFF)
    void instances(@ForAll long seed) {
        assertAnswers(oneOf(seed, "samples"), seed, "compile", "mtz", "FILE", "-Q", 2, "-o", "-");
    }

    @Property(tries = 600, seed = "33", shrinking = ShrinkingMode.OFF)
    void solutions(@ForAll long seed) {
        assertAnswers(
                oneOf(seed, "solutions"),
                seed,
                "verify",
                Tools.resource("printing/suffixes.mod"),
                "--solution",
                "FILE");
    }

    @Property(tries = 100, seed = "34", shrinking = ShrinkingMode.OFF)
    void routes(@ForAll long seed) {
        assertAnswers(
                "Route #1: 1 4 5\nRoute #2: 6 2 3\nCost 319\n",
                seed,
                "verify",
                "pq",
                Tools.small("tc6"),
                "-Q",
                3,
                "--solution",
                "FILE");
    }
}
