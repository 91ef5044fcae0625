package mipc.solving.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
    /** At the optimum, 3 of '007' and 1 of '=1+1' fill the room, whose price is then the 2 of the latter. */
    private static final String MODEL = """
            set Item := {'007', '=1+1', 'a,"b"', '_x0041_', 5};
            param worth{i in Item} := if i = '007' then 5 else if i = '=1+1' then 2 else 1;
            var take{Item} >= 0, <= 3;
            var Take{value in 1..1, (value, j) in {(1, 'é')}} >= -1, <= 0 %s;
            maximize z: sum{i in Item} worth[i] * take[i] - Take[1, 'é'];
            room: sum{i in Item} take[i] + 1 <= 5;
            least{i in {'007'}}: 1 <= take[i] <= 10;
            none{i in 1..0}: take[5] >= i;
            """;

    @TempDir
    Path folder;

    private Path model(String kind) {
        return Tools.write(folder, "m.mod", MODEL.formatted(kind));
    }

    private String table(String name) {
        return Tools.read(folder.resolve("r").resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "highs", "cbc", "glpk", "scip"})
    void eachFamilyGetsATidyFileFromEverySolver(String solver) {
        Tools.needSolver(solver);
        Cli.ok("solve", model(""), "--solver", solver, "--results", folder.resolve("r"));
        assertEquals(
                List.of("Take~2.csv", "least.csv", "none.csv", "room.csv", "summary.csv", "take.csv"),
                Tools.names(folder.resolve("r")));
        assertEquals("""
                Item,value,lower,upper,dual
                "007",3,0,3,3
                '=1+1,1,0,3,0
                "a,""b""\",0,0,3,-1
                _x0041_,0,0,3,-1
                5,0,0,3,-1
                """, table("take.csv"));
        assertEquals("value_1,j,value,lower,upper,dual\n1,é,-1,-1,0,-1\n", table("Take~2.csv"));
        assertEquals("value,lower,upper,dual,slack\n4,,4,2,0\n", table("room.csv"));
        assertEquals("i,value,lower,upper,dual,slack\n\"007\",3,1,10,0,2\n", table("least.csv"));
        assertEquals("i,value,lower,upper,dual,slack\n", table("none.csv"));
    }

    @Test
    void anIntegerProgramHasNoDualsAndNoRanges() {
        Cli.ok("solve", model("integer"), "--results", folder.resolve("r"));
        assertEquals("value,lower,upper,dual,slack\n4,,4,,0\n", table("room.csv"));
        Cli.run("solve", model("integer"), "--results", folder.resolve("r"), "--ranges")
                .exits(2)
                .says("add --relax");
        Cli.run("solve", model(""), "--ranges").exits(2).says("--ranges needs --results");
    }

    @Test
    void verifyWritesOnlyWhatItHasChecked() {
        Path results = folder.resolve("r");
        Cli.run("verify", model(""), "--solution", Tools.write(folder, "s", "take(5) 9\n"), "--results", results)
                .exits(1)
                .says("is not written");
        assertFalse(Files.exists(results));
        Cli.ok(
                        "verify",
                        model(""),
                        "--solution",
                        Tools.write(folder, "s", "take(%3007) 1\n"),
                        "--results",
                        results,
                        "--ranges")
                .says("the solution is not optimal", "the dual cells are left empty");
        assertEquals("value,lower,upper,dual,slack,rhs_lower,rhs_upper\n1,,4,,3,,\n", table("room.csv"));
    }

    @Test
    void routesAreExtendedToEveryVariable() {
        Path points = Tools.write(folder, "p.csv", "name,x,y\ndepot,0,0\na,1,0\nb,2,0\n");
        Path routes = Tools.write(folder, "p.sol", "Route #1: 2 1\n");
        Cli.ok("verify", "scf", points, "-Q", 2, "--solution", routes, "--results", folder.resolve("r"));
        Texts.assertHolds(table("f.csv"), "\ndepot,b,2,");
    }

    @Test
    void routesGetATableWithNamesLoadsAndDistances() {
        Path points = Tools.write(folder, "p.csv", "name,x,y,demand\ndepot,0,0,0\n007,3,4,2\nMill,3,0,5\n");
        Path routes = Tools.write(folder, "p.sol", "Route #1: 2 1\n");
        Cli.ok("verify", "cvrp-scf", points, "-Q", 9, "--solution", routes, "--results", folder.resolve("r"));
        assertEquals("""
            route,stop,name,demand,load,distance,total_distance
            1,0,depot,0,0,0,0
            1,1,Mill,5,5,3,3
            1,2,"007",2,7,4,7
            1,3,depot,0,7,5,12
            """, table("routes.csv"));
        Cli.ok("solve", model(""), "--results", folder.resolve("r")).warnsOfNothing();
        assertFalse(Files.exists(folder.resolve("r/routes.csv")));
    }

    @Test
    void theSummarySaysWhatWasFoundAndFromWhat() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "param c{1..2} default 3; var x{1..2} >= 1; maximize z: 10 - sum{i in 1..2} c[i] * x[i];");
        Cli.ok("solve", model, "-p", "c[2]=4", "--results", folder.resolve("r"));
        assertEquals(
                """
            status,optimal,verified (every row and bound)
            objective,3,maximize z
            bound,3,no solution has a better objective
            gap,0,percent of the objective
            evidence,"mipc checked that the dual values are feasible, and leave no gap."
            term,10,10
            term,-7,'-sum{i in 1..2} c[i] * x[i]
            input,%s,
            option,"'-p 'c[2]=4'",
            """.formatted(model),
                table("summary.csv")
                        .replaceAll("(?m)^(item|model|checksum),.*\n|,HiGHS.*", "")
                        .replace("\"10\"", "10"));
    }

    @Test
    void theSummaryGivesWayToAVariableOrAFileOfItsName() throws IOException {
        Cli.ok(
                "solve",
                Tools.write(folder, "m.mod", "var summary >= 1; minimize z: summary;"),
                "--results",
                folder.resolve("r"));
        assertTrue(table("summary.csv").startsWith("value,")
                && table("summary~2.csv").startsWith("item,"));
        Path own = Tools.write(Files.createDirectory(folder.resolve("own")), "summary.csv", "mine\n");
        for (int run = 0; run < 2; run++) {
            Cli.ok("solve", Tools.write(folder, "m.mod", "var y >= 1; minimize z: y;"), "--results", own.getParent());
        }
        assertEquals("mine\n", Tools.read(own));
        assertEquals(List.of("summary.csv", "summary~2.csv", "y.csv"), Tools.names(own.getParent()));
    }

    @Test
    void aGridKeepsTheOrderOfItsSetsAndLeavesAbsentMembersEmpty() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "set S := {'z', '01', 5}; var x{i in S, j in S: i != j} >= length(i & j) + (if i = 5 then 1); var y >= 0;"
                        + "minimize c: y + sum{i in S, j in S: i != j} x[i,j];");
        Cli.ok("solve", model, "--results", folder.resolve("r"), "--grid", "x");
        assertEquals("i \\ j,z,\"01\",5\nz,,3,2\n\"01\",3,,3\n5,3,4,\n", table("x.csv"));
        Cli.run("solve", model, "--results", folder.resolve("r"), "--grid", "y")
                .exits(2)
                .says("'y' is none", "the model has x");
        Cli.run("solve", model, "--grid", "x").exits(2).says("--grid needs --results");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'CSV' 'r/%s.csv'", "'XLSX' 'r.xlsx' '%s'"})
    void aTableReadsBackTheMembersThatWereWritten(String source) {
        String sets = """
            set S := {'-20C', '+4C', '=a,b', '@', '''-x', '''q''', '-a''', 'x'',', '007', '7', 7, 1e21, 0.1 + 0.2, -3, '1E5', ' a', 'a ', '',
                      '−5', '"', 'a;b', '1,5', '#', 'TRUE', '2027-01-04', 'é'};
            """;
        Path model = Tools.write(
                folder,
                "m.mod",
                sets
                        + "var x{i in S, j in S} >= 1; var g{i in S, j in S} >= 2; minimize z: sum{i in S, j in S} (x[i,j] + g[i,j]);");
        Cli.ok("solve", model, "--grid", "g", "--results", folder.resolve(source.contains("CSV") ? "r" : "r.xlsx"));
        Cli.ok(
                        "solve",
                        Tools.write(
                                folder, "back.mod", sets + """
            set P dimen 2; set I; set J; param value{P}; param g{I, J};
            table x IN %s: P <- [i, j], value;
            table h IN %s: I <- ['i \\ j'], J <- [*], g;
            check card(P symdiff (S cross S)) + card(I symdiff S) + card(J symdiff S) = 0;
            check{(i, j) in P} value[i,j] + g[i,j] = 3;
            """.formatted(source.formatted("x"), source.formatted("g"))))
                .warnsOfNothing();
    }

    @Test
    void noTableReplacesAnInput() {
        Tools.write(folder, "x.csv", "i\n1\n");
        Path model =
                Tools.write(folder, "m.mod", "set S; table t IN 'CSV' 'x.csv': S <- [i]; var x{S} >= 0; c: x[1] >= 1;");
        Cli.run("solve", model, "--results", folder).exits(2).says("x.csv is an input");
        Cli.run("solve", model, "--results", model).exits(2).says("it is not a folder");
    }

    @Test
    void aWorkbookKeepsMembersAsTextAndHasTheSameBytesEachTime() throws IOException {
        Path model = Tools.write(folder, "m.mod", MODEL.formatted("") + "many{i in 1..9000}: take[5] <= i;");
        Cli.ok("solve", model, "--results", folder.resolve("a.xlsx"));
        Cli.ok("solve", model, "--results", folder.resolve("b.XLSX"));
        assertEquals(-1, Files.mismatch(folder.resolve("a.xlsx"), folder.resolve("b.XLSX")));
        assertEquals("""
                ['summary', 'take', 'Take~2', 'room', 'least', 'none', 'many']
                [('Item', 's'), ('007', 's'), ('=1+1', 's'), ('a,"b"', 's'), ('_x0041_', 's'), (5, 'n')]
                [('value', 'lower', 'upper', 'dual', 'slack'), (4, None, 4, 2, 0)]
                True
                """, Tools.openpyxl(folder, """
                import openpyxl
                from openpyxl.utils.escape import unescape
                book = openpyxl.load_workbook("a.xlsx")
                print(book.sheetnames)
                print([(unescape(c.value) if c.data_type == "s" else c.value, c.data_type) for c in book["take"]["A"]])
                print(list(book["room"].values))
                print([line[0] for line in book["many"].values][1:] == list(range(1, 9001)))
                """));
    }

    @Test
    void aWorkbookThatAnotherProgramSavedIsNotReplaced() throws IOException {
        Path mine = Files.copy(Tools.fault("tables/total.xlsx"), folder.resolve("mine.xlsx"));
        Cli refused = Cli.in("tables", "solve two.mod -p n=3 -p v=1 --results", mine)
                .exits(2)
                .says("its sheets would be lost");
        assertEquals("", refused.out());
        assertEquals(-1, Files.mismatch(mine, Tools.fault("tables/total.xlsx")));
        for (int run = 0; run < 2; run++) {
            Cli.in("tables", "solve two.mod -p n=3 -p v=1 --results", folder.resolve("new.xlsx"))
                    .exits(0);
        }
    }

    @Test
    void aFolderHoldsOneRunAndTheUsersOwnFiles() throws IOException {
        Path results = folder.resolve("one");
        Cli.in("tables", "solve two.mod -p n=3 -p v=1 --results", results).exits(0);
        Files.copy(results.resolve("x.csv"), results.resolve("kept.csv"));
        Tools.write(results, "notes.csv", "a,b\n");
        Cli.ok("solve", Tools.write(folder, "y.mod", "var y >= 1; minimize z: y;"), "--results", results)
                .says("kept.csv is not of this run");
        assertEquals(List.of("kept.csv", "notes.csv", "summary.csv", "y.csv"), Tools.names(results));
    }

    @Test
    void aRunThatCannotWriteAllItsFilesReplacesNone() {
        Path results = folder.resolve("whole");
        Cli.in("tables", "solve two.mod -p n=3 -p v=1 --results", results).exits(0);
        List<String> names = Tools.names(results);
        String before = Tools.read(results.resolve("a.csv"));
        // The shell's limit on the size of a file stands in for a full disk.
        Tools.exec(
                        folder,
                        Stream.concat(
                                        Stream.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"),
                                        Arrays.stream(Tools.mipc(
                                                List.of(),
                                                "verify",
                                                Tools.fault("tables/two.mod"),
                                                "-p",
                                                "n=20000",
                                                "-p",
                                                "v=0",
                                                "--results",
                                                results,
                                                "--solution",
                                                Tools.write(folder, "a.sol", "a 2\n"))))
                                .toArray())
                .exits(3)
                .says("x.csv");
        assertEquals(before, Tools.read(results.resolve("a.csv")));
        assertEquals(names, Tools.names(results));
    }
}
