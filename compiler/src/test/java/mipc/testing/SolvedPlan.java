package mipc.testing;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A production plan with its results in a folder. The optimum makes 10 of 00417 in the first week, and 6 in the second: 16 * 2 + 2 in stock = 34, and 5 for -20C. */
public abstract class SolvedPlan {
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
    protected Path folder;

    protected Path model;
    protected Path plan;

    @BeforeEach
    protected void solve() {
        model = Tools.write(folder, "m.mod", MODEL);
        plan = folder.resolve("r");
        Cli.run("solve", model, "--results", plan, "--grid", "make", "--json").gives("optimal", 39);
    }

    protected Cli verify(Object... more) {
        return Cli.run(Stream.concat(Stream.of("verify", model, "--solution", plan), Stream.of(more))
                .toArray());
    }

    protected void make(String first, String second) {
        Tools.write(plan, "make.csv", "i \\ w,2027-01-04,2027-01-11\n\"00417\"," + first + "\n'-20C," + second + "\n");
    }

    protected Path edited(String python) {
        Cli.ok("solve", model, "--results", folder.resolve("r.xlsx"));
        Tools.openpyxl(
                folder,
                "import datetime, openpyxl\nbook = openpyxl.load_workbook('r.xlsx')\n" + python
                        + "\nbook.save('e.xlsx')");
        return folder.resolve("e.xlsx");
    }
}
