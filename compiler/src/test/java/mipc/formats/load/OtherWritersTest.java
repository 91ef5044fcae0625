package mipc.formats.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs write them. The values are by hand, or from the program that wrote the file. */
class OtherWritersTest {
    private static final String KNAPSACK =
            "NAME|ROWS| N z| L r|COLUMNS| a z -2 r 1| b z -1 r 1| c z -3 r 1| d z -1 r 1|RHS| RHS r 9|BOUNDS| UP B a 4| UP B b 4| UP B c 4| UP B d 4|";

    @TempDir
    Path folder;

    private static Cli run(String line, Object... more) {
        return Cli.in("files", line, more);
    }

    private Path file(String text) {
        return Tools.write(folder, "f.txt", text.replace('|', '\n') + "\n");
    }

    private Cli solve(String text) {
        return Cli.run("solve", file(text), "--json");
    }

    @ParameterizedTest
    @CsvSource({
        "sos-two-a-line.mps, -16",
        "sos-headers-first.mps, -20",
        "xpress-sos-row.lp, 16",
        "gurobi-hyphen-names.lp, 20",
        "lazy-level.lp, 4",
        "lp-solve-constant.mps, 13",
        "bracket-name.lp, 7",
        "fraction.lp, 2",
        "semicontinuous-crossed.mps, 6",
        "semicontinuous-no-upper.lp, 10",
        "plus-minus-zero.lp, 6"
    })
    void aFileMeansWhatItsWriterMeans(String name, double optimum) {
        run("solve --json " + name).gives("optimal", optimum);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SOS| S1 SOS p 1|  a 1|  b 2| S1 SOS q 2|  c 1 d 2",
                "SOS| S1 p|  a:1 b:2| S1 q|  c:1|  d:2",
                "SOS| S1 SET p 1|  SET a 1|  SET b 2| S1 SET q 2|  SET c 1|  SET d 2",
                "SETS| S1 p| S1 q|  q c 1 d 2|  p a 1|  p b 2",
                "SOS| S1|  a|  b| S1|  c|  d",
                "SETS| S1 S1| S1 S2|  S1 a 1 b 2|  S2 c 1 d 2"
            })
    void setsAreReadInEveryLayout(String section) {
        solve(KNAPSACK + section + "|ENDATA").gives("optimal", -20);
    }

    @Test
    void lazyRowsAreRowsAtAnyLevel() {
        solve(
                        "NAME|ROWS| N z|LAZYCONS 2| L r|LAZYCONS 3| L s 1|COLUMNS| a z -1 r 1| b z -1 s 1|RHS| RHS r 2 s 3|ENDATA")
                .gives("optimal", -5);
        solve("NAME|ROWS| N z| L r|COLUMNS| a z -1 r 1|DELAYEDROWS| L r|RHS| RHS r 2|ENDATA")
                .gives("optimal", -2);
        solve("Maximize| x|Subject To| x <= 9|Delayed Rows| x <= 4|End").gives("optimal", 4);
    }

    @Test
    void xpressHasSectionsOfItsOwn() {
        String rows = "Minimize| x + y|Subject To| x >= 1| y >= 0.5|";
        solve(rows + "s.c.| x >= 2.5|Semi integer| y >= 1.5|End").gives("optimal", 4.5);
        solve(rows + "Generals| x|bins| y|End").gives("optimal", 2);
        solve(rows + "Partial integers| x >= 3|End").exits(2).says("the section Partial integers");
        solve("\\FICO Xpress v9|Maximize| x + y|Subject To| x + y <= 9|Bounds| y <= 3|Integers| x y|End")
                .gives("optimal", 4)
                .says("at most 1");
    }

    @Test
    void aColumnMayBeCalledLikeTheTypeOfASet() {
        solve("Maximize| x|Subject To| a: x + y = S1| b: S1 <= 3|End").gives("optimal", 3);
    }

    @Test
    void punctuationBeginsANameOnlyWhereItIsNoArithmetic() {
        solve("Maximize| /a + ,b + ;c + (d)|Subject To| (1): /a + ,b + ;c + 2 (d) <= 4|End")
                .gives("optimal", 4);
        solve("Maximize| x|Subject To| 2 (x + y) <= 4|End").exits(2);
        solve("Maximize| x|Subject To| x <= 1,5|End").exits(2);
    }

    @Test
    void lpSolveStatesTheConstantOfTheMinimisedObjective() {
        String head = "*<meta creator='lp_solve v5.5'>|*<meta origsense='MAX'>|NAME|";
        solve(head + "OBJSENSE| MAX|ROWS| N R0|COLUMNS| a R0 3|RHS| RHS R0 -10|BOUNDS| UP BND a 4|ENDATA")
                .gives("optimal", 22);
        solve(head + "ROWS| N R0|COLUMNS| a R0 -3|RHS| RHS R0 -10|BOUNDS| UP BND a 4|ENDATA")
                .gives("optimal", -22)
                .says("the opposite sign");
    }

    @Test
    void aFormThatIsNotReadIsNamedOnce() {
        assertEquals(
                1,
                run("solve multi-objective.mps")
                                .exits(2)
                                .says("several objectives")
                                .err()
                                .split("error:", -1)
                                .length
                        - 1);
        assertEquals(
                1,
                run("solve lp-solve-format.lp")
                                .exits(2)
                                .says("lp_solve's own LP format")
                                .err()
                                .split("error:", -1)
                                .length
                        - 1);
        solve("Minimize multi-objectives| a: Priority=2 Weight=1|  x|Subject To|End")
                .exits(2)
                .says("several objectives");
        solve(KNAPSACK + "ENDATA|SOS| S1 p|  a 1|  b 2").says("stands after ENDATA");
    }

    @Test
    void countingShowingAndVerifyingNeedNoBigM() {
        run("verify indicator-no-bound.lp --solution indicator-no-bound.sol --json")
                .gives("feasible", 90)
                .warnsOfNothing();
        run("verify indicator-no-bound.lp --solution", file("make 20")).exits(1).says("shut");
        run("show indicator-no-bound.lp").exits(0).says("This is a relaxation", "\\ shut: ");
        run("sizes indicator-no-bound.lp").exits(0).says("the rows leave out");
        run("compile indicator-no-bound.lp -o -").exits(2).says("make has no upper bound");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 5", "5, 5", "10.5, 10.5", "123456.5, 123456.5"})
    void aSemiContinuousColumnNeedsNoUpperBound(double need, double optimum) {
        solve("Minimize| x|Subject To| x >= " + need + "|Bounds| x >= 5|Semis| x|End")
                .gives("optimal", optimum);
        solve("Minimize| - x|Subject To| x <= -" + need + "|Bounds| -inf <= x <= -5|Semis| x|End")
                .gives("optimal", optimum);
    }

    @ParameterizedTest
    @CsvSource({
        "knapsack.lp, knapsack-python-mip.sol, 10",
        "indicator.lp, indicator-scip.sol, 4",
        "digits.mps, digits-scip.sol, -17",
        "digits.mps, digits-cbc.csv, -17",
        "knap.mod, knap-zero-scip.sol, 0",
        "third.lp, third-scip.sol, 2.3333333333"
    })
    void aSolutionIsReadAsItsSolverWritesIt(String model, String solution, double objective) {
        run("verify " + model + " --json --solution " + solution).gives("feasible", objective);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NAME knapsack| C a 0| C b 1| C c 1| C x 3| S w 0|ENDATA",
                "{ \"SolutionInfo\": { \"Status\": 2, \"ObjVal\": \"10\"},|\"Vars\": [ { \"VarName\": \"b\", \"X\": \"1\"}, { \"VarName\": \"c\", \"X\": 1}, { \"VarName\": \"x\", \"X\": \"0x1.8p+1\"}]}"
            })
    void soAreThoseOfXpressAndGurobiUnlessTheyAreCutShort(String text) {
        run("verify knapsack.lp --json --solution", file(text)).gives("feasible", 10);
        run("verify knapsack.lp --solution", file(text.substring(0, text.length() - 8)))
                .exits(2);
    }

    @Test
    void aRunWithoutASolutionHasNone() {
        run("verify knap.mod --solution knap-memory-scip.sol").exits(1).says("no-solution");
        run("verify knapsack.lp --solution", file("{\"SolutionInfo\": {\"Status\": 9, \"SolCount\": 0}}"))
                .exits(1)
                .says("no-solution");
    }

    @Test
    void aPartialStartIsExtendedAndKeepsItsZeros() {
        run("solve knapsack.lp --start knapsack-partial.mst")
                .exits(0)
                .warnsOfNothing()
                .says("it extends to a solution with the objective 10");
        run("solve knapsack.lp --start", file("b 0|a unknown"))
                .exits(0)
                .says("it extends to a solution with the objective 8.5");
    }

    @Test
    void aStartForHighsMayEndWithItsColumns() {
        run(
                        "solve knapsack.lp --start",
                        file(
                                "Model status|Unknown||# Primal solution values|Feasible|Objective 10|# Columns 4|a 0|b 1|c 1|x 3"))
                .exits(0)
                .says("feasible, with the objective 10");
    }
}
