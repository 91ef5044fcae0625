package mipc.language.ground.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import mipc.base.support.Monitor;
import mipc.base.system.Cleanup;
import mipc.base.system.FileLedger;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.Planning;
import mipc.testing.GlpkMatrix;
import mipc.testing.Models;
import mipc.testing.PlannedRun;
import mipc.testing.RandomLoops;
import mipc.testing.Tools;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PlannerProperties {
    private static final int MODELS = 400;

    @Example
    void plannedLoopsGiveWhatPlainOnesGive() {
        int indexed = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            String text = RandomLoops.text(seed, false, true);
            PlannedRun plain = PlannedRun.of(text, Planning.PLAIN);
            PlannedRun planned = PlannedRun.of(text, Planning.EAGER);
            if (!plain.failed()) {
                assertEquals(plain.result(), planned.result(), text);
                indexed += 2 * planned.steps() < plain.steps() ? 1 : 0;
            }
        }
        assertTrue(indexed > MODELS / 4, "only " + indexed + " models had a loop driven");
    }

    @Example
    void anIndexHidesNoErrorAndAddsNone() {
        int failed = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            String text = RandomLoops.text(seed, true, true);
            PlannedRun filtered = PlannedRun.of(text, Planning.FILTERED);
            assertEquals(filtered.result(), PlannedRun.of(text, Planning.EAGER).result(), text);
            failed += filtered.failed() ? 1 : 0;
        }
        assertTrue(failed > MODELS / 10 && failed < MODELS * 9 / 10, failed + " models failed");
    }

    @Property(tries = 60, seed = "13", shrinking = ShrinkingMode.OFF)
    void plannedLoopsGiveWhatGlpsolGives(@ForAll long seed) {
        Tools.need("glpsol");
        String text = RandomLoops.text(seed, false, false);
        Assume.that(!PlannedRun.of(text, Planning.PLAIN).failed());
        try (Cleanup.Guarded<Path> folder = Cleanup.folder()) {
            Path model = Tools.write(folder.value(), "m.mod", text);
            StringBuilder printed = new StringBuilder();
            GroundingOptions options = GroundingOptions.of(1, printed::append, false, new FileLedger(), Monitor.SILENT);
            GlpkMatrix.of(folder.value(), folder.value(), "-m", model, "--display", "printed.txt")
                    .assertSame(Models.compile(Models.parse(text), options.planned(Planning.EAGER))
                            .matrix());
            assertEquals(Tools.read(folder.value().resolve("printed.txt")), printed.toString(), text);
        }
    }
}
