package mipc.routing.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Routings;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The optima are by enumeration. */
class DeliveriesTest {
    @TempDir
    Path folder;

    private static Cli run(String line, Object... more) {
        return Cli.in("routing", line, more);
    }

    private Cli withOrders(String orders, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "solve",
                                "cvrp-scf",
                                Tools.write(folder, "orders.csv", orders.replace('|', '\n')),
                                Tools.fault("routing/shops.csv"),
                                "--json"),
                        Arrays.stream(more))
                .toArray());
    }

    private Cli solve(String model, String table, double capacity) {
        return Cli.run(
                "solve", model, Tools.write(folder, "t.csv", table.replace('|', '\n')), "-Q", capacity, "--json");
    }

    @ParameterizedTest
    @CsvSource({
        "cvrp-scf road-demand.csv -Q 30, 24",
        "cvrp-scf shops.csv demands.csv -Q 30, 24",
        "cvrp-scf demands.csv shops.csv -Q 30, 24",
        "cvrp-scf shops.csv demands.dat -Q 30, 24",
        "cvrp-mtz shops.csv demands.dat -Q 30 --cuts capacity, 24",
        "scf no-road.csv -Q 3, 542",
        "partition no-road.csv -Q 3, 542",
        "pq-plus no-road.csv -Q 3 --cuts capacity --start none, 542",
        "cvrp-scf depot-wahr.csv -Q 2, 20"
    })
    void aDispatchersFilesAreReadWithoutAWord(String line, double optimum) {
        Cli solved = run("solve " + line + " --json").gives("optimal", optimum).warnsOfNothing();
        assertFalse(((List<?>) solved.field("routes")).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Demand (kg),Customer|25,Mill|12,bay|18,Hill",
                "Orders for Monday||name;demand|Mill;25|Hill;18|Bay;12|depot;0",
                "Mill,25|Hill,18|Bay,12",
                "order,shop,demand|1,Mill,25|2,Hill,18|3,Bay,12",
                "name,x,y,demand|Mill,1,1,25|Hill,2,2,18|Bay,3,3,12"
            })
    void ordersAreJoinedByName(String orders) {
        withOrders(orders, "-Q", 30).gives("optimal", 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cvrp-scf", "cvrp-mtz", "cvrp-mcf", "cvrp-cut", "cvrp-cut+capacity"})
    void capacitiesAndDemandsMayBeDecimals(String model) {
        Path orders = Tools.write(folder, "o.csv", "name;demand\nBay;0,1\nHill;0,2\nMill;0,25\n");
        run("solve " + model + " shops.csv -Q 0.3 --json", orders).gives("optimal", 24);
        run("solve " + model + " shops.csv -Q 0.55 --json", orders).gives("optimal", 18);
    }

    @Test
    void aCountOfCustomersOrOfLoadsStaysWhole() {
        run("sizes all shops.csv demands.csv -Q 30.5").exits(0).says("cvrp-mcf", "a whole number");
        run("solve cvrp-scf demands.csv -Q 30").exits(2).says("no costs or coordinates");
        run("solve pq shops.csv -Q 2.5").exits(2).says("Q", "2.5");
    }

    @Test
    void ordersThatDoNotFitTheRoadsAreNamed() {
        withOrders("name,demand|Bay,12|Hil,18|Mill,25", "-Q", 30)
                .exits(2)
                .says("orders.csv:3:1", "did you mean 'Hill'");
        withOrders("name,demand|Bay,12|Hill,18|Bay,3", "-Q", 30).exits(2).says("orders.csv:4:1", "add up");
        withOrders("name,demand|Bay,12|Hill,18", "-Q", 30).gives("optimal", 18).says("'Mill' has no row");
        withOrders("name,demand|Bay,12|Hill,18|Mill,", "-Q", 30)
                .gives("optimal", 18)
                .says("an empty demand, as that of 'Mill'");
        solve("cvrp-scf", ",depot,A,B,demand|depot,0,1,5,0|A,1,0,3,1|Bb,5,3,0,1", 2)
                .exits(2)
                .says("t.csv:4:1", "'Bb' is no vertex");
        withOrders("name,demand|Bay,12|Hill,18|Mill,25|Total,55", "-Q", 30)
                .gives("optimal", 24)
                .says("'Total' looks like totals");
    }

    @Test
    void theUserNamesTheColumnOfDemands() {
        run("solve cvrp-scf quantity.csv -Q 40").exits(2).says("--demand-column Quantity");
        assertEquals(
                90.78,
                run("solve cvrp-scf quantity.csv -Q 40 --demand-column Quantity --json")
                        .exits(0)
                        .number("objective"),
                0.005);
        run("solve cvrp-scf pallets.csv -Q 40").exits(0).says("every customer counts as 1", "--demand-column Pallets");
        run("solve cvrp-scf pallets.csv -Q 40 --demand-column Palets").exits(2).says("did you mean 'Pallets'");
        withOrders("name,Crates|Bay,12|Hill,18|Mill,25", "-Q", 30).exits(2).says("--demand-column Crates");
        withOrders("name,demand,Crates|Bay,1,12|Hill,1,18|Mill,1,25", "-Q", 30, "--demand-column", "crates")
                .gives("optimal", 24);
    }

    @Test
    void aGuessedDepotAndADroppedDemandAreNamed() {
        run("solve cvrp-scf no-depot.csv -Q 40")
                .exits(0)
                .says("'Baixa' is taken for it, as it comes first", "its demand of 12 is dropped", "--depot");
        run("solve cvrp-scf depot-demand.vrp").exits(0).says("'1' is the depot, so its demand of 12 is dropped");
        run("solve cvrp-scf zero-order.csv -Q 40")
                .exits(0)
                .says("'Belem' is taken for it, as it alone has no demand", "--depot");
        run("solve pq warehouse-third.csv -Q 2").exits(0).says("'Baixa' is taken for it", "--depot");
        run("solve pq warehouse-third.csv -Q 2 --depot Warehouse").exits(0).warnsOfNothing();
        run("solve scf source-sink.csv -Q 2").exits(0).says("'Sink' is read as a customer, but looks like the end");
    }

    @Test
    void totalsAreNoCustomer() {
        run("solve mtz totals.csv -Q 2 --json").gives("optimal", 24).says("'Total' looks like totals, and is left out");
        run("solve mtz matrix-total-row.csv -Q 2 --json")
                .gives("optimal", 9)
                .says("matrix-total-row.csv:5:1", "'Total'");
        solve("mtz", ",depot,A,Total|depot,0,1,5|A,1,0,3|Total,5,3,0", 2)
                .gives("optimal", 9)
                .says("is read as a customer");
        solve("mtz", "name,x,y|depot,0,0|A,3,0|B,0,4|Total,3,4", 2)
                .gives("optimal", 12)
                .says("is left out");
        solve("mtz", "depot,A,Total|0,1,5|1,0,3|5,3,0", 2).exits(0).says("'Total' looks like totals");
        solve("mtz", ",depot,A,B,Sum|depot,0,1,5,6|A,1,0,3,4|B,5,3,0,8", 2)
                .gives("optimal", 9)
                .says("the column 'Sum'");
    }

    @Test
    void aMissingRoadIsNeverDriven() {
        solve("scf", ",depot,A,B|depot,0,1,50|A,1,0,|B,50,inf,0", 2)
                .gives("optimal", 102)
                .says("an empty cost, as from A to B");
        solve("scf", "from,to,cost|depot,A,1|depot,B,50|A,B,inf", 2).gives("optimal", 102);
        solve("scf", ",depot,A,B|depot,0,1,inf|A,1,0,2|B,inf,2,0", 2)
                .exits(1)
                .says("infeasible", "B has roads only to and from A");
        solve("scf", ",depot,A,B|depot,0,,|A,1,0,|B,5,3,0", 2)
                .gives("optimal", 9)
                .says("half of this matrix is empty");
        run("verify scf no-road.csv -Q 9 --solution", Tools.write(folder, "r.sol", "Route #1: 1 4 2 5 3 6 7 8 9\n"))
                .exits(1)
                .says("there is no road from s1 to s4");
    }

    @Test
    void aLimitOfZeroIsNone() {
        String text = Tools.read(Tools.fault("routing/distance-zero.vrp"));
        Path without = Tools.write(folder, "w.vrp", text.replace("DISTANCE : 0\nSERVICE_TIME : 0\n", ""));
        run("solve cvrp-scf distance-zero.vrp --json")
                .warnsOfNothing()
                .gives("optimal", Routings.optimum(Models.instance(without), 0, 5));
    }

    @Test
    void toursAndRoundedCostsAreSolutions() {
        run("verify scf five.tsp --solution five.opt.tour --json").gives("feasible", 160);
        run("solve scf five.tsp --start five.opt.tour")
                .exits(0)
                .says("feasible, with the objective 160")
                .warnsOfNothing();
        run("verify scf five.tsp --json --solution", Tools.write(folder, "t", "TOUR_SECTION\n3 5 4 1 2 -1\n-1\n"))
                .gives("feasible", 160);
        run("verify scf five.tsp --solution", Tools.write(folder, "t", "TOUR_SECTION\n1 2 3"))
                .exits(2);
        run("verify cvrp-scf metres.vrp --solution metres-hgs.sol --json").gives("feasible", 1234568);
        run(
                        "verify cvrp-scf metres.vrp --solution",
                        Tools.write(folder, "s", "Route #1: 1\nRoute #2: 2\nCost 1.2e+06\n"))
                .exits(1);
    }

    @Test
    void aWorkbookHoldsRoadsAndOrdersInEitherOrder() {
        Tools.openpyxl(folder, """
                import openpyxl
                sheets = {"Read me": [["Deliveries of week 7"]],
                          "Roads": [[None, "depot", "Bay", "Hill", "Mill"], ["depot", 0, 4, 9, 5], ["Bay", 6, 0, 3], ["Hill", 7, 5, 0, 6], ["Mill", 5, 9, 8, 0]],
                          "Monday": [["Shop", "Demand"], ["Mill", 25], ["Bay", 12], ["Hill", 18]],
                          "Tuesday": [["Shop", "Demand"], ["Mill", 1], ["Bay", 1], ["Hill", 1]]}
                for name, titles in {"a": ["Roads", "Monday"], "b": ["Read me", "Monday", "Tuesday", "Roads"]}.items():
                    book = openpyxl.Workbook()
                    for title in titles:
                        sheet = book.create_sheet(title)
                        for row in sheets[title]:
                            sheet.append(row)
                    book.save(name + ".xlsx")
                """);
        run("solve cvrp-scf -Q 30 --json", folder.resolve("a.xlsx")).gives("optimal", 24);
        run("solve cvrp-scf -Q 30 --json", folder.resolve("b.xlsx"))
                .gives("optimal", 24)
                .says("'Monday' with 'Roads'");
        run("solve cvrp-scf -Q 30 --json --instance tuesday", folder.resolve("b.xlsx"))
                .gives("optimal", 18);
        run("study cvrp-scf -Q 30.5 --json", folder.resolve("a.xlsx"), "-o", folder.resolve("st"))
                .exits(0)
                .says("\"optimum\": 24");
    }

    @Test
    void aRuleThatTheModelDoesNotTakeIsRefusedWithItsPlace() {
        solve("scf", "name,x,y,due date|p,0,0,5|q,1,1,9", 2)
                .exits(2)
                .says("t.csv:1:10: error: due date would change the problem", "due_date{V}");
    }
}
