package mipc.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import mipc.base.source.TextFiles;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    @TempDir
    Path folder;

    @Test
    void theExampleInTheManualWorks() {
        Path instance = Tools.small("tc6");
        Path file = folder.resolve("routes.lp.gz");
        // example
        Mipc model = Mipc.builtIn("pq-plus").withData(instance).with("Q", 3);
        Program program = model.compile();
        program.write(file);
        Answer answer = program.solve(Duration.ofMinutes(1));
        String summary = answer.status() + ": " + answer.routes().size() + " routes cost " + answer.objective();
        // end
        assertEquals("optimal: 2 routes cost 319.0", summary);
        Texts.assertHolds(TextFiles.read(file).text(), "Subject To");
        String source = Tools.read(Path.of("compiler/src/test/java/mipc/api/ApiTest.java"));
        String example = source.substring(source.indexOf("// example\n") + 11, source.indexOf("        // end"));
        Texts.assertHolds(Tools.read(Path.of("docs/api.md")), example.replaceAll("(?m)^ +", ""));
    }

    @Test
    void oneModelTakesManyDataAndVerifiesSolutions() {
        Mipc model = Mipc.parse("param n; param who symbolic; var x{{who}} integer <= n; maximize z: x[who];")
                .with("who", "it's");
        assertEquals(
                Map.of("x['it''s']", 2.0),
                model.withDataText("param n := 2.5;").compile().solve().values());
        assertEquals(2.5, model.with("n", 2.5).compileRelaxation().solve().objective());
        Answer checked = model.with("n", 1).compile().verify(Tools.write(folder, "s", "x(it%27s) 3"));
        assertEquals(List.of("violated", false), List.of(checked.status(), checked.isVerified()));
        MipcException missing = assertThrows(MipcException.class, model::compile);
        assertTrue(missing.isBadInput() && missing.getMessage().contains("no data for 'n'"));
    }

    /** At the optimum (3,1), one more unit of room is one more y, and one more x takes the place of a y. */
    @Test
    void givesDualValuesInTheModelsOwnSign() {
        String model = "var x >= 0, <= 3; var y >= 0%s; maximize z: 5 * x + 2 * y; room: x + y <= 4; loose: y <= 9;";
        Answer answer = Mipc.parse(model.formatted("")).compile().solve();
        assertEquals(Map.of("room", 2.0, "loose", 0.0), answer.duals());
        assertEquals(Map.of("x", 3.0, "y", 0.0), answer.reducedCosts());
        assertEquals(
                Map.of(),
                Mipc.parse(model.formatted(" integer")).compile().solve().duals());
    }
}
