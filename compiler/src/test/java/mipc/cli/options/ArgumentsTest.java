package mipc.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import mipc.source.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ArgumentsTest {
    private static Arguments solve(String... words) {
        return new Arguments(Command.SOLVE, new CommandLine(Command.SOLVE.spec()).parseArgs(words));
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
}
