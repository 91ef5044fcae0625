package mipc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: signals, limits of the system, and the number of cores. */
class ProcessTest {
    private static final String LARGE = "var x{1..2000}; r{i in 1..2000}: sum{j in 1..2000} (i / j) * x[j] >= i;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp.gz"})
    void theBytesAreTheSameOnAnyNumberOfCores(String file) throws IOException {
        Tools.write(
                folder,
                "m.mod",
                "set S := setof{i in 1..600} ('s' & (i * 7919 mod 1009)); var x{S, S}; var y{1..1e6, 1..1e6}; r{a in S, b in S: a < b}: x[a,b] + y[length(a), length(a & b)] >= length(b) / 3;");
        for (int cores : List.of(1, 7)) {
            Tools.exec(
                            folder,
                            Tools.mipc(
                                    List.of("-XX:ActiveProcessorCount=" + cores),
                                    "compile",
                                    "m.mod",
                                    "-o",
                                    cores + file))
                    .exits(0);
        }
        assertEquals(-1, Files.mismatch(folder.resolve(1 + file), folder.resolve(7 + file)));
    }

    @Test
    void aSignalWhileWritingLeavesTheOlderFileAndNothingElse() throws Exception {
        Tools.write(folder, "m.mod", LARGE);
        Tools.write(folder, "m.mps.xz", "precious");
        Process process = Tools.start(folder, Map.of(), Tools.mipc(List.of(), "compile", "m.mod", "-o", "m.mps.xz"));
        Tools.await(() -> Tools.names(folder).size() == 3);
        process.toHandle().destroy();
        assertNotEquals(0, process.waitFor());
        assertEquals(List.of("m.mod", "m.mps.xz"), Tools.names(folder));
        assertEquals("precious", Tools.read(folder.resolve("m.mps.xz")));
    }

    @Test
    void aFullDiskLeavesTheOlderFileAndNothingElse() {
        Tools.write(folder, "m.mod", LARGE);
        Tools.write(folder, "m.mps", "precious");
        Object[] limited = Stream.concat(
                        Stream.of("sh", "-c", "ulimit -f 2000; exec \"$@\"", "sh"),
                        Stream.of(Tools.mipc(List.of(), "compile", "m.mod", "-o", "m.mps")))
                .toArray();
        Tools.exec(folder, limited).exits(3).says("cannot write m.mps");
        assertEquals(List.of("m.mod", "m.mps"), Tools.names(folder));
        assertEquals("precious", Tools.read(folder.resolve("m.mps")));
    }

    @Test
    void aFullHeapNamesTheFamilyAndTheRemedy() {
        Tools.write(folder, "m.mod", LARGE);
        Tools.exec(folder, Tools.mipc(List.of("-Xmx32m"), "compile", "m.mod"))
                .exits(3)
                .says("out of memory while building r", "MIPC_JAVA_OPTS=-Xmx");
    }

    /** A full heap can leave any class unusable that Java was initialising, and these are the ones that it does late. */
    @Test
    void anErrorIsReportedWithoutFormattersPatternsOrStreams() {
        Tools.write(folder, "m.mod", "var x; r: x >= 1 / 0;");
        Tools.exec(folder, Tools.mipc(List.of("-Xlog:class+init:file=classes.log"), "compile", "m.mod"))
                .exits(2);
        String log = Tools.read(folder.resolve("classes.log"));
        String late = log.substring(log.indexOf("'mipc/base/source/Problem'"));
        assertEquals(
                List.of(),
                Stream.of("java/util/Formatter", "java/util/regex/", "java/util/stream/", "java/lang/invoke/")
                        .filter(late::contains)
                        .toList());
    }

    /** Java links its first stream or pattern in every run, which takes a tenth of a small model's time. */
    @Test
    void aSmallModelCompilesWithoutPatternsOrStreams() {
        Tools.write(folder, "m.mod", """
                set S; param p{S, S} >= 0, default 1; var x{S} >= 0; var y integer <= max(2, card(S));
                minimize z: sum{s in S} x[s] - y; r{s in S}: sum{t in S} p[s,t] * x[t] >= 1;
                """);
        Tools.write(folder, "m.dat", "set S := a b; param p : a b := a 2 . b 3 4;");
        Tools.exec(
                        folder,
                        Tools.mipc(
                                List.of("-Xlog:class+init:file=classes.log"),
                                "compile",
                                "m.mod",
                                "m.dat",
                                "-o",
                                "m.mps"))
                .exits(0);
        String log = Tools.read(folder.resolve("classes.log"));
        String own = log.substring(log.indexOf("'mipc/language/syntax/"));
        assertEquals(
                List.of(),
                Stream.of(
                                "java/util/regex/",
                                "java/util/stream/",
                                "java/lang/invoke/LambdaMetafactory",
                                "java/lang/runtime/ObjectMethods")
                        .filter(own::contains)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc"})
    void aSignalStopsTheSolverAndLeavesNothing(String solver) throws Exception {
        Tools.need("cbc");
        Process process = Tools.start(
                folder,
                Map.of(),
                Tools.mipc(
                        List.of("-Djava.io.tmpdir=" + folder, "-Djna.tmpdir=" + folder),
                        "solve",
                        "mtz",
                        Path.of("instances/te40-1.vrp").toAbsolutePath(),
                        "--solver",
                        solver));
        Tools.await(() -> Tools.names(folder).stream()
                        .anyMatch(name -> folder.resolve(name)
                                        .resolve("solver.log")
                                        .toFile()
                                        .length()
                                > 0)
                || (solver.equals("cbc")
                        && process.children()
                                .anyMatch(child ->
                                        child.info().command().orElse("").endsWith("cbc"))));
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroy();
        assertEquals(128 + 15, process.waitFor());
        assertTrue(children.stream().noneMatch(ProcessHandle::isAlive));
        assertEquals(List.of(), Tools.names(folder));
    }

    /** A file that the child makes anywhere else stays if the child is killed before it deletes it. */
    @Test
    void anIntegerSolveMakesTemporaryFilesOnlyInItsOwnFolders() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Tools.write(folder, "m.mod", "var x integer >= 0; maximize z: x; r: 2 * x <= 7;");
        List<String> made = new ArrayList<>();
        try (WatchService watcher = temporary.getFileSystem().newWatchService()) {
            temporary.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            Tools.exec(folder, Tools.mipc(List.of("-Djava.io.tmpdir=" + temporary), "solve", "m.mod"))
                    .exits(0);
            Files.createFile(temporary.resolve("last"));
            while (!made.contains("last")) {
                WatchKey key = watcher.take();
                key.pollEvents().forEach(event -> made.add(event.context().toString()));
                key.reset();
            }
        }
        assertEquals(
                List.of("last"),
                made.stream().filter(name -> !name.startsWith("mipc")).toList());
    }
}
