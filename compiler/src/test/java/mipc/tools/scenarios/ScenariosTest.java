package mipc.tools.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.language.data.ParameterValue;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosTest {
    private static final Path MODEL = Path.of("docs/examples/sites.mod").toAbsolutePath();
    private static final Path DATA = Path.of("docs/examples/sites.dat").toAbsolutePath();

    @TempDir
    Path folder;

    private Object[] command(Object... words) {
        return Stream.of(Stream.of("study"), Stream.of(words), Stream.of("-o", folder.resolve("s"), "--json"))
                .flatMap(part -> part)
                .toArray();
    }

    private Cli study(Object... words) {
        return Cli.run(command(words));
    }

    private static List<Object> column(Cli study, String name) {
        return ((List<?>) study.exits(0).json())
                .stream().<Object>map(row -> ((Map<?, ?>) row).get(name)).toList();
    }

    /** The cost of the best set of open sites, none of which can be full. */
    private static double enumerated(double fixed, double far) {
        return enumerated(fixed, far, 6);
    }

    private static double enumerated(double fixed, double far, int ash) {
        int[][] km = {{1, 2, 7, 9}, {4, 3, 2, 5}, {9, 8, 4, 1}};
        int[] need = {ash, 4, 9, 5};
        return IntStream.range(1, 8)
                .mapToDouble(open -> fixed * Integer.bitCount(open)
                        + far
                                * IntStream.range(0, 4)
                                        .map(town -> need[town]
                                                * IntStream.range(0, 3)
                                                        .filter(site -> (open >> site & 1) > 0)
                                                        .map(site -> km[site][town])
                                                        .min()
                                                        .orElseThrow())
                                        .sum())
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1, fixed=0..70:7", "2, fixed=70..0:-7"})
    void everyCombinationHasItsOptimumWhateverTheOrderAndTheJobs(int jobs, String range) {
        Cli study = study(
                        MODEL,
                        DATA,
                        "--vary",
                        range,
                        "--vary",
                        "far=2,0.5",
                        "--jobs",
                        jobs,
                        "--report",
                        "rent=sum{s in S} fixed * open[s]",
                        "--report",
                        "haul=far * sum{s in S, t in T} km[s,t] * send[s,t]")
                .warnsOfNothing();
        assertEquals(22, column(study, "scenario").stream().distinct().count());
        for (Object each : (List<?>) study.json()) {
            Map<?, ?> row = (Map<?, ?>) each;
            double best = enumerated((Double) row.get("fixed"), (Double) row.get("far"));
            Tools.assertClose(best, (Double) row.get("objective"), row.toString());
            Tools.assertClose(best, (Double) row.get("rent") + (Double) row.get("haul"), row.toString());
        }
        Texts.assertHolds(
                Tools.read(folder.resolve("s/results.csv")),
                "scenario,fixed,far,model,status,objective,rent,haul,rows");
    }

    /** Each model would give another answer for its second value if that were merely assigned in an open workspace. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        param n; param r{1..n} := Uniform(1, 9); var x >= sum{k in 1..n} r[k]; minimize z: x;
        param n; param m default 0; let m := n * 10; var x >= m; minimize z: x; solve;
        param n; check n <> 2; var x >= n; minimize z: x;
        param n; for {1..1} check n <> 2; var x >= n; minimize z: x;
        param n <= 3, != 2; var x >= n; minimize z: x;
        param n; param w{1..n} default 1; var x >= sum{k in 1..n} w[k]; minimize z: x; data; param w := 3 50;
        param n; param m default 1; var x >= m * n; minimize z: x; solve; let m := m + 1; solve;
        param n; param m default 2 * n; var x{1..n} >= m, integer; minimize z: sum{k in 1..n} x[k]; c: x[n] <= (if n = 2 then 0 else 99);
        """)
    void aScenarioMeansWhatSolveWouldMean(String text) {
        Path model = Tools.write(folder, "m.mod", text);
        Cli study = study(model, "--vary", "n=3,2,1");
        for (int n = 3; n >= 1; n--) {
            Cli alone = Cli.run("solve", model, "-p", "n=" + n, "--json");
            assertEquals(
                    alone.exit() == 2 ? "error" : alone.field("status"),
                    column(study, "status").get(3 - n),
                    study.out());
            if (alone.exit() == 0) {
                Tools.assertClose(
                        alone.number("objective"),
                        (Double) column(study, "objective").get(3 - n),
                        study.out());
            }
        }
    }

    @Test
    void aTableGivesMembersAndDataFilesAndVariablesAreKept() {
        Tools.write(folder, "more.dat", "param need := ash 12;");
        Path table = Tools.write(
                folder,
                "t.csv",
                "Scenario;far;need[cedar];data\n<b>usual;;;\nslow;0,5;;\n=more;;;more.dat\nboom;;99;\nusual again;;;\n");
        Cli study = study(MODEL, DATA, "--scenarios", table, "--variables", "open", "--report", "ash=need['ash']");
        assertEquals(
                List.of(enumerated(40, 1), enumerated(40, 0.5), enumerated(40, 1, 12), Double.NaN, enumerated(40, 1)),
                column(study, "objective"));
        assertEquals(List.of(6.0, 6.0, 12.0, Double.NaN, 6.0), column(study, "ash"));
        List<String> kept =
                Tools.read(folder.resolve("s/variables/open.csv")).lines().toList();
        assertEquals(List.of("scenario,S,value", "<b>usual,north,0", "<b>usual,mid,1"), kept.subList(0, 3));
        assertEquals(1 + 4 * 3, kept.size());
        assertFalse(kept.stream().anyMatch(line -> line.startsWith("=")));
        String page = Tools.read(folder.resolve("s/report.html"));
        assertTrue(
                page.contains("boom: infeasible")
                        && page.contains("These cannot hold together")
                        && !page.contains("<b>"),
                page);
    }

    @Test
    void aSheetHoldsScenariosToo() {
        Tools.openpyxl(
                folder,
                "import openpyxl; b = openpyxl.Workbook(); b.active.append(['x']); s = b.create_sheet('Cases'); [s.append(r) for r in (['Plans'], [], ['name', 'Fixed', 'Note'], ['a', 5, 'low'], ['b', 25])]; b.save('t.xlsx')");
        assertEquals(
                List.of(enumerated(5, 1), enumerated(25, 1)),
                column(study(MODEL, DATA, "--scenarios", folder.resolve("t.xlsx:Cases")), "objective"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        --vary      | fixd=1,2            | fixed
        --vary      | fixed=1..9:0        | the step must lead
        --vary      | fixed=1,,2          | --vary needs
        --vary      | fixed=a,b           | number
        --vary      | fixed=1..1e9        | at most 100,000 scenarios
        --vary      | open[mid]=0,1       | variable
        --vary      | need[oak]=1,2       | oak
        --report    | n=sum{s in S} op[s] | op
        --report    | sum{s in S} open[s] | --report
        --variables | fixed               | variable
        """)
    void whatIsWrongWithAnOptionIsNamed(String option, String value, String message) {
        study(MODEL, DATA, option, value).exits(2).says(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        fixed,fr;1,2           | t.csv:1:7 | far
        fixed;1;x              | t.csv:3:1 | x
        fixed,far;1            | t.csv:2:1 | 2
        name,fixed;a,1;a,2     | t.csv:3:1 | twice
        data;absent.dat        | t.csv:2:1 | no such file
        fixed                  | t.csv:1:1 | no scenario
        """)
    void whatIsWrongWithATableIsNamed(String lines, String place, String message) {
        study(MODEL, DATA, "--scenarios", Tools.write(folder, "t.csv", lines.replace(';', '\n') + "\n"))
                .exits(2)
                .says(place, message);
    }

    /** The figures are glpsol's. */
    @Test
    void eachGapIsTakenFromTheModelsOwnOptimum() {
        Path other = Tools.write(
                folder,
                "twice.mod",
                Tools.read(Tools.fault("studies/fl.mod")).replaceFirst("(minimize \\w+:)", "$1 2960 +"));
        Cli study = study(
                        Tools.fault("studies/agg.mod") + "," + Tools.fault("studies/fl.mod") + "," + other,
                        Tools.fault("studies/lots.dat"))
                .says("state different problems");
        assertEquals(List.of(1260.0, 2910.0, 5870.0), column(study, "bound"));
        assertEquals(List.of(2960.0, 2960.0, 5920.0), column(study, "optimum"));
        assertEquals(List.of(57.4324, 1.68919, 0.844595), column(study, "gap"));
    }

    @Test
    void shardsAndSlurmShareTheScenariosAndEditedDataAreRunAgain() {
        Path table = Tools.write(folder, "w.csv", "k,w\n1,5\n");
        Path model = Tools.write(
                folder,
                "m.mod",
                "set K; param w{K}; table t IN 'CSV' 'w.csv': K <- [k], w; param n; var x >= n * w[1]; minimize z: x;");
        study(model, "--vary", "n=1..4", "--report", "twice=2 * x", "--slurm", "--tasks", 2)
                .exits(0);
        Tools.exec(folder, Map.of("SLURM_ARRAY_TASK_ID", "2"), folder.resolve("s/array.sbatch"))
                .exits(0)
                .says("2 run(s), of which 0");
        Tools.exec(folder, folder.resolve("s/merge.sbatch")).exits(0).says("4 run(s), of which 2");
        assertEquals(
                List.of(30.0, 40.0, 50.0),
                column(
                        study(model, "--vary", "n=3..5", "--report", "twice=2 * x")
                                .says("3 run(s), of which 2"),
                        "twice"));
        Tools.write(folder, table.getFileName().toString(), "k,w\n1,7\n");
        assertEquals(List.of(42.0), column(study(model, "--vary", "n=3", "--report", "twice=2 * x"), "twice"));
    }

    @Test
    void aCrashFailsOneScenario() {
        Tools.need("glpsol");
        String real = Tools.exec(folder, "sh", "-c", "command -v glpsol").out().strip();
        Path bin = Tools.script(
                folder,
                "glpsol",
                "for word do if grep -qs 4242 -- \"$word\"; then kill -9 $PPID; exit; fi; done\nexec " + real
                        + " \"$@\"");
        Path model = Tools.write(folder, "m.mod", "param n; var x; c: x >= n; minimize z: x;");
        Object[] command = command(model, "--vary", "n=1,4242,3", "--solver", "glpk");
        Tools.exec(folder, Map.of("PATH", bin + ":" + System.getenv("PATH")), Tools.mipc(List.of(), command))
                .exits(0)
                .says("n=4242: crashed", "n=3: 3");
        assertEquals(List.of(1.0, 4242.0, 3.0), column(Cli.run(command).says("of which 2 are stored"), "objective"));
    }

    @Test
    void aRangeCountsInDecimalsAndQuotesMakeStrings() {
        assertEquals(
                List.of("0.1", "0.2", "0.3", "5"),
                Varied.parse("a=0.1..0.3:0.1,5,0.2").values().stream()
                        .map(ParameterValue::typed)
                        .toList());
        Varied member = Varied.parse("c['a=b',2]='007','x,y',z");
        assertEquals("c['a=b',2]", member.name());
        assertEquals(
                List.of("007", "x,y", "z"),
                member.values().stream().map(ParameterValue::string).toList());
    }
}
