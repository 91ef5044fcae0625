package mipc.routing.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which people write times and fleets in tables. */
class TimeTablesTest {
    @TempDir
    Path folder;

    private Path write(String name, String lines) {
        return Tools.write(folder, name, lines.replace('|', '\n'));
    }

    private Cli solve(String model, Object... more) {
        return Cli.run(Stream.concat(Stream.of("solve", model, "docs/examples/shops.csv"), Arrays.stream(more))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,ready,due,service|a,14:30,15:00,0:20",
                "name,Opens,Closes,Unloading (min)|a,2:30 PM,3 pm,20",
                "name,Time window,Service time|a,14:30 - 15:00,20 min",
                "name,earliest (h),latest (h),service (s)|a,14.5,15,1200",
                "name;TW start;TW end;service_minutes|a;14h30;15:00:00;20",
                "name,From,To,Service|a,2027-01-04 14:30,2027-01-04T15:00:00,20"
            })
    void aWindowMayBeSpeltInManyWays(String table) {
        Cli.ok("solve", "vrptw", write("p.csv", "name,x,y|depot,0,0|a,3,4"), write("w.csv", table), "-p", "speed=30")
                .says("from 14:20 to 15:00", "a  arrives 14:30");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "name,ready|Bay,08:00|Hill,9 / w.csv:3:6: error: expected a time of day",
                "name,ready|Bay,8:75 / w.csv:2:5: error: expected a time such as 06:30",
                "name,service|Bay,-5 / a number from 0 up",
                "name,ready,due|Bay,22:00,02:00 / closes at 02:00, before it opens at 22:00",
                "name,window|Bay,08:00-10:00 and 14:00-16:00 / expected one window",
                "name,Von,demand|Bay,08:00,1 / the columns of times are called ready, due and service",
                "name,ready,opens|Bay,1,2 / ready is given twice",
                "vehicle,count,capacity|van,1.5,3 / a whole number of vehicles",
                "vehicle,capacity|van,3|van,4 / give each kind one row",
                "vehicle,capacity,cost per hour|van,3,20 / cost per hour would change the problem",
                "vehicle,capacity,speed|van,3,20|truck,6,30 / the same value for all routes",
                "minutes,depot,Bay|depot,0,1|Bay,1,0 / no travel times for 'Hill'"
            })
    void whatCouldBeMisreadIsRefusedWithItsPlace(String table, String message) {
        solve("cvrp-partition", write("w.csv", table), "-Q", 3).exits(2).says(message);
    }

    @Test
    void travelTimesComeFromAMatrixOrFromAColumnOfArcs() {
        Path clocked = write(
                "t.csv",
                "from,depot,Bay,Hill,Mill|depot,0:00,0:20,0:30,0:15|Bay,0:20,0:00,0:10,0:30|Hill,0:30,0:10,0:00,0:25|Mill,0:15,0:30,0:25,0:00");
        solve("vrptw", clocked, "docs/examples/hours.csv", "-Q", 6)
                .warnsOfNothing()
                .says("Objective: 24", "Hill  arrives 07:20");
        Path arcs = write("arcs.csv", "from,to,km,time (h)|depot,Bay,4,0.5|depot,Hill,9,1|Bay,Hill,3,0.25");
        Cli.ok("solve", "cvrp-partition", arcs, write("w.csv", "name,due|Bay,0:30"))
                .says("Objective: 16", "Hill  arrives 00:45");
        solve("vrptw", "docs/examples/hours.csv", "-Q", 6).says("each unit of distance takes a minute");
    }

    @Test
    void aFormulationTakesTheFleetsThatItCanHonourAndNamesAnotherForTheRest() {
        Path alike = write("alike.csv", "vehicle,count,capacity|van,2,2");
        solve("pq", alike, "--json").gives("optimal", 24).warnsOfNothing();
        Path shift = write("shift.csv", "vehicle,capacity,max distance|van,3,15");
        solve("pq", shift).exits(2).says("shift.csv:1:18", "the formulations vrptw and cvrp-partition honour it");
        solve("pq", shift, "--ignore", "max distance", "--json").gives("optimal", 18);
        solve("vrptw", shift, "--json").gives("optimal", 24);
        solve("vrptw", "docs/examples/vans.csv").exits(2).says("the formulations hfvrp and cvrp-partition honour it");
    }

    @Test
    void aModelOfOnesOwnKeepsItsMeaningOfAHeading() {
        Path model = write("own.mod", "set V; param c{V,V}; param service{V} symbolic; printf '<%s>', service['b'];");
        Cli.ok(
                        "compile",
                        model,
                        write("p.csv", "name,x,y,service,opens|a,0,0,tier 1,5|b,1,1,tier 2,7"),
                        "-o",
                        folder.resolve("m.lp"))
                .says("<tier 2>", "the column 'opens' is ignored");
    }

    @Test
    void oneWorkbookMayHoldAllTheTablesWithTimesAsASpreadsheetKeepsThem() {
        Tools.openpyxl(folder, """
                import openpyxl
                from datetime import time, timedelta
                span = lambda minutes: timedelta(minutes=minutes)
                places = ["from", "depot", "Bay", "Hill", "Mill"]
                roads = [["depot", 0, 4, 9, 5], ["Bay", 6, 0, 3, 8], ["Hill", 7, 5, 0, 6], ["Mill", 5, 9, 8, 0]]
                sheets = {
                    "Vehicles": [["Vehicle type", "Number", "Capacity", "Fixed cost", "Cost/km", "Max shift"],
                                 ["van", 2, 3, 20, 1, span(120)], ["truck", 1, 6, 45, 1.5, span(480)]],
                    "Driving": [places] + [row[:1] + [span(2 * km) for km in row[1:]] for row in roads],
                    "Distances": [places] + roads,
                    "Orders": [["Shop", "Demand"], ["Bay", 1.2], ["Hill", 1.8], ["Mill", 2.5]],
                    "Hours": [["Shop", "From", "To", "Service"], ["depot", time(6), span(1440), None], ["Bay", time(6), time(7), span(10)],
                              ["Hill", time(8), time(9), time(0, 15)], ["Mill", time(6, 30), time(8), 10]]}
                book = openpyxl.Workbook()
                for title, rows in sheets.items():
                    sheet = book.create_sheet(title)
                    for row in rows:
                        sheet.append(row)
                book.save("all.xlsx")
                """);
        Cli.ok("solve", "cvrp-partition", folder.resolve("all.xlsx"))
                .warnsOfNothing()
                .says("Objective: 64", "from 06:52 to 08:29");
    }
}
