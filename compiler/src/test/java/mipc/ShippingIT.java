package mipc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mipc.base.system.Cleanup;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product as users get it: from the archive. */
class ShippingIT {

    /** The archive is unpacked once, since the launcher takes seconds to make a cache for each copy. */
    @TempDir
    static Path installed;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() {
        Tools.unpackArchive(installed);
    }

    private void linkArchive() throws IOException {
        for (String part : List.of("bin", "glpsol")) {
            Files.createSymbolicLink(folder.resolve(part), installed.resolve(part));
        }
    }

    @Test
    void theArchiveWorksInAFolderWithASpaceAndThroughALink() throws IOException {
        Path home = Files.createDirectory(folder.resolve("my tools"));
        Tools.unpackArchive(home);
        for (String file : List.of(
                "bin/mipc.cmd",
                "man/man1/mipc.1",
                "completion/mipc.bash",
                "completion/_mipc",
                "THIRD-PARTY.md",
                "docs/language.md",
                "docs/api/mipc/api/Mipc.html")) {
            assertTrue(Files.size(home.resolve(file)) > 100, file);
        }
        Path link = Files.createSymbolicLink(folder.resolve("mipc"), Path.of("my tools/bin/mipc"));
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", folder.resolve("a cache").toString());
        assertEquals(
                "Wrote i.vrp\n",
                Tools.exec(folder, environment, link, "generate", "te", "--customers", 8, "-o", "i.vrp")
                        .exits(0)
                        .out());
        Tools.exec(folder, environment, link, "solve", "pq-plus", "i.vrp", "--keep", "kept")
                .exits(0)
                .says("optimal, verified", "Route 1");
        Tools.exec(
                        folder,
                        environment,
                        home.resolve("bin/mipc"),
                        "verify",
                        "pq-plus",
                        "i.vrp",
                        "--solution",
                        "kept/solution.txt")
                .exits(0)
                .says("feasible, verified");
        List<String> cached =
                Tools.names(folder.resolve("a cache/mipc")).stream().sorted().toList();
        String stem = cached.get(0).replace(".files", "");
        assertEquals(List.of(stem + ".files", stem + ".jsa"), cached);

        // The jar serves where the unpacked files are spoilt or gone.
        Path unpacked = folder.resolve("a cache/mipc").resolve(cached.get(0));
        for (String library : Tools.names(unpacked.resolve("native"))) {
            Tools.write(unpacked.resolve("native"), library, "no library");
        }
        Cleanup.delete(unpacked.resolve("mipc"));
        Tools.exec(folder, environment, link, "solve", "pq-plus", "i.vrp")
                .exits(0)
                .says("HiGHS", "optimal, verified");
    }

    @Test
    void theLauncherWorksInItsUsersSurroundings() throws IOException {
        linkArchive();
        Tools.write(
                folder,
                "m.mod",
                "param f{i in 0..1e5} := if i = 0 then 10^-5 else f[i-1] + 1; var x integer >= f[1e5]; minimize z: x;");
        String cafe = "\"$(printf 'caf\\303\\251.mod')\"";
        for (String command : List.of(
                "ulimit -v 8000000; MIPC_JAVA_OPTS=-XX:ActiveProcessorCount=64 bin/mipc solve m.mod",
                "JAVA_TOOL_OPTIONS=-XX:+UseG1GC bin/mipc solve m.mod",
                "JDK_JAVA_OPTIONS='-XX:+UseParallelGC -Duser.language=tr' bin/mipc solve m.mod",
                "unset LC_ALL; cp m.mod " + cafe + "; LANG=xx_YY.UTF-8 bin/mipc solve " + cafe + "; rm " + cafe,
                "TMPDIR=/no/such/folder bin/mipc solve m.mod")) {
            inShell(command).exits(0).says("optimal, verified", "Objective: 100001");
        }
        inShell("ulimit -v 8000000; MIPC_JAVA_OPTS=-Xmx9g bin/mipc solve m.mod")
                .exits(3)
                .says("Java does not start");
        Tools.write(folder, "large.mod", "var x{1..1e5}; c{i in 1..7000}: sum{j in 1..1e5} x[j] >= i;");
        assertFalse(inShell("ulimit -v 4000000; bin/mipc compile large.mod")
                .says("700,000,000 non-zeros")
                .out()
                .contains("-Xmx"));

        Path temporary = Files.createDirectory(folder.resolve("my temp"));
        Path bin = Tools.script(folder, "cbc", "pwd");
        inShell("TMPDIR='my temp' PATH='" + bin + "':$PATH bin/mipc solve m.mod --solver cbc")
                .exits(3)
                .says(temporary.toRealPath() + "/mipc");
        assertEquals(List.of(), Tools.names(temporary));
    }

    @Test
    void pulpSolvesThroughTheArchivesLinkAsWithGlpsol() throws IOException {
        Tools.need("glpsol");
        Tools.installed("/usr/lib/python3/dist-packages/pulp");
        linkArchive();
        Tools.write(folder, "plan.py", """
 from pulp import *
 for kind, need, mip in [(LpContinuous, 4, True), (LpInteger, 4, True), (LpInteger, 4, False), (LpInteger, 90, True), (LpContinuous, 90, True)]:
     x = LpVariable.dicts("inflow_from_the", ["north", "south-east"], 0, 5, kind)
     drift = LpVariable("drift")
     p = LpProblem("plan", LpMaximize)
     p += 3 * x["north"] + 2.5 * x["south-east"] - drift + 7
     p += 2 * x["north"] + 1.5 * x["south-east"] <= 11.3, "a rather long name"
     p += lpSum(x.values()) >= need
     p += drift >= -3
     p.solve(GLPK_CMD(msg=False, timeLimit=60, mip=mip, options=["--cuts"]))
     print(LpStatus[p.status], value(p.objective), [(v.name, v.varValue) for v in p.variables()])
 """);
        String real = inShell("/usr/bin/python3 plan.py")
                .exits(0)
                .says("Optimal", "Infeasible", "Undefined")
                .out();
        assertEquals(
                real,
                inShell("export PATH=$PWD/glpsol:$PATH; glpsol --version >&2; /usr/bin/python3 plan.py")
                        .exits(0)
                        .says("This is mipc")
                        .out()
                        .lines()
                        .skip(2)
                        .map(line -> line + "\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void theSolverGlpkIsNeverMipcItself() throws IOException {
        Tools.need("glpsol");
        linkArchive();
        Tools.write(folder, "m.mod", "var x >= 2; minimize z: x;");
        Path wrapped = Tools.script(
                Files.createDirectory(folder.resolve("wrapped")),
                "glpsol",
                "exec " + folder + "/bin/mipc glpsol \"$@\"");
        inShell("PATH=$PWD/glpsol:" + wrapped + ":$PATH bin/mipc solve m.mod --solver glpk --keep k; cat k/solver.log")
                .says("optimal, verified", "GLPK Simplex Optimizer");
        Path hidden = Tools.script(
                Files.createDirectory(folder.resolve("hidden")), "glpsol", "exec " + folder + "/glpsol/glpsol \"$@\"");
        inShell("PATH=" + hidden + ":$PATH bin/mipc solve m.mod --solver glpk")
                .exits(3)
                .says("mipc was started as the solver GLPK");
        inShell("ln -s glpsol/glpsol solver; ./solver -m m.mod").exits(0).says("OPTIMAL LP SOLUTION FOUND");
        inShell("JAVA_HOME=/no/java glpsol/glpsol -m m.mod").exits(1).says("Java 17");
    }

    private Cli inShell(String command) {
        return Tools.exec(
                folder, Map.of("XDG_CACHE_HOME", installed.resolve("cache").toString()), "sh", "-c", command);
    }
}
