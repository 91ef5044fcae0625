package mipc.routing.cuts;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.matrix.Family;
import mipc.pipeline.Compilation;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.solving.cuts.CutLoop;
import mipc.solving.cuts.Separator;
import mipc.solving.cuts.Separator.Cut;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Routings;
import mipc.testing.Tools;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class JumpCutsTest {
    @TempDir
    Path folder;

    /** The integer program alone. */
    private record WithoutHeuristic(Separator both) implements Separator {
        @Override
        public Family family() {
            return both.family();
        }

        @Override
        public List<Cut> quickly(double[] values, Deadline deadline) {
            return List.of();
        }

        @Override
        public List<Cut> exactly(double[] values, Deadline deadline) {
            return both.exactly(values, deadline);
        }
    }

    @TestFactory
    Stream<DynamicTest> everyBoundIsTheReferenceValueWithOrWithoutTheHeuristic() {
        return Tools.reference("jump.csv").stream()
                .map(row -> dynamicTest(row.get("instance") + " Q=" + row.get("Q"), () -> {
                    Instance instance = Models.instance(Tools.small(row.get("instance")));
                    int q = Integer.parseInt(row.get("Q"));
                    double bound = Double.parseDouble(row.get("bound"));
                    Tools.assertClose(bound, Models.solve("scf-plus+jump", instance, q, true), "with both");
                    Compilation compilation = Routings.compile(
                            "scf-plus+jump",
                            new Instance("", instance.labels(), instance.depot(), instance.costs(), null, q, null),
                            true);
                    Separator exact = new WithoutHeuristic(compilation
                            .plugin()
                            .separators(compilation.matrix())
                            .get(0));
                    Tools.assertClose(
                            bound,
                            CutLoop.run(
                                            compilation.matrix(),
                                            List.of(exact),
                                            CutLoop.Aim.PLAIN,
                                            Deadline.never(),
                                            Monitor.SILENT)
                                    .bound(),
                            "the exact search alone");
                }));
    }

    @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF)
    void theBoundLiesBetweenThoseOfScfPlus2AndPq(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = InstanceFamily.values()[random.nextInt(4)].generate(8 + random.nextInt(5), seed, 0);
        int q = 4 + random.nextInt(3);
        double bound = Models.solve("scf-plus+jump", instance, q, true);
        assertTrue(Models.solve("scf-plus2", instance, q, true) <= bound + 1e-6);
        assertTrue(bound <= Models.solve("pq", instance, q, true) + 1e-6);
    }

    @Test
    void aFlowWithAnotherMeaningIsRefused() {
        Path collecting = Tools.write(folder, "m.mod", """
                include "scheme.mod"; var f{A} >= 0;
                s.t. collect{j in C}: sum{i in V: i != j} (f[j,i] - f[i,j]) = 1;
                s.t. link{(i,j) in A}: f[i,j] <= Q * x[i,j];
                """);
        for (Object model : List.of(collecting, "pq")) {
            Cli.run("solve", model, Tools.small("tc6"), "-Q", 4, "--cuts", "jump")
                    .exits(2)
                    .says("leaves 1 at each customer");
        }
        Cli.run("solve", "cvrp-scf+jump", Routings.write(folder, InstanceFamily.TC.generate(5, 1, 9, 1, 5)))
                .exits(2)
                .says("unit demands");
    }
}
