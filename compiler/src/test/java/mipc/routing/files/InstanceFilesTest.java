package mipc.routing.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFilesTest {
    private static final String VRP = """
            NAME : four
            TYPE : CVRP
            DIMENSION : 4
            CAPACITY : 7
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 1.5 2
            3 30 40
            4 -7 9
            DEMAND_SECTION
            1 3
            2 3
            3 0
            4 3
            DEPOT_SECTION
            3
            -1
            EOF
            """;

    @TempDir
    Path folder;

    private static Instance read(String text) {
        return InstanceFiles.read(List.of(Source.of("i.txt", text)), InstanceOptions.NONE, Monitor.SILENT);
    }

    /** The labels, the depot, and the costs off the diagonal. */
    private static String digest(Instance instance) {
        int n = instance.size();
        return String.join(",", instance.labels()) + " @" + instance.labels().get(instance.depot())
                + IntStream.range(0, n * n)
                        .filter(k -> k / n != k % n)
                        .mapToObj(k -> " " + Numerals.general(instance.costs().between(k / n, k % n), 4))
                        .collect(Collectors.joining());
    }

    private Cli compile(String model, String text, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("compile", model, Tools.write(folder, "i.vrp", text), "--format", "lp", "-o", "-"),
                        Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX,0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
        "UPPER_ROW,1 2 3 4 5 6",
        "LOWER_COL,1 2 3 4 5 6",
        "LOWER_ROW,1 2 4 3 5 6",
        "UPPER_COL,1 2 4 3 5 6",
        "UPPER_DIAG_ROW,0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_COL,0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_ROW,0 1 0 2 4 0 3 5 6 0",
        "UPPER_DIAG_COL,0 1 0 2 4 0 3 5 6 0"
    })
    void allNineLayoutsGiveTheSameMatrix(String layout, String values) {
        assertEquals(
                "1,2,3,4 @1 1 2 3 1 4 5 2 4 6 3 5 6",
                digest(read("EDGE_WEIGHT_SECTION\n" + values
                        + "\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout)));
    }

    /** One degree along the equator is 111.3 km on TSPLIB's sphere, and it adds 1 before truncating. */
    @ParameterizedTest
    @CsvSource({
        "EUC_2D,1.5 2,3",
        "EUC_2D,1 1,1",
        "CEIL_2D,1 1,2",
        "EXACT_2D,1.5 2,2.5",
        "ATT,30 40,16",
        "ATT,10 30,10",
        "GEO,0 1,112",
        "GEO,0 0.30,56"
    })
    void distancesFollowTsplib(String type, String point, double distance) {
        assertEquals(
                distance,
                read("DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 0 0\n2 " + point)
                        .costs()
                        .between(0, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,2,3 @3 1 2 3 4 5 6              | 2/9 1 2 3/9 4/5 6 9
            1,2,3 @3 1 2 3 4 5 6              | 2 9 1 2 3 9 4 5 6 9
            1,2,3 @3 1 2 3 4 5 6              | 2,,/9,1,2/3,9,4/5,6,9
            1,2,3 @1 1 2 3 4 5 6              | 0,1,2/3,0,4/5,6,0
            a,b,c @a 1 2 3 4 5 6              | a,b,c/0,1,2/3,0,4/5,6,0
            a,b,c @a 1 2 3 4 5 6              | a,0,1,2/b,3,0,4/c,5,6,0
            a,b,c @a 1 2 3 4 5 6              | Costs in km//,c,a,b/a,2,,1/b,4,3,-/c,0,5,6
            a,b,c @a 1 2 3 4 5 6              | "a","b","c"/"a",0,1,2/"b",3,0,4/"c",5,6,0
            10,20,30 @10 1 2 3 4 5 6          | ,10,20,30/10,0,1,2/20,3,0,4/30,5,6,0
            x,y,Depot @Depot 1.5 2 3 4 5 6    | from;x;y;Depot/x;0;1,5;2/y;3;0;4/Depot;5;6;0
            a,b,c @a 1 2 3 4 5 6              | ,A,B,C,,from,note/,0,1,2,,a,near/,3,0,4,,b,/,5,6,0,,c,far
            Évora,a b @Évora 5 5              | name,x,y/Évora,0,0/"a b",3,4
            p,q @q 2.5 2.5                    | Sites;;;/Y;X;Name;Demand/0;0;p;1/2;1,5;q;0
            7,8 @8 111.2 111.2                | id,lat,lon,depot/7,0,0,no/8,0,1,yes
            """)
    void matricesAndPointsAreReadInEveryUsualLayout(String expected, String text) {
        assertEquals(expected, digest(read(text.replace('/', '\n'))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            i.txt:3:5: error: the matrix for 2 customers has 6 values, but 9 | 2/9 1 2/3 9 4
            i.txt:3:3: error: expected a number, found 'x'                   | 2/9 1 2/3 x 4/5 6 9
            i.txt:3:6: error: expected a number, found 'far'                 | ,a,b,c/a,0,1,2/b,3,,far/c,5,6,0
            i.txt:4:1: error: 'd' is no vertex                               | ,a,b,c/a,0,1,2/b,3,0,4/d,5,6,0
            i.txt:1:1: error: cannot tell whether                            | 0,1,2/1,0,4/2,6,0
            i.txt:3:1: error: vertex p is given twice                        | name,x,y/p,0,0/p,1,1
            i.txt:3:3: error: '1.234' could be a decimal                     | name;x;y/p;0,5;0/q;1.234;1
            i.txt:1:1: error: this is neither                                | Dear colleague/here is the instance
            holds 2 instances; choose one with --instance: one, two          | 2/ one.dat/1/0 1 2 0/ two.dat/1/0 3 4 0
            """)
    void whatIsAmbiguousOrBrokenIsRefusedWithItsPlace(String message, String text) {
        String said =
                assertThrows(Failure.class, () -> read(text.replace('/', '\n'))).getMessage();
        Texts.assertHolds(said, message);
    }

    @Test
    void aStrayByteSpoilsNoOtherName() throws IOException {
        Files.write(folder.resolve("i.csv"), "name,x,y\n\u00c3\u00a9,0,0\n\u00e9t\u00e9,1,1".getBytes(ISO_8859_1));
        assertEquals(
                List.of("é", "été"), Models.instance(folder.resolve("i.csv")).labels());
    }

    @Test
    void aJoinedFileGivesTheNamedInstance() {
        compile("pq", "one\n1\n0 1 2 0\ntwo.dat\n1\n0 33 44 0\n", "--instance", "TWO", "-Q", 1)
                .exits(0)
                .says("+ 33 x(1,2) + 44 x(2,1)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void howAFileWasSavedDoesNotMatter(String encoding) throws IOException {
        String untidy = "Livraisons d'été\n\n"
                + VRP.replace("EOF\n", "")
                        .replace(' ', '\t')
                        .replace("1.5", "1,5")
                        .toLowerCase(Locale.ROOT)
                        .replace("\n", " \r\n\r\n");
        Files.write(folder.resolve("saved"), ((encoding.equals("UTF-8") ? "\uFEFF" : "") + untidy).getBytes(encoding));
        assertEquals(
                compile("pq", VRP).exits(0).out(),
                Cli.ok("compile", "pq", folder.resolve("saved"), "--format", "lp", "-o", "-")
                        .out());
    }

    @Test
    void equalDemandsDivideTheCapacityAndQOverridesIt() {
        compile("scf", VRP).says("f(3,1) - 2 x(3,1)");
        compile("scf", VRP, "-Q", 9).says("f(3,1) - 9 x(3,1)");
        compile("scf", VRP.replace("CAPACITY : 7\n", "")).exits(2).says("Q is missing; give it with -Q");
    }

    @Test
    void unequalDemandsAreRefusedUnlessDroppedOrWanted() {
        String unequal = VRP.replace("4 3\n", "4 5\n");
        compile("pq", unequal, "-Q", 2).exits(2).says("i.vrp:15:3", "the demands differ (3 and 5)");
        compile("pq", unequal, "--unit-demand").exits(2).says("give it with -Q");
        assertEquals(
                compile("pq", VRP).out(),
                compile("pq", unequal, "--unit-demand", "-Q", 2).exits(0).out());
        Path own = Tools.write(
                folder,
                "own.mod",
                "include 'scheme.mod'; param demand{C}; printf '<%d of %d>', sum{i in C} demand[i], Q;");
        compile(own.toString(), unequal).exits(0).says("<11 of 7>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"DISTANCE : 50", "VEHICLES_MAX_DISTANCE : 2", "SERVICE_TIME : 10", "TIME_WINDOW_SECTION\n1 0 9"})
    void aFieldThatChangesTheProblemIsNeverDroppedSilently(String field) {
        String name = field.split("\\s")[0];
        compile("pq", VRP.replace("EOF", field)).exits(2).says("i.vrp:19:1", name + " would change the problem");
        compile("pq", VRP.replace("EOF", field), "--ignore", name).exits(0).says(name + " is ignored");
    }

    @Test
    void severalDepotsAndCutFilesAreRefused() {
        compile("pq", VRP.replace("3\n-1", "3\n1\n-1")).exits(2).says("there are 2 depots");
        compile("pq", VRP.substring(0, VRP.indexOf("DEMAND"))).exits(2).says("has no DEMAND_SECTION");
        compile("pq", VRP.substring(0, VRP.indexOf("4 3\n"))).exits(2).says("DEMAND_SECTION has 6 values, but 8");
    }

    @Test
    void theShippedInstancesAreWhatTheGeneratorMakes() {
        List<String> names = Tools.names(Path.of("instances"));
        assertEquals(24, names.size());
        for (String name : names) {
            String[] parts =
                    name.replaceFirst("([a-z]+)(\\d+)-(\\d+).vrp", "$1 $2 $3").split(" ");
            assertEquals(
                    Tools.read(Path.of("instances", name)),
                    Cli.ok("generate", parts[0], "--customers", parts[1], "--seed", parts[2], "-o", "-")
                            .out());
        }
    }

    @Test
    void generatedFamiliesAreAsTheThesisDescribes() {
        Instance centre = Models.instance(Path.of("instances/tc20-1.vrp"));
        assertArrayEquals(new double[] {50, 50}, centre.points()[centre.depot()]);
        assertEquals(
                Math.floor(Math.hypot(centre.points()[3][0] - 50, centre.points()[3][1] - 50)),
                centre.costs().between(0, 3));
        assertArrayEquals(
                new double[] {0, 0},
                Models.instance(Path.of("instances/te20-1.vrp")).points()[0]);
        Instance random = Models.instance(Path.of("instances/tra20-1.vrp"));
        Instance symmetric = Models.instance(Path.of("instances/trs20-1.vrp"));
        assertTrue(IntStream.range(1, 21)
                .allMatch(k -> symmetric.costs().between(k, 0) == random.costs().between(0, k)));
        assertTrue(IntStream.range(1, 21)
                .anyMatch(k -> random.costs().between(k, 0) != random.costs().between(0, k)));
    }
}
