package mipc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.source.Message;
import mipc.base.source.Problem;
import mipc.base.sql.SqlProblem;
import mipc.cli.glpsol.dialect.GlpsolProblem;
import mipc.cli.options.Command;
import mipc.cli.options.CommandProblem;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.solution.SolverProblem;
import mipc.language.syntax.AmplProblem;
import mipc.matrix.linearise.LinearisationProblem;
import mipc.routing.RoutingProblem;
import mipc.solving.plan.PlanProblem;
import mipc.testing.Cli;
import mipc.testing.Readers;
import mipc.testing.Texts;
import mipc.testing.Tools;
import mipc.tools.inspect.InspectProblem;
import mipc.tools.study.StudyProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CommandsTest {
    private static final String FORTY = "instances/tc40-1.vrp";

    @TempDir
    Path folder;

    private static Map<?, ?> item(Cli cli, int index) {
        return (Map<?, ?>) ((List<?>) cli.json()).get(index);
    }

    @Test
    void theBenchmarkModelHasItsKnownSizeAndSoHasTheBuiltInOne() {
        for (Cli sizes : List.of(
                Cli.ok("sizes", "compiler/bench/circuit.mod", "compiler/bench/circuit-41-5.dat", "--json"),
                Cli.ok("sizes", "FCircCap+", FORTY, "-Q", 5, "--json"))) {
            assertEquals(
                    List.of(582_520.0, 377_840.0, 2_796_600.0),
                    Stream.of("rows", "columns", "nonzeros")
                            .map(item(sizes, 0)::get)
                            .toList());
        }
    }

    @Test
    void partitionHasAColumnForEachSetOfCustomers() {
        assertEquals(
                760_098.0,
                item(Cli.ok("sizes", "fpartição", FORTY, "-Q", 5, "--json"), 0).get("columns"));
    }

    @Test
    void aModelTooLargeIsRefusedWithItsCountButStillSized() {
        Cli.run("compile", "cut", FORTY).exits(2).says("1,099,511,627,775 members", "--cuts capacity");
        Cli sizes = Cli.ok("sizes", "cut,partition,mtz", FORTY, "-Q", 9, "--json");
        assertEquals(
                List.of(Math.pow(2, 40) - 1 + 80, 1640.0, false),
                Stream.of("rows", "columns", "complete")
                        .map(item(sizes, 0)::get)
                        .toList());
        assertEquals(
                List.of(40.0, 373_585_603.0),
                Stream.of("rows", "columns").map(item(sizes, 1)::get).toList());
        assertEquals(
                List.of(80.0 + 40 * 39, 1680.0, 40.0, 9.0),
                Stream.of("rows", "columns", "continuous", "largest")
                        .map(item(sizes, 2)::get)
                        .toList());
    }

    @Test
    void growthHasItsExponent() {
        Map<?, ?> exponents =
                (Map<?, ?>) item(Cli.ok("sizes", "mcf", "--family", "tc", "--customers", "10,20,40", "--json"), 0)
                        .get("exponents");
        assertEquals(3, (Double) exponents.get("columns"), 0.05);
    }

    @Test
    void tablesComeInEveryFormAndNamesStayText() {
        Path model = Tools.write(folder, "=1+1|x.mod", "var x; r '(3)': 2 * x >= 1;");
        assertEquals(
                "model,rows,columns,binary,integer,continuous,nonzeros,smallest,largest,note\n'=1+1|x,1,1,0,0,1,1,2,2,\n",
                Cli.ok("sizes", model, "--csv").out());
        Cli.ok("sizes", model, "--markdown", "--families").says("| =1+1\\|x | r      | (3)");
    }

    @Test
    void diffNamesFamiliesAndSeesAChangeOfEqualSize() {
        Cli.ok("diff", "pq", "pq-plus", FORTY, "-Q", 5, "--csv").says("added,no_return,(4.46)," + 40 * 39 * 4 + ",0,");
        Cli.ok("diff", "scf", "scf-plus", FORTY).says("removed  load", "(2.11)");
        Path one = Tools.write(folder, "a.mod", "var x; var y; minimize z: x; r: x + y >= 1; s: x <= 4;");
        Cli changed = Cli.ok(
                "diff",
                one,
                Tools.write(folder, "b.mod", "var y; var x; minimize z: x; r: x + 2 * y >= 1; s: x <= 4;"),
                "--json");
        assertEquals(List.of("x", "y", "s", "z"), changed.field("unchanged"));
    }

    @Test
    void listAndShowComeFromTheModelFiles() {
        assertEquals(29, ((List<?>) Cli.ok("list", "--json").json()).size());
        assertEquals("FCorte", item(Cli.ok("list", "--json"), 0).get("thesis"));
        assertTrue(Cli.ok("show", "fpqm+").out().startsWith(Tools.read(Path.of("templates/formulations/pq-plus.mod"))));
        Cli.ok("show", "cut", "--latex")
                .says(
                        "\\sum_{\\substack{i \\in V \\setminus S \\\\ j \\in S}} x_{i,j} \\ge \\left\\lceil \\frac{\\lvert S\\rvert }{Q}\\right\\rceil",
                        "{(2.7)}");
        Cli.run("show", "pq-pluss").exits(2).says("did you mean 'pq-plus'?");
    }

    @Test
    void aFileWithCutsGivesAnySolverTheStrongerBoundAndVerifies() {
        Tools.need("glpsol");
        Map<String, String> row = Tools.reference("small.csv").stream()
                .filter(each ->
                        each.get("instance").equals("te9") && each.get("Q").equals("3"))
                .findFirst()
                .orElseThrow();
        Cli.ok("compile", "cut", Tools.small("te9"), "-Q", 3, "--cuts", "capacity", "-o", folder.resolve("m.mps"))
                .says("this file is a relaxation");
        Texts.assertHolds(Tools.read(folder.resolve("m.mps")), "* This is a relaxation");
        Tools.exec(folder, "glpsol", "--nomip", "m.mps", "-w", "s").exits(0);
        Tools.assertClose(Double.parseDouble(row.get("cut")), Readers.glpkObjective(folder.resolve("s")), "the bound");
        Cli.ok("verify", "cut", Tools.small("te9"), "-Q", 3, "--relax", "--solution", folder.resolve("s"));
        Cli.ok(
                "compile",
                "pq",
                Tools.small("te9"),
                "-Q",
                3,
                "--cuts",
                "capacity,layered",
                "-o",
                folder.resolve("m.lp"));
        Tools.exec(folder, "glpsol", "--lp", "m.lp", "-o", "s").exits(0);
        Cli.ok("verify", "pq", Tools.small("te9"), "-Q", 3, "--solution", folder.resolve("s"))
                .says("Objective: " + row.get("optimum"));
    }

    @Test
    void cutsSayWhenTheyStopShortOrDoNotApply() {
        Cli.ok("compile", "pq", FORTY, "--cuts", "capacity", "--time-limit", 0, "-o", folder.resolve("m.mps"))
                .says("the time limit stopped the search");
        Cli.run("compile", "scf", FORTY, "--cuts", "layered").exits(2).says("needs position variables");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compil pq                                    | did you mean 'compile'?
            compile                                      | compile takes MODEL [DATA...]
            compile pq --relaks                          | did you mean '--relax'?
            compile pq --time 5                          | did you mean '--time-limit'?
            generate tc --customers 3 --seed x           | --seed needs a whole number, not 'x'
            compile pq instances/tc20-1.vrp -Q 2.5       | -Q needs a whole number from 1 up, not '2.5'
            compile pq instances/tc20-1.vrp --format xml | one of mps, fixed-mps, lp
            compile pq missing.vrp                       | cannot read missing.vrp: no such file
            compile pq -o - --json                       | both need standard output
            compile pq instances/tc20-1.vrp -o instances/tc20-1.vrp | is an input of this run
            compile docs/examples/blend.mod instances/tc20-1.vrp | needs a model with a set V
            solve pq instances/tc20-1.vrp --gap -1       | --gap needs a number
            verify pq instances/tc20-1.vrp               | needs --solution
            study pq instances/tc20-1.vrp --shard 3/2    | K from 1 to N
            """)
    void badUsageIsExplained(String command, String message) {
        Cli.run((Object[]) command.split(" ")).exits(2).says(message);
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void everyCommandHasHelpWithExamplesThatParse(Command command) {
        Cli.ok(command.spelling(), "--help")
                .says("Examples:", command.examples().get(0));
        for (String example : command.examples()) {
            String[] words = example.split(" ");
            if (command == Command.GLPSOL) {
                // It reads its own arguments, and gets as far as the file that the example names.
                Cli.run((Object[]) Arrays.copyOfRange(words, 1, words.length))
                        .exits(1)
                        .says("cannot read plan.");
                continue;
            }
            assertTrue(new picocli.CommandLine(command.spec())
                    .parseArgs(Arrays.copyOfRange(words, 2, words.length))
                    .unmatched()
                    .isEmpty());
        }
    }

    @Test
    void theManualListsEveryCommandAndEveryMessage() {
        assertEquals(
                Manuals.markdown(),
                Tools.read(Path.of("docs/commands.md")),
                "docs/architecture.md says how to write it anew");
        String errors = Tools.read(Path.of("docs/errors.md"));
        List<String> listed = errors.lines()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.substring(3, line.indexOf("` |")))
                .toList();
        assertEquals(
                Stream.of(
                                Problem.values(),
                                SqlProblem.values(),
                                AmplProblem.values(),
                                LinearisationProblem.values(),
                                FileProblem.values(),
                                SolverProblem.values(),
                                PlanProblem.values(),
                                RoutingProblem.values(),
                                StudyProblem.values(),
                                GlpsolProblem.values(),
                                CommandProblem.values(),
                                InspectProblem.values())
                        .flatMap(Arrays::stream)
                        .map(message -> ((Message) message).pattern().replace("%s", "…"))
                        .toList(),
                listed);
    }
}
