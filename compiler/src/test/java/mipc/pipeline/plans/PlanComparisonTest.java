package mipc.pipeline.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.SolvedPlan;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;

class PlanComparisonTest extends SolvedPlan {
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
    void editedRoutesNeedTheModel() {
        Path points = Tools.write(folder, "p.csv", "name,x,y\ndepot,0,0\n007,3,4\nMill,3,0\n");
        Path other = folder.resolve("other.xlsx");
        for (Path results : List.of(plan, other)) {
            Cli.ok("solve", "scf", points, "-Q", 2, "--results", results);
        }
        Cli.ok("diff", other, plan).says("no value moved");
        Tools.write(plan, "routes.csv", "route,name\n1,007\n2,Mill\n");
        Cli.run("diff", other, plan).exits(2).says("the table 'routes'", "has been edited");
        Cli.ok("diff", other, plan, "scf", points, "-Q", 2, "--csv").says("objective,,12,16,4");
    }
}
