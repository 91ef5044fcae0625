package mipc.tools.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.routing.Formulation;
import mipc.routing.Instance;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Tools;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateTest {
    @TempDir
    Path folder;

    private Cli validate(String model) {
        return Cli.run("validate", Tools.write(folder, "my.mod", model), "-o", folder);
    }

    @TestFactory
    Stream<DynamicTest> everyBuiltInFormulationPasses() {
        return Stream.concat(Formulation.names().stream(), Stream.of("docs/examples/load.mod"))
                .map(name -> dynamicTest(
                        name, () -> Cli.ok("validate", name, "--customers", 4).says("evidence, not proof")));
    }

    /** The numbers of sets of lists are sequence A000262 in the OEIS, and with lists of at most 2, A047974. */
    @Test
    void enumerationFindsEverySetOfRoutes() {
        assertEquals(
                List.of(1, 3, 13, 73, 501),
                IntStream.rangeClosed(1, 5)
                        .mapToObj(n -> RouteSets.all(IntStream.range(0, n).toArray(), n)
                                .size())
                        .toList());
        assertEquals(81, RouteSets.all(new int[] {1, 2, 3, 4, 5}, 2).size());
    }

    @Test
    void aRowThatCutsOffValidRoutesIsNamed() {
        validate("include 'scf.mod'; s.t. no_pairs '(99)' {j in C}: x[depot,j] + x[j,depot] <= 1;")
                .exits(1)
                .says("cuts off valid routes, with 1 customer at Q = 1", "no_pairs[2] (99)");
        Cli.ok(
                "verify",
                "pq",
                folder.resolve("my-counterexample.vrp"),
                "--solution",
                folder.resolve("my-counterexample.sol"));
    }

    @Test
    void aRouteThatIsTooLongIsFound() {
        validate(
                        "include 'parts/flow.mod'; load{(i,j) in A: j != depot}: f[i,j] <= (if Q < 3 then Q else Q + 1) * x[i,j];")
                .exits(1)
                .says("breaks the rules, with 4 customers at Q = 3", "carries 4");
        Cli.run(
                        "verify",
                        "pq",
                        folder.resolve("my-counterexample.vrp"),
                        "--solution",
                        folder.resolve("my-counterexample.sol"))
                .exits(1)
                .says("invalid-routes");
    }

    @Test
    void subtoursMissedCustomersAndWrongCostsAreFound() {
        validate("include 'scheme.mod'; r{S in subsets(C, {Q + 1})}: sum{i in S, j in S} x[i,j] <= Q - 1;")
                .exits(1)
                .says("2 customers at Q = 2", "misses the depot");
        String scf = Stream.of("scheme", "parts/flow", "scf")
                .map(name -> Tools.read(Path.of("templates/formulations/" + name + ".mod")))
                .collect(Collectors.joining())
                .replaceAll("include \"(scheme|parts/flow).mod\";", "");
        validate(scf.replace("sum{j in V} x[i,j] = 1", "sum{j in V} x[i,j] <= 1"))
                .exits(1)
                .says("left 0 time(s)");
        validate(scf.replace("c[i,j] * x", "c[j,i] * x")).exits(1).says("another cost, with 2 customers");
    }

    @ParameterizedTest
    @CsvSource({"pq,mcf", "mcf,pq", "cut,scf-plus", "scf-plus,cut"})
    void incomparableFormulationsGetACounterexampleThatHolds(String claimed, String other) {
        Cli.run("validate", claimed, "--dominates", other, "-o", folder)
                .exits(1)
                .says(other + " has the better bound");
        Instance found = Models.instance(folder.resolve(claimed + "-vs-" + other + "-counterexample.vrp"));
        assertTrue(Models.solve(claimed, found, (int) found.capacity(), true)
                < Models.solve(other, found, (int) found.capacity(), true) - 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"pq,scf-plus2", "scf-plus,multistar", "cut,scf"})
    void aTrueOrderGetsNone(String stronger, String weaker) {
        Cli.ok("validate", stronger, "--dominates", weaker, "--trials", 48).says("never below");
    }
}
