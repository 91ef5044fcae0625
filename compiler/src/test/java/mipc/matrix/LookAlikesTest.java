package mipc.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import mipc.api.Mipc;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Members that print alike at 15 digits. */
class LookAlikesTest {
    @TempDir
    Path folder;

    @Test
    void eachHasItsOwnValue() {
        Map<String, Double> expected = Map.of("x[0.3]", 5.0, "x[0.30000000000000004]", 1.0);
        assertEquals(
                expected,
                Cli.ok("solve", Tools.fault("same-print.mod"), "--json").field("values"));
        assertEquals(
                expected,
                Mipc.load(Tools.fault("same-print.mod")).compile().solve().values());
        Cli.ok("solve", Tools.fault("long-ids.mod"), "-p", "f=" + Tools.fault("long-ids.csv"))
                .says("x[1234567890123456] = 1", "x[1234567890123457] = 2");
    }

    @Test
    void oneThatHasNoLookAlikeInItsOwnVariableKeepsItsShortName() {
        Path model = Tools.write(
                folder, "m.mod", "var x{{0.1 * 3}} >= 1; var y{{0.3}} >= 2; minimize z: x[0.1 * 3] + y[0.3];");
        assertEquals(
                Map.of("x[0.3]", 1.0, "y[0.3]", 2.0),
                Cli.ok("solve", model, "--json").field("values"));
    }
}
