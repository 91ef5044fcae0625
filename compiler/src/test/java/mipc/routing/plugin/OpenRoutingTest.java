package mipc.routing.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mipc.api.Answer;
import mipc.api.Mipc;
import mipc.api.Workspace;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenRoutingTest {
    /** A ring of four places, without the two diagonals. */
    private static final String RING = """
            ,depot,b,c,d
            depot,0,5,inf,7
            b,5,0,3,inf
            c,inf,3,0,4
            d,7,inf,4,0
            """;

    @TempDir
    Path folder;

    private Workspace ring(String formulation) {
        return Mipc.builtIn(formulation)
                .withData(Tools.write(folder, "ring.csv", RING))
                .with("Q", 2)
                .open();
    }

    @Test
    void aMissingRoadStaysClosedUntilItIsGivenACost() {
        try (Workspace model = ring("pq-plus")) {
            assertEquals("infeasible", model.solve().status());
            model.set("Q", 3);
            assertEquals(5 + 3 + 4 + 7, model.solve().objective(), 1e-9);
            model.set("Q", 2);
            model.set("c", 1, "depot", "c");
            Answer answer = model.solve();
            assertEquals((5 + 5) + (1 + 4 + 7), answer.objective(), 1e-9);
            assertEquals(Set.of(List.of("b"), List.of("c", "d")), Set.copyOf(answer.routes()));
        }
    }

    @Test
    void theFleetOfTheFileHoldsForFewerCustomers() {
        Path file = Tools.write(folder, "two.vrp", """
                NAME : two
                TYPE : CVRP
                DIMENSION : 4
                CAPACITY : 3
                VEHICLES : 1
                EDGE_WEIGHT_TYPE : EXPLICIT
                EDGE_WEIGHT_FORMAT : FULL_MATRIX
                EDGE_WEIGHT_SECTION
                0 1 1 1
                1 0 9 9
                1 9 0 9
                1 9 9 0
                DEPOT_SECTION
                1
                -1
                EOF
                """);
        try (Workspace model = Mipc.builtIn("scf").withData(file).with("Q", 3).open()) {
            assertEquals(1 + 9 + 9 + 1, model.solve().objective(), 1e-9);
            model.setMembers("V", List.of(1, 2, 4));
            assertEquals(1 + 9 + 1, model.solve().objective(), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "drop enter; drop leave;",
                "purge enter, leave;",
                "redeclare s.t. enter: 0 <= 1; redeclare s.t. leave: 0 <= 1;"
            })
    void aModelThatHasLostItsRulesIsNotHeldToThem(String change) {
        try (Workspace model = ring("mtz")) {
            model.run(change);
            Answer answer = model.solve();
            assertEquals("optimal", answer.status());
            assertEquals(0, answer.objective(), 1e-9);
        }
    }

    @Test
    void aScriptMayRelaxARoutingModel() {
        Path script = Tools.write(folder, "relaxed.run", "include 'scf.mod'; option relax_integrality 1; solve;");
        // The bound of scf in the reference values.
        Cli.run("solve", script, Tools.small("tc6"), "-Q", 2, "--json").gives("optimal", 349);
    }
}
