package mipc.routing.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.base.support.Seeds;
import mipc.routing.Fleet;
import mipc.routing.Formulation;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import mipc.routing.master.RandomDeliveries;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times and mixed fleets from a user's files to the answer. The optima are by enumeration, or by hand for the three shops. */
class TimesAndFleetsTest {
    private static final String EXAMPLE = "docs/examples/shops.csv docs/examples/hours.csv docs/examples/vans.csv";

    @TempDir
    Path folder;

    private static Cli run(String line, Object... more) {
        return Cli.run(Stream.concat(Arrays.stream(line.split(" ", -1)), Arrays.stream(more))
                .toArray());
    }

    private static void assertHoldsAll(String text, String... parts) {
        Arrays.stream(parts).forEach(part -> Texts.assertHolds(text, part));
    }

    private static String cell(double number) {
        return Double.isFinite(number) && number < Integer.MAX_VALUE ? Numerals.exact(number) : "";
    }

    private Path table(String name, String header, int rows, IntFunction<DoubleStream> figures) {
        return Tools.write(
                folder,
                name,
                IntStream.range(0, rows)
                        .mapToObj(k -> figures.apply(k)
                                .mapToObj(TimesAndFleetsTest::cell)
                                .collect(Collectors.joining(",", "v" + k + ",", "\n")))
                        .collect(Collectors.joining("", header + "\n", "")));
    }

    private List<Object> files(Routing routing) {
        int size = routing.size();
        Timetable times = routing.times();
        String names = IntStream.range(0, size).mapToObj(k -> "v" + k).collect(Collectors.joining(",", "from,", ""));
        List<Object> arguments = new ArrayList<>(List.of(
                table(
                        "roads.csv",
                        names,
                        size,
                        i -> IntStream.range(0, size)
                                .mapToDouble(j -> routing.instance().lacksRoad(i, j)
                                        ? Double.NaN
                                        : routing.instance().costs().between(i, j))),
                table(
                        "times.csv",
                        names,
                        size,
                        i -> IntStream.range(0, size)
                                .mapToDouble(j -> times.travel().between(i, j))),
                table(
                        "stops.csv",
                        "name,demand,ready,due,service",
                        size,
                        k -> DoubleStream.of(
                                routing.demands()[k], times.ready()[k], times.due()[k], times.service()[k])),
                table(
                        "fleet.csv",
                        "vehicle,count,capacity,fixed cost,cost per km,max duration,max distance",
                        routing.fleet().size(),
                        k -> {
                            VehicleKind kind = routing.fleet().kind(k);
                            return DoubleStream.of(
                                    kind.available(),
                                    kind.capacity(),
                                    kind.fixedCost(),
                                    kind.distanceCost(),
                                    kind.maxDuration(),
                                    kind.maxDistance());
                        }),
                "--depot",
                "v" + routing.depot()));
        arguments.addAll(routing.limitsFleet() ? List.of("--vehicles", routing.vehicles()) : List.of());
        return arguments;
    }

    @Test
    void everyFormulationGivesTheOptimumOfEnumeration() {
        int solved = 0;
        for (int seed = 0; seed < Integer.getInteger("partition.tries", 24); seed++) {
            Routing drawn = RandomDeliveries.of(Seeds.random(7000 + seed), 3 + seed % 3);
            VehicleKind last = drawn.fleet().kind(drawn.fleet().size() - 1);
            VehicleKind plain = new VehicleKind(
                    "v", Instance.ANY_FLEET, last.capacity(), 0, 1, last.maxDuration(), last.maxDistance());
            // With one kind, --vehicles would take the place of its count.
            Routing mixed = drawn.fleet().isMixed() ? drawn : drawn.withFleet(Instance.ANY_FLEET, drawn.capacity());
            for (String model : Formulation.forRules(false)) {
                Routing routing = model.equals("vrptw")
                        ? drawn.withRules(drawn.times(), new Fleet(List.of(plain), List.of()))
                        : mixed;
                double optimum = RandomDeliveries.optimum(routing);
                Cli answer = run(
                        "solve " + model + " --json" + (seed % 2 == 0 ? " --start none" : ""),
                        files(routing).toArray());
                String what = model + " with the seed " + seed + ": " + answer.out() + answer.err();
                if (Double.isFinite(optimum)) {
                    assertEquals("optimal", answer.field("status"), what);
                    assertEquals(optimum, answer.number("objective"), 1e-6, what);
                    solved++;
                } else {
                    assertTrue(
                            answer.err().contains("no vehicle can serve")
                                    || "infeasible".equals(answer.field("status")),
                            what);
                }
            }
        }
        assertTrue(solved > 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hfvrp", "cvrp-partition"})
    void routesShowTheirVehiclesAndTimesAndCanBeReadBack(String model) {
        Path results = folder.resolve("plan");
        Path routes = folder.resolve("routes.sol");
        run("solve " + model + " " + EXAMPLE, "--results", results, "--routes", routes)
                .exits(0)
                .warnsOfNothing()
                .says(
                        "Objective: 64",
                        "depot -> Bay -> Hill -> depot  (van, cost 34, distance 14, load 3 of 3, from 06:52 to 08:29)",
                        "  Hill  arrives 07:16, waits 44 min");
        Path table = results.resolve("routes.csv");
        assertHoldsAll(Tools.read(table), "vehicle,arrival,wait,departure", "Hill,1.8,3,3,7,van,07:16,44,08:15");
        Cli read = run("verify " + model + " " + EXAMPLE + " --json --solution", routes)
                .gives("feasible", 64);
        assertHoldsAll(read.field("trips").toString(), "vehicle=van", "arrival=436.0", "wait=44.0");
        Tools.write(results, "routes.csv", Tools.read(table).replace(",van,", ",truck,"));
        run("verify " + model + " " + EXAMPLE + " --solution", results)
                .exits(1)
                .says("2 routes for truck, and the fleet has only 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Route #1: 2 1/Route #2: 3 | reaches Bay at 08:25, after it closes at 07:00",
                "Route #1: 3 1 2 | carries 5.5, above the capacity 3 of van",
                "Route #1: 3 1 2 | takes 127 min, above the limit 120 min of van",
                "Route #1: 1/Route #2: 2/Route #2: 3 | 3 routes for van"
            })
    void theCheckNamesTheRuleThatRoutesBreak(String routes, String fault) {
        run("verify hfvrp " + EXAMPLE + " --solution", Tools.write(folder, "r.sol", routes.replace('/', '\n')))
                .exits(1)
                .says(fault);
    }

    @Test
    void aSolversOwnFileIsVerifiedWithItsVehicles() {
        Tools.need("cbc");
        for (String model : Formulation.forRules(true)) {
            run("compile " + model + " " + EXAMPLE + " -o", folder.resolve("m.mps"))
                    .exits(0);
            Tools.exec(folder, "cbc", "m.mps", "solve", "solution", "m.sol").exits(0);
            run("verify " + model + " " + EXAMPLE + " --solution", folder.resolve("m.sol"))
                    .exits(0)
                    .says("Objective: 64", "(van, cost 30");
        }
    }

    @Test
    void aStopThatCannotBeServedIsNamedBeforeAnySolve() {
        String shops = "solve vrptw docs/examples/shops.csv docs/examples/hours.csv -Q 6 ";
        run(shops + "-p speed=3")
                .exits(2)
                .says("hours.csv:3:15", "'Bay': it closes at 07:00, and the earliest arrival is 07:20");
        run(shops + "-p max_duration=25")
                .exits(2)
                .says("'Hill': to go there and back takes 31 min, and a route may take 25 min");
        run(shops + "-p max_distance=13").exits(2).says("'Hill': the way there and back is 14 long");
    }

    @Test
    void tooFewVehiclesAreExplained() {
        run("solve cvrp-partition docs/examples/shops.csv docs/examples/hours.csv -Q 6 -p speed=30 -p max_duration=60 --vehicles 1")
                .exits(1)
                .says(
                        "With 1 vehicle, no routes",
                        "the time windows and the longest duration",
                        "is 1 and must be at least 2");
        Path fleet = Tools.write(folder, "fleet.csv", "type,number,capacity\nvan,1,3\nbike,1,1\n");
        run("solve hfvrp docs/examples/shops.csv docs/examples/hours.csv", fleet)
                .exits(1)
                .says("the fleet carries 4", "the count of van is 1 and must be at least 2");
    }

    @Test
    void aModelThatIncludesOneGetsTheSearchWithItsOwnRules() {
        Path model = Tools.write(
                folder, "own.mod", "include 'hfvrp.mod'; s.t. narrow: sum{i in V: i != 'Bay'} y[i,'Bay','van'] = 0;");
        run("solve " + model + " " + EXAMPLE)
                .exits(0)
                .says("found by search, with the objective 81", "Objective: 81", "(truck, cost 81");
    }

    @Test
    void theSearchReadsTheFleetAndTheShiftOfAModelOfOnesOwn() {
        Path model = Tools.write(folder, "own.mod", """
                set V; param depot symbolic in V; set C := V diff {depot}; set A := {i in V, j in V: i != j};
                param c{A}; param demand{V}; set K := {'small', 'large'};
                var x{A, K} binary; var f{A} >= 0; var t{j in C} >= c[depot,j], <= 16 - c[j,depot];
                minimize cost: sum{(i,j) in A, k in K} (c[i,j] + (if i = depot then (if k = 'small' then 5 else 8))) * x[i,j,k];
                s.t. once{j in C}: sum{(i,j) in A, k in K} x[i,j,k] = 1;
                s.t. same{j in C, k in K}: sum{(i,j) in A} x[i,j,k] = sum{(j,i) in A} x[j,i,k];
                s.t. drop{j in C}: sum{(i,j) in A} f[i,j] - sum{(j,i) in A} f[j,i] = demand[j];
                s.t. room{(i,j) in A}: f[i,j] <= 2.5 * x[i,j,'small'] + 6 * x[i,j,'large'];
                s.t. clock{i in C, j in C: i != j}: t[j] >= t[i] + c[i,j] - 40 * (1 - sum{k in K} x[i,j,k]);
                """);
        run("solve " + model + " docs/examples/shops.csv docs/examples/orders.csv --demand-column Pallets")
                .exits(0)
                .says(
                        "found by search, with the objective 37",
                        "Objective: 37",
                        "Bay -> Hill -> depot  (large, cost 22",
                        "(small, cost 15");
    }

    @Test
    void dataFilesAndScriptsChangeTheRules() {
        Path late = Tools.write(folder, "due.dat", "param due := Mill 5 Bay 4;");
        run("solve cvrp-partition docs/examples/shops.csv -Q 3 --json", late).gives("optimal", 24);
        Path script = Tools.write(
                folder,
                "s.run",
                "include 'cvrp-partition.mod'; solve; let due['Mill'] := 5; let due['Bay'] := 4; solve;");
        run("solve " + script + " docs/examples/shops.csv -Q 3").exits(0).says("Objective: 24", "Mill  arrives 5");
    }

    @Test
    void aTableThatComesTooLateIsNeverPassedOverInSilence() {
        Tools.write(folder, "due.csv", "v,due\nMill,5\nBay,4\n");
        String table = ".mod'; table t IN 'CSV' 'due.csv': [v], due;";
        run("solve " + Tools.write(folder, "a.mod", "include 'vrptw" + table) + " docs/examples/shops.csv -Q 3")
                .says("gives 'due' its values too late");
        run("solve " + Tools.write(folder, "b.mod", "include 'cvrp-partition" + table)
                        + " docs/examples/shops.csv -Q 3")
                .exits(2)
                .says("from a table statement");
        Path early = Tools.write(folder, "c.mod", "include 'parts/times" + table + " include 'vrptw.mod';");
        run("solve " + early + " docs/examples/shops.csv -Q 3 --json")
                .gives("optimal", 24)
                .warnsOfNothing();
    }

    @Test
    void thePlotTellsTheKindsApart() {
        Path plot = folder.resolve("p.svg");
        Path routes = Tools.write(folder, "r.sol", "Route #1: 3\nRoute #3: 1 2\n");
        run("verify hfvrp " + EXAMPLE + " --solution", routes, "--plot", plot).exits(0);
        assertHoldsAll(Tools.read(plot), "van, capacity 3: 1 route", "truck, capacity 6: 1 route", "stroke-dasharray");
    }

    @Test
    void validateHoldsBothToEnumerationAndFindsAMissingRule() {
        run("validate vrptw --customers 4").exits(0).says("windows and limits on routes");
        run("validate hfvrp --customers 4").exits(0).says("two kinds of vehicle");
        Path careless = Tools.write(folder, "careless.mod", "include 'cvrp-scf.mod'; include 'parts/times.mod';");
        run("validate " + careless + " -o", folder).exits(1).says("admits a solution that breaks the rules");
        run(
                        "verify hfvrp",
                        folder.resolve("careless-counterexample.vrp"),
                        "--solution",
                        folder.resolve("careless-counterexample.sol"))
                .exits(1)
                .says("invalid-routes");
    }

    @Test
    void aStudyComparesThemOnAnInstanceWithWindows() {
        Path instance =
                Tools.write(folder, "w.csv", "name,x,y,demand,ready,due\ndepot,0,0,0,0,99\na,3,0,1,0,3\nb,0,4,2,0,4\n");
        run("study all " + instance + " -Q 3 --json -o", folder.resolve("study"))
                .exits(0)
                .says("vrptw", "hfvrp", "\"optimum\": 14");
        Tools.write(folder, "w.csv", Tools.read(instance).replace("2,0,4", "2,0,9"));
        run("study vrptw " + instance + " -Q 3 --json -o", folder.resolve("study"))
                .exits(0)
                .says("\"optimum\": 12");
    }
}
