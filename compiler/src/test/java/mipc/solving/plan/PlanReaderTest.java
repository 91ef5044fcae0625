package mipc.solving.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.support.Numerals;
import mipc.testing.Cli;
import mipc.testing.SolvedPlan;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;

class PlanReaderTest extends SolvedPlan {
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
                        "5.5 is not an integer",
                        "add --complete");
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
    void aPersonMayLayOutATableAnew() {
        for (String corner : List.of("", "make", "i")) {
            Tools.write(plan, "make.csv", corner + ",2027-01-11,2027-01-04,Total\n00417,6,10,16\n-20C,5,0,5\n");
            verify("--json").gives("feasible", 39);
        }
        Tools.write(plan, "make.csv", "Item,Week,Make\n00417,2027-01-04,10\n00417,2027-01-11,6\n-20C,2027-01-11,5\n");
        verify("--json").gives("feasible", 39).says("no value for make['-20C','2027-01-04']");
    }

    @Test
    void aVariableMayBeCalledAsItsFirstSetIs() {
        model = Tools.write(
                folder, "m.mod", "set X := {1, 2}; var x{X, 3..4} >= 1; minimize z: sum{i in X, j in 3..4} x[i,j];");
        Cli.ok("solve", model, "--results", plan);
        verify("--json").gives("feasible", 4).warnsOfNothing();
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
