package mipc.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mipc.base.source.Failure;
import mipc.base.support.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    private static Arguments solve(String... words) {
        return Arguments.read(Command.SOLVE, List.of(words));
    }

    @Test
    void aCountMayBeWrittenAsAnyWholeNumeral() {
        assertEquals(5, solve("-Q", "5.0").count(Option.CAPACITY, 0, 9));
        assertEquals(7, solve().count(Option.CAPACITY, 7, 9));
        assertThrows(Failure.class, () -> solve("-Q", "1e1").count(Option.CAPACITY, 0, 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "-1", "1d", "soon"})
    void aLimitIsANumberThatIsNotNegative(String word) {
        assertTrue(assertThrows(
                        Failure.class, () -> solve("--time-limit=" + word).amount(Option.TIME_LIMIT, 0))
                .is(CommandProblem.USAGE));
    }

    @Test
    void aSettingIsSplitAtItsFirstEqualsSignAndTheLastOneWins() {
        assertEquals(Map.of("s", "a=b"), solve("-p", "s=1", "-p", "s =a=b").pairs(Option.PARAMETER));
    }

    @Test
    void aSeedMayBeNegativeAndIsOneByDefault() {
        assertEquals(
                List.of(-4_000_000_000L, 1L),
                List.of(solve("--seed=-4000000000").seed(), solve().seed()));
    }

    @Test
    void aPlainLineIsReadAsPicocliReadsIt() {
        Random random = Seeds.random(1);
        List<String> others = List.of(
                "a.mod",
                "x=1",
                "5",
                "-",
                "--",
                "",
                "-5",
                "'q'",
                "\"a b\"",
                "@f",
                "true",
                "false",
                "null",
                "--output",
                "-h",
                "${x}");
        int plain = 0;
        for (int trial = 0; trial < 3000; trial++) {
            Command command = Command.values()[random.nextInt(Command.values().length)];
            List<String> flags = Arrays.stream(Option.values())
                    .map(Option::flag)
                    .filter(flag -> command.option(flag) != null)
                    .toList();
            List<String> words = random.ints(random.nextInt(6), 0, 1000)
                    .mapToObj(k -> k < 400 && !flags.isEmpty()
                            ? flags.get(k % flags.size())
                            : others.get(k % (k < 700 ? 3 : others.size())))
                    .toList();
            Arguments read = PlainLine.read(command, words);
            if (read != null) {
                assertEquals(ParsedLine.read(command, words), read);
                plain += read.values().isEmpty() ? 0 : 1;
            }
        }
        assertTrue(plain > 300, plain + " lines were plain and had options");
    }
}
