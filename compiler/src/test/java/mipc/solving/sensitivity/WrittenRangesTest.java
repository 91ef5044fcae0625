package mipc.solving.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each range is where the constraint's shadow price holds, worked out by hand. */
class WrittenRangesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "maximize z: x; c: <<10; 1, 2>> x <= 30;|10|''",
                "maximize z: <<10; 5, 1>> x; c: x <= 8;|0|10",
                "maximize z: <<10; 1, 5>> x; c: 2 * x <= 8;|0|20",
                "minimize z: abs(x - 3); c: x >= 7;|3|''",
                "minimize z: max(x, 2); c: x >= 7;|2|''",
                "maximize z: x; d: x <= 12; c: <<10; 1, 2>> x <= 30;|14|''"
            })
    void aRangeIsThatOfTheConstraintAsWritten(String model, String from, String to) {
        Cli.ok(
                "solve",
                Tools.write(folder, "m.mod", "var x >= 0; " + model),
                "--results",
                folder.resolve("r"),
                "--ranges");
        List<String> cells = List.of(
                Tools.read(folder.resolve("r/c.csv")).lines().toList().get(1).split(",", -1));
        assertEquals(List.of(from, to), cells.subList(5, 7));
    }
}
