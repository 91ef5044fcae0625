package mipc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Version;
import mipc.cli.Main;

/** Other programs, and the files that tests share. */
public final class Tools {
    private Tools() {}

    /** Skips a test if a program is missing; under CI that is a failure. */
    public static void need(String... programs) {
        for (String program : programs) {
            needIf(onPath(program), program);
        }
    }

    /** Whether a value of {@code --solver} can be used here. */
    public static boolean hasSolver(String solver) {
        return solver.equals("embedded") || onPath(solver.equals("glpk") ? "glpsol" : solver);
    }

    /** Debian has neither highs nor scip, so those are not needed even under CI. */
    public static void needSolver(String solver) {
        assumeTrue(!List.of("highs", "scip").contains(solver) || hasSolver(solver), solver + " is not installed");
        needIf(hasSolver(solver), solver);
    }

    /** Writes a shell script that stands in for a program, and gives the folder to put on PATH. */
    public static Path script(Path folder, String name, String body) {
        Path bin = folder.resolve("bin");
        assertTrue(bin.toFile().mkdirs() || Files.isDirectory(bin));
        assertTrue(write(bin, name, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true));
        return bin;
    }

    public static void needIf(boolean present, String what) {
        assertTrue(present || System.getenv("CI") == null, what + " must be installed under CI");
        assumeTrue(present, what + " is not installed");
    }

    public static boolean onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** One of the public instances, which are not part of the repository. */
    public static Path shared(String name) {
        Path path = Path.of("../shared/instances", name);
        assumeTrue(Files.exists(path), path + " is absent");
        return path;
    }

    /** A file that a Debian package installs, which .ci/run sees to. */
    public static Path installed(String path) {
        needIf(Files.exists(Path.of(path)), path);
        return Path.of(path);
    }

    /** Runs a Python program that needs openpyxl and must succeed, and gives what it printed. */
    public static String openpyxl(Path folder, String program) {
        installed("/usr/lib/python3/dist-packages/openpyxl");
        return exec(folder, "/usr/bin/python3", "-c", program).exits(0).out();
    }

    public static Path resource(String name) {
        return Path.of("compiler/src/test/resources", name);
    }

    /** A small input that mipc once got wrong. */
    public static Path fault(String name) {
        return resource("faults/" + name).toAbsolutePath();
    }

    public static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The records of a CSV file of reference values. */
    public static List<Map<String, String>> reference(String name) {
        List<String[]> lines = read(resource("reference/" + name))
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(line -> IntStream.range(0, line.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> lines.get(0)[k], k -> line[k])))
                .toList();
    }

    public static Path small(String instance) {
        return resource("reference/small/" + instance + ".txt");
    }

    public static Cli exec(Path folder, Object... command) {
        return exec(folder, Map.of(), command);
    }

    /** Runs a program to its end; both of its streams become {@code out}. */
    public static Cli exec(Path folder, Map<String, String> environment, Object... command) {
        try {
            Process process = start(folder, environment, command);
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Cli(process.waitFor(), output, "");
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public static Process start(Path folder, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** The command that runs mipc in a process of its own. */
    public static Object[] mipc(List<String> javaOptions, Object... arguments) {
        List<Object> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return command.toArray();
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> names(Path folder) {
        return Arrays.stream(folder.toFile().list()).sorted().toList();
    }

    /** Waits for something that another process brings about. */
    public static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertTrue(tries < 12_000, "it never happened");
            Thread.sleep(5);
        }
    }

    public static void assertClose(double expected, double actual, String what) {
        assertEquals(expected, actual, 1e-6 * Math.max(1, Math.abs(expected)), what);
    }

    public static void unpackArchive(Path home) {
        Path archive =
                Path.of("compiler/target/mipc-" + Version.text() + ".tar.gz").toAbsolutePath();
        exec(home, "tar", "xzf", archive, "--strip-components=1").exits(0);
    }
}
