package mipc.routing.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.TextFiles;
import mipc.formats.emit.Compression;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances and routes as other programs and people write them. */
class SavedInstancesTest {
    private static final String POINTS =
            "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nCAPACITY: 9\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n3 2 0\n";

    @TempDir
    Path folder;

    private Cli solve(String text, int q) {
        return Cli.run("solve", "scf", Tools.write(folder, "i.csv", text.replace('/', '\n')), "-Q", q, "--json");
    }

    private Cli verify(String routes) {
        return Cli.run(
                "verify",
                "mtz",
                Tools.write(folder, "i.vrp", POINTS),
                "-Q",
                2,
                "--solution",
                Tools.write(folder, "r.sol", routes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,cost/1,2,5/1,3,7/2,3,9                                 | 2 | 21
            from,to,cost/3,2,9/1,3,7/2,1,5                                 | 1 | 24
            Distance (km);Origin;Destination/1,5;A;depot/2;depot;B/4;A;B   | 1 | 7
            i,j,c/1,1,999/1,2,1/2,1,10/1,3,10/3,1,1/2,3,1/3,2,10           | 2 | 3
            i,j,d/0,1,2/1,0,3/2,3,0                                        | 1 | 6
            """)
    void aListOfArcsIsReadAsOne(String text, int q, double optimum) {
        Cli solved = solve(text, q).exits(0);
        assertEquals(optimum, solved.number("objective"));
        assertEquals("", solved.err().replaceFirst("mipc: warning: the file names no depot.*\n.*\n", ""));
    }

    @Test
    void whatAListOfArcsLeavesOpenIsSaid() {
        solve("from,to,cost/1,2,5/1,3,7", 2).exits(2).says("no cost between 2 and 3");
        solve("from,to,cost/1,2,5/2,1,6/1,3,7/2,3,9", 2).exits(0).says("the arc from 3 to 1 is missing");
        solve("von,nach,km/1,2,5/1,3,7/2,3,9", 2).exits(0).says("read as a cost matrix", "from, to, cost");
    }

    @Test
    void swappedCoordinatesAreRefused() {
        Cli.run("solve", "scf", Tools.fault("points-swapped.csv"), "-Q", 2)
                .exits(2)
                .says("points-swapped.csv:2:3", "-122.4 is no latitude", "swapped?");
    }

    @Test
    void thousandsInPointsAreSettledByTheOption() {
        Object[] command = {
            "solve", "scf", Tools.fault("points-thousands.csv"), "-Q", 1, "--json", "--decimal-mark", "comma"
        };
        Tools.assertClose(
                2 * (Math.hypot(1200, 4) + Math.hypot(2500, 8) + Math.hypot(950, 12)),
                Cli.ok(command).number("objective"),
                "");
        Cli.ok(Arrays.copyOf(command, 6)).says("'1.200' is read as 1.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Route #1: 0 1 2 0\nCost 4\n", "Route #1: 0 1 0 2 0\nRoute #2: 0 0\nCost 6\n"})
    void routesMayListTheDepotAndAFileMayLackDemands(String routes) {
        verify(routes).exits(0).says("every customer counts as 1");
    }

    @Test
    void aCostFromUnroundedDistancesIsExplained() {
        verify("Route #1: 1 2\nCost 4.83\n").exits(1).says("objective-mismatch", "rounding explains", "not rounded");
        verify("Route #1: 1 2\nCost 4.61\n").exits(1).says("other data");
    }

    @Test
    void zerosAfterAPackedFileArePassedOverButDamageIsNot() throws IOException {
        for (String packed : List.of("i.vrp.gz", "i.vrp.bz2", "i.vrp.xz")) {
            Compression.write(folder.resolve(packed), POINTS);
            byte[] bytes = Files.readAllBytes(folder.resolve(packed));
            byte[] padded = Arrays.copyOf(bytes, bytes.length + 513);
            assertEquals(
                    POINTS, TextFiles.read(Tools.write(folder, packed, padded)).text());
            padded[padded.length - 9] = 1;
            assertThrows(Failure.class, () -> TextFiles.read(Tools.write(folder, packed, padded)));
        }
    }

    /** A table of their costs would take 7 GB. */
    @Test
    void routesAreVerifiedAndDrawnInLittleMemory() {
        int customers = 30_000;
        Tools.write(
                folder,
                "i.csv",
                IntStream.rangeClosed(0, customers)
                        .mapToObj(k -> k + ",0")
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));
        Tools.write(
                folder,
                "r.sol",
                IntStream.rangeClosed(1, customers / 2)
                        .mapToObj(k -> "Route #" + k + ": " + (2 * k - 1) + " " + 2 * k)
                        .collect(Collectors.joining("\n")));
        Tools.exec(
                        folder,
                        Tools.mipc(
                                List.of("-Xmx200m"),
                                "verify",
                                "mtz",
                                "i.csv",
                                "-Q",
                                2,
                                "--solution",
                                "r.sol",
                                "--plot",
                                "r.svg"))
                .exits(0)
                .says("Objective: " + 2L * 15_000 * 15_001);
    }
}
