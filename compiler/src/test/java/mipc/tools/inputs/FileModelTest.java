package mipc.tools.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.api.Mipc;
import mipc.api.MipcException;
import mipc.testing.Cli;
import mipc.testing.Readers;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MPS and LP files in the place of a model, in each command. */
class FileModelTest {
    @TempDir
    Path folder;

    private Path file;

    /** Of the points within 2 x + 3 y <= 12 and x <= 4, (4,1) is the best with 23, and (4,4/3) of the relaxation with 24. */
    @BeforeEach
    void write() {
        file = Tools.write(folder, "plan.txt", """
                Maximize
                 gain: 5 x[a] + 3 x[b]
                Subject To
                 room_1: 2 x[a] + 3 x[b] <= 12
                Bounds
                 x[a] <= 4
                Generals
                 x[a] x[b]
                End
                """);
    }

    @Test
    void isSolvedUnderItsOwnNames() {
        Cli solved = Cli.ok("solve", file, "--json");
        assertEquals(23, solved.number("objective"));
        assertEquals(Map.of("x[a]", 4.0, "x[b]", 1.0), solved.field("values"));
        assertEquals(24, Cli.ok("solve", file, "--relax", "--json").number("objective"));
    }

    @Test
    void isConvertedToWhatAllSolversRead() {
        Tools.need("glpsol", "cbc");
        Readers.assertAllFind(23, file);
        Cli.ok("show", file).says(" room_1: + 2 x(a) + 3 x(b) <= 12");
        Cli.ok("show", file, "--latex").says("{room\\_1}{2\\,\\textit{x{[}a{]}} + 3\\,\\textit{x{[}b{]}} \\le 12}");
    }

    @Test
    void aViolationNamesTheLineOfItsRow() {
        Cli.run("verify", file, "--solution", Tools.write(folder, "s", "x[a] 4\nx[b] 2\n"))
                .exits(1)
                .says("room_1: 14 <= 12 fails by 2  (" + file + ":4)");
    }

    @Test
    void aReportOfHighsMayHaveAnObjectiveWithoutAName() {
        Path report = Tools.write(folder, "s", """
                Problem:    plan
                Columns:    2 (2 integer, 0 binary)
                Status:     INTEGER OPTIMAL
                Objective:  23 (MAXimum)
                   No.   Row name        Activity     Lower bound   Upper bound
                     1 room_1                     11                          12
                     2                            23
                   No. Column name       Activity     Lower bound   Upper bound
                     1 x[a]         *              4             0             4
                     2 x[b]         *              1             0
                End of output
                """);
        Cli.ok("verify", file, "--solution", report).says("Objective: 23");
    }

    @Test
    void aSolutionOfCbcIsReadEvenIfItReplacedTheNames() {
        Tools.need("cbc");
        Path lp = Tools.write(
                folder, "a.lp", Tools.read(file).replace("x[b]", "x0").replace("room_1", "room[1]"));
        Tools.exec(folder, "cbc", lp, "initialSolve", "printingOptions", "all", "solu", "s");
        Texts.assertHolds(Tools.read(folder.resolve("s")), "cons0");
        Cli verified = Cli.ok("verify", lp, "--relax", "--solution", folder.resolve("s"), "--json");
        Tools.assertClose(24, verified.number("objective"), "to CBC's eight digits");
        assertEquals("proved", verified.field("optimality"));
    }

    @Test
    void isCountedBesideAModelThatTakesData() {
        List<?> sizes = (List<?>)
                Cli.ok("sizes", file + ",mtz", "instances/tc20-1.vrp", "--json").json();
        assertEquals(
                List.of(2.0, 440.0),
                sizes.stream().map(each -> ((Map<?, ?>) each).get("columns")).toList());
    }

    @Test
    void whatNeedsAModelSaysSo() {
        Cli.run("compile", file, "other.lp").exits(2).says("is an MPS or LP file, and takes no data");
        Cli.run("solve", file, "-p", "n=1").exits(2).says("takes no data or settings");
        Cli.run("solve", file, "--cuts", "capacity").exits(2).says("--cuts needs a model in MathProg");
        Cli.run("validate", file).exits(2).says("validate needs a model in MathProg");
        Cli.run("study", file, "instances/tc20-1.vrp").exits(2).says("study needs a model in MathProg");
        Cli.run("compile", file, "-o", file).exits(2).says("is not overwritten");
    }

    @Test
    void comesThroughAPipe() {
        List<Object> command = new ArrayList<>(List.of("sh", "-c", "gzip < plan.txt | \"$@\"", "sh"));
        command.addAll(List.of(Tools.mipc(List.of(), "compile", "/dev/stdin", "-o", "-")));
        Tools.exec(folder, command.toArray()).exits(0).says(" x(b) room_1 3");
    }

    @Test
    void theApiReadsItOnLoading() throws IOException {
        Mipc model = Mipc.load(file);
        assertEquals(2, Mipc.parse(Tools.read(file)).compile().columns());
        assertThrows(MipcException.class, () -> model.compile().write(file));
        Files.delete(file);
        assertEquals(23, model.compile().solve().objective());
        assertEquals(24, model.compileRelaxation().solve().objective(), 1e-9);
        Texts.assertHolds(model.compile().warnings().get(0), "plan.txt:2:10: warning: solvers do not read this alike");
        assertThrows(MipcException.class, () -> model.with("n", 1).compile());
    }
}
