package mipc.language.ground;

import java.nio.file.Path;
import mipc.base.system.Cleanup;
import mipc.testing.GlpkMatrix;
import mipc.testing.Models;
import mipc.testing.RandomModel;
import mipc.testing.Readers;
import mipc.testing.Tools;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomModelProperties {
    @Property(tries = 150, seed = "11", shrinking = ShrinkingMode.OFF)
    void theMatrixIsTheOneThatGlpsolBuilds(@ForAll long seed) {
        Tools.need("glpsol");
        try (Cleanup.Guarded<Path> folder = Cleanup.folder()) {
            String text = RandomModel.text(seed);
            GlpkMatrix.of(folder.value(), folder.value(), "-m", Tools.write(folder.value(), "m.mod", text))
                    .assertSame(Models.matrix(text));
        }
    }

    @Property(tries = 20, seed = "12", shrinking = ShrinkingMode.OFF)
    void everyFormatAndSolverGivesGlpsolsOptimum(@ForAll long seed) {
        Tools.need("glpsol", "cbc");
        try (Cleanup.Guarded<Path> folder = Cleanup.folder()) {
            Path model = Tools.write(folder.value(), "m.mod", RandomModel.text(seed));
            Tools.exec(folder.value(), "glpsol", "-m", model, "-w", "direct.txt")
                    .exits(0);
            Readers.assertAllFind(Readers.glpkObjective(folder.value().resolve("direct.txt")), model);
        }
    }
}
