package mipc.solving.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results that come back. The optimum makes 10 of 00417 in the first week, and 6 in the second: 16 * 2 + 2 in stock = 34, and 5 for -20C. */
class PlanReaderTest {
    private static final String MODEL = """
            set I := {'00417', '-20C'};
            set W := {'2027-01-04', '2027-01-11'};
            param need{i in I, w in W} := if i = '00417' then 8 else if w = '2027-01-04' then 0 else 5;
            param hours{W} default 11;
            var make{i in I, w in W} >= 0, <= 12, integer;
            var stock{i in I, w in W} >= 0;
            minimize z: sum{i in I, w in W} (if i = '00417' then 2 else 1) * make[i,w] + sum{i in I, w in W} (if i = '00417' then 1 else 3) * stock[i,w];
            balance{i in I, w in W}: stock[i,w] = sum{v in W: v <= w} (make[i,v] - need[i,v]);
            work{w in W}: sum{i in I} make[i,w] <= hours[w];
            """;

    @TempDir
    Path folder;

    private Path model;
    private Path plan;

    @BeforeEach
    void solve() {
        model = Tools.write(folder, "m.mod", MODEL);
        plan = folder.resolve("r");
        Cli.run("solve", model, "--results", plan, "--grid", "make", "--json").gives("optimal", 39);
    }

    private Cli verify(Object... more) {
        return Cli.run(Stream.concat(Stream.of("verify", model, "--solution", plan), Stream.of(more))
                .toArray());
    }

    private void make(String first, String second) {
        Tools.write(plan, "make.csv", "i \\ w,2027-01-04,2027-01-11\n\"00417\"," + first + "\n'-20C," + second + "\n");
    }

    private Path edited(String python) {
        Tools.installed("/usr/lib/python3/dist-packages/openpyxl");
        Cli.ok("solve", model, "--results", folder.resolve("r.xlsx"));
        Tools.exec(
                        folder,
                        "/usr/bin/python3",
                        "-c",
                        "import datetime, openpyxl\nbook = openpyxl.load_workbook('r.xlsx')\n" + python
                                + "\nbook.save('e.xlsx')")
                .exits(0);
        return folder.resolve("e.xlsx");
    }

    @Test
    void ownResultsVerifyAndStartASolve() {
        Cli.ok("solve", model, "--results", folder.resolve("r.xlsx"));
        for (Path results : List.of(plan, folder.resolve("r.xlsx"))) {
            Cli.run("verify", model, "--solution", results, "--json")
                    .gives("feasible", 39)
                    .warnsOfNothing();
            Cli.ok("solve", model, "--start", results)
                    .says("feasible, with the objective 39")
                    .warnsOfNothing();
        }
        verify("-p", "hours[2027-01-11]=10").exits(1).says("work['2027-01-11']: 11 <= 10 fails by 1");
    }

    @Test
    void anEditedPlanIsToldWhatItBreaks() {
        make("13,3", "0,5.5");
        verify().exits(1)
                .says(
                        "make['00417','2027-01-04']: the bound 13 <= 12 fails by 1",
                        "work['2027-01-04']: 13 <= 11 fails by 2",
                        "5.5 is not an integer");
        assertEquals(
                Set.of("balance 2 3", "work 1 2", "make 1 1", "make 1 0.5"),
                Set.copyOf(((List<?>)
                                verify("--json", "-p", "hours[2027-01-11]=11").field("broken"))
                        .stream()
                                .map(rule -> (Map<?, ?>) rule)
                                .map(rule -> rule.get("family") + " " + Numerals.brief((Double) rule.get("count")) + " "
                                        + Numerals.brief((Double) rule.get("largest")))
                                .toList()));
    }

    @Test
    void everyBrokenRuleIsNamedHoweverManyMembersFail() {
        model = Tools.write(
                folder, "m.mod", "var make{i in 1..40}; far{i in 1..40}: make[i] >= 9 + i; near: make[1] >= 2;");
        plan = Tools.write(folder, "make.csv", "i,value,lower,upper\n1,1,,\n");
        verify().exits(1)
                .says(
                        "The constraint far: 40 broken, at worst far[40]",
                        "The constraint near: 1 broken",
                        "make[2] and 38 more");
    }

    @Test
    void whatIsLeftOutIsCompleted() throws IOException {
        make("11,", "0,");
        Files.delete(plan.resolve("stock.csv"));
        verify().exits(1).says("--complete");
        // 3 in stock, in the place of 2.
        Cli completed = verify("--complete", "--json", "--results", folder.resolve("whole"))
                .gives("feasible", 40)
                .says("the best values", "1 above the 39");
        assertEquals(5.0, ((Map<?, ?>) completed.field("values")).get("make['00417','2027-01-11']"));
        Cli.run("verify", model, "--solution", folder.resolve("whole"), "--json")
                .gives("feasible", 40);
        Cli.ok("solve", model, "--start", plan).says("extends to a solution with the objective 40");
        make("8,", "0,");
        verify("--complete").exits(1).says("No values complete it", "fails by 2");
        make("13,", "0,");
        verify("--complete").exits(1).says("the bound 13 <= 12 fails by 1");
    }

    @Test
    void logicAndASolversListAreCompletedToo() {
        model = Tools.write(
                folder,
                "m.mod",
                "var open binary; var x >= 0, <= 9; var y >= 0, <= 9; minimize z: y + abs(x - 4); c: open = 1 ==> y >= x + 1;");
        plan = Tools.write(folder, "s.sol", "open 1\nx 6\n");
        verify("--complete", "--json").gives("feasible", 9);
        plan = Tools.write(folder, "s.sol", "open 1\nx 9\n");
        verify("--complete").exits(1).says("No values complete it", "does not hold");
    }

    @Test
    void aCsvFileThatASpreadsheetSavedIsMatchedToTheMembers() {
        Tools.write(
                plan,
                "stock.csv",
                "Stock\r\n\r\nw;Item;value;note\r\n11.01.2027;417;0\r\n04.01.2027;417;2,0;ok\r\n04.01.2027;'-20C;0\r\n11.01.2027;-20C;0\r\n;;2\r\n");
        verify("--json").gives("feasible", 39).says("417 is taken for the member '00417'", "has no subscript");
    }

    @Test
    void anAccentOrABlankMayBeStoredInAnotherWay() {
        model = Tools.write(folder, "m.mod", "var make{i in {'Café B'}} >= 1; minimize z: make['Café B'];");
        plan = Tools.write(folder, "make.csv", "i,value,lower,upper\nCafe\u0301\u00A0B,3,,\n");
        verify("--json").gives("feasible", 3).warnsOfNothing();
    }

    @Test
    void aWorkbookMayBeRearranged() {
        plan = edited("""
                make = book["make"]
                make["C2"], make["C3"], make["B3"] = 11, 5, datetime.date(2027, 1, 11)
                make.append(["Total", "all", 21])
                make.insert_rows(1, 2)
                make["A1"] = "What we make"
                book["stock"]["C2"] = 3
                del book["work"]
                book.create_sheet("Notes", 0)["A1"] = "value"
                """);
        verify("--json").gives("feasible", 40);
    }

    @Test
    void whatCannotBeReadIsRefusedAtItsCell() {
        make("ten,6", "0,5");
        verify().exits(2).says("make.csv:2:9", "needs a number, not 'ten'");
        make("10,6\n418,1,", "0,5");
        verify().exits(2).says("make.csv:3:5", "the model has no variable make[418,'2027-01-04']");
        Cli.ok("solve", model, "--start", plan).says("it is passed over", "feasible, with the objective 39");
        make("10,6\n00417,9,", "0,5");
        verify().exits(2).says("is given twice");
        make("10,5,6", "0,5");
        verify().exits(2).says("this record has 4 cells");
        Tools.write(plan, "make.csv", "i,w,amount\n");
        verify().exits(2).says("the header has no field 'value'");
        plan = folder;
        verify().exits(2).says("has no table of a variable", "make, stock");
    }

    @Test
    void onlyANumeralThatExcelMayHaveRoundedGetsAnAllowance() {
        model = Tools.write(
                folder, "m.mod", "var make{1..2}; third: 3e6 * make[1] = 1e6; budget: make[2] <= 1234567.886;");
        plan = Tools.write(folder, "make.csv", "i,value,lower,upper\n1,0.333333333,,\n2,0,,\n");
        verify().exits(0);
        plan = Tools.write(folder, "make.csv", "i,value,lower,upper\n1,0.333333,,\n2,1234567.89,,\n");
        verify().exits(1).says("third", "budget");
    }

    @Test
    void aPlanIsNotOverwrittenByItsOwnRun() {
        Cli.run("solve", model, "--start", plan, "--results", plan).exits(2).says("is an input of this run");
    }

    @Test
    void diffGivesTheValuesThatMovedAndTheTerms() {
        Path other = folder.resolve("other.xlsx");
        Cli.ok("solve", model, "-p", "hours['2027-01-11']=10", "--results", other);
        String table = """
                kind,name,from,to,change
                objective,,39,40,1
                term,"sum{i in I, w in W} (if i = '00417' then 2 else 1) * make[i,w]",37,37,0
                term,"sum{i in I, w in W} (if i = '00417' then 1 else 3) * stock[i,w]",2,3,1
                value,"make['00417','2027-01-04']",10,11,1
                value,"make['00417','2027-01-11']",6,5,-1
                value,"stock['00417','2027-01-04']",2,3,1
                """;
        assertEquals(table, Cli.ok("diff", plan, other, "--csv").out());
        assertEquals(table, Cli.ok("diff", plan, other, model, "--csv").out());
        assertEquals(table, Cli.ok("diff", model, plan, other, "--csv").out());
        Tools.write(plan, "make.csv", "i \\ w,2027-01-04,2027-01-11\n417,10,6\n'-20C,0,5\n");
        assertEquals(table, Cli.ok("diff", plan, other, "--csv").out());
        Cli.run("diff", plan, other, "--exit-code").exits(1).says("3 values moved");
        assertEquals(
                true,
                Cli.ok("diff", plan, edited("pass"), "--exit-code", "--json").field("same"));
    }

    @Test
    void diffDoesNotBelieveTheSummaryOfAnEditedPlan() {
        Path edited = edited("book['make']['C2'] = 12");
        Cli blind = Cli.ok("diff", plan, edited, "--json").says("has been edited", "not-checked");
        assertEquals(List.of(), blind.field("terms"));
        Cli.ok("diff", plan, edited, model).says("(violated)", "+4", "its worst violation is balance");
        Cli.ok("diff", plan, edited("book['make']['C2'].value, book['make']['C3'].value = 10, 6"))
                .says("no value moved", "(optimal) to", "term");
    }

    @Test
    void editedRoutesCountInThePlaceOfTheVariables() {
        Path points = Tools.write(folder, "p.csv", "name,x,y\ndepot,0,0\n007,3,4\nMill,3,0\n");
        Cli.run("solve", "scf", points, "-Q", 2, "--results", plan, "--json").gives("optimal", 12);
        for (String formulation : List.of("scf", "pq")) {
            Cli.run("verify", formulation, points, "-Q", 2, "--solution", plan, "--json")
                    .gives("feasible", 12)
                    .warnsOfNothing();
        }
        Tools.write(plan, "routes.csv", "route,stop,name\n1,0,depot\n1,1,7\n2,,mill\n");
        Cli.run("verify", "scf", points, "-Q", 2, "--solution", plan, "--json").gives("feasible", 16);
        Cli.ok("solve", "scf", points, "-Q", 2, "--start", plan).says("feasible, with the objective 16");
        Tools.write(plan, "routes.csv", "route,stop,name\n1,1,Mill\n");
        Cli.run("verify", "scf", points, "-Q", 2, "--solution", plan).exits(1).says("customer 007 is on no route");
        Tools.write(plan, "f.csv", "i,j,value,lower,upper\n");
        Cli.run("verify", "scf", points, "-Q", 2, "--solution", plan, "--complete")
                .exits(0)
                .says("its table of routes is passed over");
    }
}
