package mipc.tools.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.solving.solver.Solver;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectTest {
    private static final String DEPOTS = "docs/examples/depots.mod";
    private static final String DATA = "docs/examples/depots.dat";

    @TempDir
    Path folder;

    private String page(Object... arguments) {
        Path file = folder.resolve("page.html");
        Cli.ok(Stream.of(Stream.of("inspect"), Arrays.stream(arguments), Stream.of("-o", file))
                .flatMap(some -> some)
                .toArray());
        return Tools.read(file);
    }

    /** The rows of one table of a page, with a bar between their cells. */
    private static List<String> table(String page, String id) {
        String body =
                page.split("id=\"" + id + "-table\"")[1].split("<tbody>\n")[1].split("</tbody>")[0];
        return body.lines()
                .map(row -> row.replace("</td><td", "|<td")
                        .replaceAll("<[^>]*>", "")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    balance['Oslo',*]             | balance[Oslo,1] balance[Oslo,2] balance[Oslo,3] balance[Oslo,4]
                    balance[ B* , 2 ]             | balance[Bergen,2] balance[Bodo,2]
                    fleet[{"South",West},{1,3..9}] | fleet[South,1] fleet[South,3] fleet[South,4]
                    sup*                          | supply[North] supply[South]
                    cost                          | cost
                    """)
    void aPatternSelectsRows(String pattern, String names) {
        assertEquals(
                names,
                Cli.ok("inspect", DEPOTS, DATA, "--rows", pattern)
                        .out()
                        .lines()
                        .map(line -> line.split(":")[0])
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    balanse          | did you mean 'balance'?
                    balance['Oslo']  | are named like balance[Oslo,1]
                    balance[Oslo,'1'] | selects no row
                    balance['Oslo,*] | is no pattern of rows
                    balance[,1]      | is no pattern of rows
                    balance[{1,2]    | is no pattern of rows
                    balance[Oslo     | is no pattern of rows
                    """)
    void aPatternThatSelectsNothingSaysWhy(String pattern, String message) {
        Cli.run("inspect", DEPOTS, DATA, "--rows", pattern).exits(2).says(message);
    }

    @Test
    void rowsAreWrittenOutWholeAndLogicAsItWasWritten() {
        assertEquals(
                12,
                Cli.ok("inspect", DEPOTS, DATA, "--rows", "supply[North]").out().split("ship").length - 1);
        assertEquals(
                "i1: b != 1 or x >= 8\ni2: b != 0 or x <= 1\n",
                Cli.in("why", "inspect conflict-omits-rows.lp --rows i*")
                        .exits(0)
                        .out());
        Cli.ok("inspect", "docs/examples/bakery.mps", "--rows", "use*oven*").says("<= 16");
    }

    @Test
    void theSummaryHasEachFamilyAndWarnsOfItsScaling() {
        Path model = Tools.write(folder, "m.mod", """
                var x{1..3} >= 0, <= 1e9; var b binary; var unused{1..2};
                minimize z: x[1];
                big{i in 1..3}: x[i] <= 1e6 * b;
                wide: 0.001 * x[1] + 500 * x[2] >= 4;
                fine: x[2] + x[3] >= 2;
                printf "printed" > "written.txt";
                """);
        List<String> families = ((List<?>) Cli.ok("inspect", model, "--json").field("families"))
                .stream()
                        .map(one -> (Map<?, ?>) one)
                        .map(one -> one.get("family") + " " + one.get("kind") + " " + one.get("members") + " "
                                + one.get("coefficients") + " " + ((List<?>) one.get("warnings")).size())
                        .toList();
        assertEquals(
                List.of(
                        "x variable 3.0 [0.001, 500.0] 1",
                        "b binary 1.0 [1000000.0, 1000000.0] 0",
                        "unused variable 0.0 [] 0",
                        "big constraint 3.0 [1.0, 1000000.0] 1",
                        "wide constraint 1.0 [0.001, 500.0] 1",
                        "fine constraint 1.0 [1.0, 1.0] 0",
                        "z objective 1.0 [1.0, 1.0] 0"),
                families);
        Cli.ok("inspect", model)
                .says(
                        "Scaling of wide: the coefficients of wide are 5e+05 times apart",
                        "Scaling of big: the integer b");
        assertFalse(Files.exists(Path.of("written.txt")));
    }

    @Test
    void thePageOfASolutionHasItsTermsPricesAndValues() {
        String page = page(Tools.fault("why/prices.mod"));
        assertEquals(
                List.of(
                        "sum{p in P, h in H} cost[p] * out[p,h]|7975|88.9",
                        "sum{p in P, h in H} 200 * on[p,h]|1000|11.1"),
                table(page, "objective"));
        assertTrue(table(page, "binding").containsAll(List.of("meet[1]|18|>=|75", "meet[3]|55|>=|145")), page);
        assertEquals(10, table(page, "values").size());
        assertTrue(
                table(page, "families")
                        .contains(
                                "meet|constraint|3|6|prices.mod:6|s.t. meet{h in H}: sum{p in P} out[p,h] >= load[h];"),
                page);
        Texts.assertHolds(page, "with its integers held at their values");
        assertFalse(Pattern.compile("(src|href)=\"[^#]|url\\(|@import")
                .matcher(page)
                .find());
    }

    @Test
    void thePageTakesAConflictAFileASolutionOrNoSolveAtAll() {
        Texts.assertHolds(page(DEPOTS, DATA), "stock[&#39;South&#39;] is 38 and must be at least 210");
        assertFalse(page(DEPOTS, DATA, "--no-solve").contains("Status"));
        Cli.ok("solve", "docs/examples/bakery.mps", "--keep", folder);
        String page = page(
                "docs/examples/bakery.mps",
                "--solution",
                folder.resolve(Solver.FILES.stream()
                        .filter(name -> name.contains("sol") && !name.contains("log"))
                        .findFirst()
                        .orElseThrow()));
        assertEquals(List.of("the terms in bake|290|100.0"), table(page, "objective"));
        Texts.assertHolds(page("pq", "instances/tc20-1.vrp", "-Q", 2), "Route 10");
        Texts.assertHolds(page(Tools.write(folder, "empty.mod", "param p := 1;")), "0 rows");
    }

    @Test
    void aLargeModelGivesASmallPageThatNamesEveryFamily() {
        String families = IntStream.range(0, 170)
                .mapToObj(k ->
                        "var amount_of_some_good_%d{S} >= 0; need_for_some_good_%d{s in S}: amount_of_some_good_%d[s] >= 1;\n"
                                .formatted(k, k, k))
                .collect(Collectors.joining());
        String page = page(Tools.write(
                folder, "m.mod", "set S := setof{i in 1..300} 'a rather long name of a place ' & i;\n" + families));
        assertTrue(page.length() < 3_000_000, "" + page.length());
        assertEquals(340, table(page, "families").size());
        assertEquals(
                170,
                table(page, "values").stream()
                        .map(row -> row.split("\\[")[0])
                        .distinct()
                        .count());
        Texts.assertHolds(page, "of 51,000, with a share for each family");
    }

    @Test
    void inChromiumTablesSortAndSearchAndUsersTextStaysText() {
        Tools.need("chromium");
        Path model = Tools.write(folder, "<b>m.mod", """
                set S := {'<img src=x onerror="window.hit=1">', '</script><script>window.hit=1</script>', '$name #end', 'plain'};
                var x{S} >= 0;  # <script>window.hit=1</script>
                minimize z: sum{s in S} x[s];
                r '</td><i>' {s in S}: x[s] >= # </div><script>window.hit=1</script>
                  3 * length(s);
                """);
        String probe = """
                <script>
                const table = document.querySelector("#values-table"), said = [];
                const shown = k => [...table.querySelectorAll("tbody tr")].filter(row => row.offsetHeight > 0).map(row => row.cells[k].textContent).join(" ");
                for (let click = 0; click < 2; click++) { table.querySelectorAll("th button")[1].click(); said.push(shown(1)); }
                const box = table.querySelector("input");
                box.value = "END $name";
                box.dispatchEvent(new Event("input"));
                said.push(shown(0), table.querySelector("output").value, String(window.hit), document.querySelectorAll("img, b, td > i:not([style])").length);
                said.push(innerWidth, document.documentElement.scrollWidth <= innerWidth);
                parent.postMessage(said.join("|"), "*");
                </script>
                """;
        Tools.write(folder, "probed.html", page(model).replace("</body>", probe + "</body>"));
        Path frames = Tools.write(folder, "frames.html", """
                <pre id=said></pre><script>onmessage = event => said.append("\\n" + event.data + "\\n");</script>
                <iframe src=probed.html width=360></iframe><iframe src=probed.html width=1280></iframe>
                """);
        String dom = Tools.exec(
                        folder,
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--virtual-time-budget=5000",
                        "--dump-dom",
                        frames.toUri())
                .exits(0)
                .out();
        for (int width : new int[] {360, 1280}) {
            Texts.assertHolds(dom, "15 30 102 114|114 102 30 15|x['$name #end']|1 of 4|undefined|0|" + width + "|true");
        }
    }
}
