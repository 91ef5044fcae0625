package mipc.language.ground.statement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables as planners keep them: with any headings, with weeks across the top, and with codes for keys. */
class SpreadsheetTablesTest {
    private static final String SHOW =
            "printf{i in I, w in W} (if i = i & '' then '%Q/' else '%s/') & (if w = w & '' then '%Q=%s ' else '%s=%s '), i, w, d[i,w];";

    @TempDir
    Path folder;

    private Cli run(String csv, String model, Object... options) {
        Tools.write(folder, "t.csv", csv);
        return Cli.in(
                "plans",
                "compile",
                Stream.concat(
                                Stream.of(Tools.write(folder, "m.mod", model), "-o", folder.resolve("m.mps")),
                                Stream.of(options))
                        .toArray());
    }

    private Cli grid(String csv, String fields, Object... options) {
        return run(
                csv,
                "set I; set W; param p{I}; param d{I, W} default 0; table t IN 'CSV' 't.csv': " + fields + ";" + SHOW,
                options);
    }

    @Test
    void anyHeadingIsNamedInQuotes() {
        run(
                        "Item code,\"Price\n(EUR)\",2027\na,3,4\n",
                        "set I; param p{I}; param q{I}; table t IN 'CSV' 't.csv': I <- ['Item code'], p ~ 'price (EUR)', q ~ 2027; display p, q;")
                .exits(0)
                .says("p[a] = 3", "q[a] = 4");
        Cli.in("plans", "compile header.mod").exits(2).says("did you mean \"Unit cost\"?");
        grid("k,Unit cost\n", "I <- [k], p ~ Unit cost").exits(2).says("stands in quotes");
    }

    @Test
    void theHeaderGivesASet() {
        grid("Plan\n\nItem;Price;1;2027-01-04;\na;9;1,5;;\nb;8;3;4;\n", "I <- [Item], p ~ Price, W <- [*], d")
                .exits(0)
                .warnsOfNothing()
                .says("'a'/1=1.5 'a'/'2027-01-04'=0 'b'/1=3 'b'/'2027-01-04'=4 ");
        grid("\"k\",\"1\",\"2\"\n\"a\",5,6\n", "I <- [k], W <- [*], d").exits(0).says("'a'/1=5 'a'/2=6 ");
        grid("k,x,u,v,y\na,1,2,3,4\n", "I <- [k], W <- [u .. v], d").exits(0).says("'a'/'u'=2 'a'/'v'=3 \n");
        grid("k,x,u,v\na,1,2,3\n", "I <- [k], W <- [v ..], d").exits(0).says("'a'/'v'=3 \n");
    }

    @Test
    void aGridMayBeTurnedOrHaveAnEmptyCorner() {
        grid("Week,a,b\n1,5,6\n2,7,8\n", "W <- [w ~ Week], I <- [i ~ *], d[i,w]")
                .exits(0)
                .says("'a'/1=5 'a'/2=7 'b'/1=6 'b'/2=8 ");
        run(
                        "Distances,,\n,a,b\na,,2\nb,3,\n",
                        "set I; param d{I, I}; table t IN 'CSV' 't.csv': I <- [''], I <- [*], d; display d;")
                .exits(0)
                .says("d[a,b] = 2", "d[b,a] = 3");
    }

    @Test
    void whatStandsBesideAGridIsLeftOutWithAWarning() {
        grid("k,Name,u,v,Total\na,Ash,1,2,3\nb,Elm,4,5,9\nTotal,,5,7,12\n", "I <- [k], W <- [*], d")
                .exits(0)
                .says(
                        "'a'/'u'=1 'a'/'v'=2 'b'/'u'=4 'b'/'v'=5 \n",
                        "words and no number",
                        "the column 'Total'",
                        "the row 'Total'");
    }

    @Test
    void aFaultyGridIsRefusedAtItsCell() {
        grid("k,u,u\na,1,2\n", "I <- [k], W <- [*], d").exits(2).says("t.csv:1:5", "u appears twice");
        grid("k,u\na,12 t\n", "I <- [k], W <- [*], d").exits(2).says("t.csv:2:3", "needs a number");
        grid("k,u\na,1\nb,x\n", "I <- [k], W <- [*], d").exits(2).says("t.csv:3:3", "needs a number");
        grid("k\na\n", "I <- [k], W <- [*], d").exits(2).says("no other column");
        grid("k,u\na,1\n", "I <- [k], W <- [*], p").exits(2).says("'p' takes 1 subscript(s), not 2");
    }

    @Test
    void codesThatWouldChangeGetOneWarning() {
        Cli run = Cli.in("plans", "solve sku.mod")
                .exits(0)
                .says("buy[417]", "the key 00417 is read as the number 417", "1E5, 340123456789012345", "--text sku");
        assertEquals(
                1, run.err().lines().filter(line -> line.contains("warning")).count());
        grid("k,u\n7,1\n2.5,1\n1e-7,1\n\"007\",1\n", "I <- [k], W <- [*], d")
                .exits(0)
                .warnsOfNothing();
        grid("k,u\n07,1\n7,1\n", "I <- [k], W <- [*], d").exits(2).says("appears twice", "--text k");
        grid("k,01\na,1\n", "I <- [k], W <- [*], d").exits(0).says("--text W");
    }

    @Test
    void aColumnIsKeptAsText() {
        Cli.in("plans", "solve sku.mod --text SKU")
                .exits(0)
                .warnsOfNothing()
                .says("buy['00417']", "buy['1E5']", "buy['340123456789012345']");
        grid("k,01\n7,1\n", "I <- [k text], W <- [* text], d")
                .exits(0)
                .warnsOfNothing()
                .says("'7'/'01'=1");
        grid("k,01\n7,1\n", "I <- [k], W <- [*], d", "--text", "W").exits(0).says("7/'01'=1");
        run(
                        "k,text\na,007\n",
                        "set I; param text{I} symbolic; table t IN 'CSV' 't.csv': I <- [k], text text; display text;")
                .exits(0)
                .says("text[a] = '007'");
    }

    @Test
    void onlyAnApostropheThatGuardsAFormulaIsDropped() {
        grid("k,u\n'-20C,1\n'+4C,2\n's-Hertogenbosch,3\n\"'=x\",4\n", "I <- [k], W <- [*], d")
                .exits(0)
                .says("'-20C'/'u'=1 '+4C'/'u'=2 '''s-Hertogenbosch'/'u'=3 '''=x'/'u'=4");
    }

    @Test
    void aTableThatIsUpdatedFindsTheRowsOfItsCodes() {
        run(
                        "k,n,p\n007,1.0,1\n'-x,2,2\n",
                        "set S dimen 2; param p{S}; table t 'FILE': S <- [k text, n], p; read table t; let{(k,n) in S} p[k,n] := 5; write table t;"
                                .replace("FILE", folder.resolve("t.csv").toString()),
                        "--allow-write")
                .exits(0);
        assertEquals("k,n,p\n007,1.0,5\n'-x,2,5\n", Tools.read(folder.resolve("t.csv")));
    }
}
