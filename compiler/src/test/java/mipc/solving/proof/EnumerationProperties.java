package mipc.solving.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import mipc.base.system.Cleanup;
import mipc.testing.Cli;
import mipc.testing.Tools;
import mipc.testing.WideModel;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class EnumerationProperties {
    @Property(tries = 80, seed = "11", shrinking = ShrinkingMode.OFF)
    void noStatusOrOptimumContradictsEnumeration(@ForAll long seed) {
        WideModel model = WideModel.of(seed);
        try (Cleanup.Guarded<Path> folder = Cleanup.folder()) {
            Path file = Tools.write(folder.value(), "m.mod", model.text());
            for (String solver : List.of("embedded", "cbc", "glpk", "highs")) {
                // GLPK has no barrier method for integer programs.
                for (String method : !Tools.hasSolver(solver)
                        ? List.<String>of()
                        : solver.equals("glpk") ? List.of("simplex") : List.of("simplex", "barrier")) {
                    Cli solved = Cli.run("solve", file, "--solver", solver, "--method", method, "--json");
                    String context = solver + " " + method + "\n" + model.text() + solved.out();
                    assertEquals(model.status(), solved.field("status"), context);
                    if (model.status().equals("optimal")) {
                        assertEquals(
                                model.optimum(),
                                solved.number("objective"),
                                1e-6 * Math.abs(model.optimum()) + 1e-13,
                                context);
                    }
                }
            }
        }
    }
}
