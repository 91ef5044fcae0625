package mipc.cli.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The second promise: a study that a release stored opens whole, and none of it is run again. */
class StoredStudyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("mipc.cli.promises.ReleasedInterfaceTest#releases")
    void itsResultsAreFoundAndGiveTheSameTable(Path release) throws IOException {
        Path runs = release.resolve("study/runs");
        Files.createDirectories(folder.resolve("runs"));
        for (String name : Tools.names(runs)) {
            Files.copy(runs.resolve(name), folder.resolve("runs").resolve(name));
        }
        Cli.ok(
                "study",
                "scf,pq-plus+capacity," + release.resolve("loose.mod"),
                release.resolve("four.csv"),
                "-Q",
                "2,3",
                "-o",
                folder);
        assertEquals(Tools.names(runs), Tools.names(folder.resolve("runs")));
        // The table holds the times, which a second run would not repeat.
        assertEquals(Tools.read(release.resolve("study/results.csv")), Tools.read(folder.resolve("results.csv")));
    }
}
