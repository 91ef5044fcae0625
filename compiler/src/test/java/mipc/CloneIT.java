package mipc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product as users get it from a clone, by following the README. */
class CloneIT {
    private static final Map<String, String> NO_OPTIONS = Map.of("MIPC_JAVA_OPTS", "");

    @TempDir
    Path folder;

    @Test
    void aCloneBuildsItselfAndRunsTheReadme() throws IOException {
        Tools.need("git", "mvn", "cbc", "glpsol", "python3");
        assumeTrue(Files.exists(Path.of(".git")), "this is no git checkout");
        Tools.exec(folder, "git", "clone", "-q", Path.of("").toAbsolutePath().toUri(), "a clone")
                .exits(0);
        Path clone = folder.resolve("a clone");
        List<String> commands = Tools.read(clone.resolve("README.md"))
                .lines()
                .filter(line -> line.matches(" {4}(\\./mipc|cbc|glpsol|highs) .*"))
                .map(String::strip)
                .toList();
        assertTrue(commands.get(0).startsWith("./mipc solve") && commands.size() > 5, commands.toString());
        Tools.exec(clone, NO_OPTIONS, "sh", "-c", commands.get(0))
                .exits(0)
                .says("mipc: building", "optimal, verified", "Route 1");
        for (String command : commands.subList(1, commands.size())) {
            // Debian has no highs program.
            if (!command.contains("highs") || Tools.onPath("highs")) {
                assertFalse(
                        Tools.exec(clone, NO_OPTIONS, "sh", "-c", command)
                                .exits(0)
                                .out()
                                .contains("building"),
                        command);
            }
        }
        // Python writes its caches among the sources, which must not count as a change.
        Path jar = clone.resolve("compiler/target/launcher/mipc.jar");
        FileTime built = Files.getLastModifiedTime(jar);
        Tools.exec(
                        folder,
                        Map.of(
                                "PYTHONPATH",
                                clone.resolve("compiler/src/main/python").toString(),
                                "MIPC_JAVA_OPTS",
                                ""),
                        "python3",
                        "-c",
                        "import mipc; print(mipc.Model().get_value('6 * 7'))")
                .exits(0)
                .says("42");
        assertEquals(built, Files.getLastModifiedTime(jar));
        assertEquals("", Tools.exec(clone, "git", "status", "--porcelain").out());
    }
}
