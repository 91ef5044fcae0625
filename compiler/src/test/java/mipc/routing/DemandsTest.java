package mipc.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.base.support.Seeds;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Routings;
import mipc.testing.Texts;
import mipc.testing.Tools;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DemandsTest {
    private static final Map<String, String> NAMESAKES = Map.of(
            "cvrp-cut",
            "cut",
            "cvrp-mtz",
            "mtz",
            "cvrp-scf",
            "scf-plus",
            "cvrp-mcf",
            "mcf",
            "cvrp-pq",
            "pq",
            "cvrp-pq-plus",
            "pq-plus",
            "cvrp-partition",
            "partition");

    /** a, b and c need nothing and lie together, far from the depot. */
    private static final String IDLE =
            "name,x,y,demand\ndepot,0,0,0\na,100,0,0\nb,101,0,0\nc,102,0,0\nd,-1,0,2\ne,-2,0,3\n";

    @TempDir
    Path folder;

    static List<String> models() {
        return Stream.concat(Formulation.forDemands().stream(), Stream.of("cvrp-cut+capacity", "cvrp-pq+layered"))
                .toList();
    }

    @Property(tries = 12, seed = "9", shrinking = ShrinkingMode.OFF)
    void withUnitDemandsEachHasTheBoundOfItsNamesake(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = InstanceFamily.values()[random.nextInt(4)].generate(3 + random.nextInt(6), seed, 1);
        int q = 1 + random.nextInt(5);
        for (String name : Formulation.forDemands()) {
            Tools.assertClose(
                    Models.solve(NAMESAKES.get(name), instance, q, true), Models.solve(name, instance, q, true), name);
        }
    }

    @Property(tries = 8, seed = "10", shrinking = ShrinkingMode.OFF)
    void eachHasTheOptimumOfEnumerationAndSeparationMissesNoSet(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int q = 5 + random.nextInt(6);
        Instance instance = InstanceFamily.values()[random.nextInt(4)].generate(6, seed, q, 0, 5);
        double optimum = Routings.optimum(instance, 0, 6);
        models().forEach(name -> Tools.assertClose(optimum, Models.solve(name, instance, q, false), name));
        Tools.assertClose(
                Models.solve("cvrp-cut", instance, q, true),
                Models.solve("cvrp-cut+capacity", instance, q, true),
                "cuts");
    }

    @TestFactory
    Stream<DynamicTest> everyBoundIsTheReferenceValue() {
        return Tools.reference("cvrp.csv").stream()
                .map(row -> dynamicTest(row.get("formulation") + " on " + row.get("instance"), () -> {
                    Instance instance = Models.instance(Tools.shared("cvrplib/" + row.get("instance") + ".vrp"));
                    String name = row.get("formulation").replace("cvrp-cut", "cvrp-cut+capacity");
                    Tools.assertClose(
                            Double.parseDouble(row.get("bound")),
                            Models.solve(name, instance, (int) instance.capacity(), true),
                            name);
                }));
    }

    @ParameterizedTest
    @CsvSource({"P-n16-k8,450", "B-n31-k5,672"})
    void thePublishedOptimumIsProved(String name, int optimum) {
        Cli.ok("solve", "cvrp-scf", Tools.shared("cvrplib/" + name + ".vrp"), "--cuts", "capacity")
                .says("optimal, verified", "Objective: " + optimum + "\n");
    }

    @ParameterizedTest
    @MethodSource("models")
    void customersWithoutDemandAreStillReachedFromTheDepot(String model) {
        Cli.ok("solve", model, Tools.write(folder, "i.csv", IDLE), "-Q", 5, "--start", "none")
                .says("Objective: 208\n");
    }

    @Test
    void demandsThatAreNotWholeMayFillAVehicleExactly() {
        Path file = Tools.write(
                folder, "i.csv", "name,x,y,demand\ndepot,0,0,0\na,1,0,0.1\nb,2,0,0.2\nc,3,0,0.7\nd,-5,0,0.01\n");
        for (String model :
                List.of("cvrp-cut", "cvrp-cut+capacity", "cvrp-scf", "cvrp-mtz", "cvrp-mcf", "cvrp-partition")) {
            Cli.ok("solve", model, file, "-Q", 1).says("Objective: 16\n");
        }
        Cli.run("solve", "cvrp-pq", file, "-Q", 1).exits(2).says("the demands must be whole");
    }

    @Test
    void aDemandThatCannotBeServedIsAnErrorAtItsPlace() {
        Cli.run("solve", "cvrp-scf", Tools.write(folder, "i.csv", IDLE), "-Q", 2)
                .exits(2)
                .says("i.csv:7:8", "above the capacity 2");
        Cli.run("study", "all", folder.resolve("i.csv"), "-Q", 2, "-o", folder)
                .exits(2)
                .says("above the capacity 2");
        Cli.run("solve", "cvrp-scf", Tools.write(folder, "i.csv", IDLE.replace(",3", ",-3")), "-Q", 5)
                .exits(2)
                .says("i.csv:7:8", "negative");
    }

    @Test
    void eachOfTheThesisNamesItsCounterpartAndAllFollowsTheDemands() {
        Path file = Tools.write(folder, "i.csv", IDLE);
        NAMESAKES.forEach((general, unit) ->
                Cli.run("sizes", unit, file, "-Q", 5).exits(2).says("demands is " + general + "\n"));
        Formulation.ofThesis()
                .forEach(name -> Cli.run("sizes", name, file, "-Q", 5).exits(2).says("demands is cvrp-"));
        assertEquals(
                List.of("cvrp-cut", "cvrp-mtz", "cvrp-scf", "cvrp-mcf", "cvrp-pq", "cvrp-pq-plus"),
                column(Cli.ok("sizes", "all", file, "-Q", 5, "--json"), "model"));
        assertEquals(
                20,
                column(Cli.ok("sizes", "all", file, "-Q", 2, "--unit-demand", "--json"), "model")
                        .size());
    }

    private static List<?> column(Cli table, String field) {
        return ((List<?>) table.json())
                .stream().map(row -> ((Map<?, ?>) row).get(field)).toList();
    }

    @Test
    void aStudyProvesOptimaWithDemandsAndCountsEqualOnesAsCustomers() {
        Cli unequal = Cli.ok("study", "cvrp-mtz", Tools.write(folder, "i.csv", IDLE), "-Q", 5, "-o", folder, "--json");
        assertEquals(List.of(208.0), column(unequal, "optimum"));
        Path equal = Routings.write(folder, InstanceFamily.TC.generate(6, 1, 30, 10, 10));
        List<?> bounds =
                column(Cli.ok("study", "scf-plus,cvrp-scf", equal, "-o", folder, "--json", "--jobs", 2), "bound");
        Tools.assertClose((Double) bounds.get(0), (Double) bounds.get(1), "three customers to a route");
    }

    @Test
    void validationFindsAModelThatIsRightOnlyForUnitDemands() {
        Path model = Tools.write(
                folder, "my.mod", Formulation.builtIn("cvrp-mtz").text().replace("Q - demand[j];", "Q - 1;"));
        Cli.run("validate", model, "-o", folder).exits(1).says("above the capacity");
        Cli.run(
                        "verify",
                        "cvrp-mtz",
                        folder.resolve("my-counterexample.vrp"),
                        "--solution",
                        folder.resolve("my-counterexample.sol"))
                .exits(1)
                .says("above the capacity");
    }

    @Test
    void positionsFromZeroAreNotTakenForLoads() {
        Path model = Tools.write(
                folder,
                "z.mod",
                "include 'scf.mod'; var z{(i,j) in A, h in 0..Q - 1: j != depot} binary; r{(i,j) in A: j != depot}: sum{h in 0..Q - 1} z[i,j,h] = x[i,j];");
        Cli.run("solve", model, Tools.small("tc6"), "-Q", 3, "--cuts", "layered")
                .exits(2)
                .says("needs position variables");
    }

    @Test
    void generatedDemandsKeepTheirRangeAndAreDrawn() {
        Path file = folder.resolve("g.vrp");
        Cli.ok("generate", "tc", "--customers", 8, "--demands", "2..4", "-o", file);
        Instance instance = Models.instance(file);
        assertEquals(9, instance.capacity());
        assertEquals(
                Set.of(0.0, 2.0, 3.0, 4.0),
                Arrays.stream(instance.demands().amounts()).boxed().collect(Collectors.toSet()));
        Cli.ok("solve", "cvrp-pq", file, "--plot", folder.resolve("r.svg"), "--plot-layers", folder.resolve("l.svg"))
                .says(", load ");
        Texts.assertHolds(
                Tools.read(folder.resolve("r.svg")),
                "<title>2, demand " + (int) instance.demands().amounts()[1]);
        Texts.assertHolds(Tools.read(folder.resolve("l.svg")), " to 1 at load 0");
        Cli.run("generate", "tc", "--customers", 8, "--demands", "9", "-Q", 8, "-o", file)
                .exits(2)
                .says("above the capacity");
        Cli.run("generate", "tc", "--customers", 8, "--demands", "4..2", "-o", file)
                .exits(2)
                .says("such as 1..9");
    }
}
