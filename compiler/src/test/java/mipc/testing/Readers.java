package mipc.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mipc.base.system.Deadline;
import mipc.formats.emit.Format;
import mipc.formats.solution.SolverStatus;
import mipc.solving.session.SolverSession;

/** Has each solver read a model in each format. */
public final class Readers {
    private Readers() {}

    public static double glpkObjective(Path solution) {
        String line = Tools.read(solution)
                .lines()
                .filter(each -> each.startsWith("s "))
                .findFirst()
                .orElseThrow();
        assertTrue(line.matches("s (bas \\d+ \\d+ f f|mip \\d+ \\d+ o) .*"), line);
        return Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1));
    }

    /** Each solver must report the optimum, and its solution must verify, which shows that names and order survived. */
    public static void assertAllFind(double optimum, Path model) {
        Path folder = model.getParent();
        for (Format format : Format.values()) {
            Path file = folder.resolve("file." + format.extension());
            double expected = Cli.ok("compile", model, "--format", format.spelling(), "-o", file, "--json")
                            .field("negated")
                            .equals(true)
                    ? -optimum
                    : optimum;
            Tools.exec(
                            folder,
                            "glpsol",
                            format == Format.LP ? "--lp" : format == Format.MPS ? "--freemps" : "--mps",
                            file,
                            "-w",
                            "glpk.txt")
                    .exits(0);
            Tools.assertClose(expected, glpkObjective(folder.resolve("glpk.txt")), "GLPK, " + format);
            folder.resolve("cbc.txt").toFile().delete();
            Cli cbc = Tools.exec(folder, "cbc", file, "solve", "solu", "cbc.txt");
            assertTrue(Files.exists(folder.resolve("cbc.txt")), cbc.out());
            String first =
                    Tools.read(folder.resolve("cbc.txt")).lines().findFirst().orElseThrow();
            assertTrue(first.startsWith("Optimal"), first);
            Tools.assertClose(
                    expected, Double.parseDouble(first.substring(first.lastIndexOf(' ') + 1)), "CBC, " + format);
            try (SolverSession session = new SolverSession(0, 0)) {
                session.set("mip_rel_gap", "0");
                assertTrue(session.read(file, Deadline.never()));
                assertEquals(
                        SolverStatus.OPTIMAL, session.solve(Deadline.never()).status());
                Tools.assertClose(expected, session.result().objective(), "HiGHS, " + format);
                session.writeSolution(folder.resolve("highs.txt"));
            }
            for (String solution : List.of("glpk.txt", "cbc.txt", "highs.txt")) {
                Tools.assertClose(
                        optimum,
                        Cli.ok("verify", model, "--solution", folder.resolve(solution), "--json")
                                .number("objective"),
                        solution + ", " + format);
            }
        }
    }
}
