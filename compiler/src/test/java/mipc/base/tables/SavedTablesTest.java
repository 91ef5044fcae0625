package mipc.base.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as spreadsheets and libraries save them. */
class SavedTablesTest {
    @TempDir
    Path folder;

    private Cli compile(String model, Object file) {
        return Cli.in("tables", "compile " + model + " -p", "f=" + file, "-o", folder.resolve("m.mps"));
    }

    private Cli csv(String text, String declarations) {
        Tools.write(folder, "t.csv", text.replace('|', '\n'));
        return Cli.run(
                "compile",
                Tools.write(
                        folder,
                        "m.mod",
                        "set I; " + declarations
                                + "table t IN 'CSV' 't.csv': I <- [item], a, b; printf{i in I} '%s %g %g;', i, a[i], b[i]; printf '$';"),
                "-o",
                folder.resolve("m.mps"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            pairs.mod; empty-formula.xlsx; [a|u] 1
            pairs.mod; iso-date.xlsx; [a|u] 1
            pairs.mod; no-styles.xlsx; [a|u] 1
            prices.mod; far-cell.xlsx; [a] 1 2
            prices.mod; footnote.xlsx; [Rye] 3.5 1200/[Wheat] 2.25 40/[Spelt] 1234.5 7
            sheet.mod; dxf.xlsx; 2026-03-01 3/2026-03-02 4
            sheet.mod; redefined.xlsx; 101 3/102 4
            sheet.mod; shared.xlsx; a 6/b 8
            keys.mod; strict.xlsx; [a] 7
            keys.mod; phon-inline.xlsx; [\u6771\u4EAC] 7
            dbf.mod; cp850.dbf; [K\u00F6ln] 7
            """)
    void aTableIsReadAsItShows(String model, String file, String lines) {
        String printed = compile(model, file).exits(0).out();
        assertEquals(lines.replace('/', '\n') + "\n", printed.substring(0, printed.indexOf("Wrote")));
    }

    @Test
    void binaryNumbersAreNumbers() {
        compile("dbf.mod", "foxpro-int.dbf").exits(0).says("[65] ", "[49] ");
    }

    @Test
    void aFormulaThatWasNeverComputedIsNoZero() {
        compile("pairs.mod", "uncomputed.xlsx").exits(2).says("never computed");
    }

    @Test
    void aMergedValueHoldsInEachOfItsRows() {
        compile("prices.mod", "merged.xlsx").exits(2).says("merged.xlsx[", ":3:1", "Rye");
    }

    @Test
    void totalsAndRepeatedHeadingsGetAWarning() {
        compile("prices.mod", "total.xlsx").exits(0).says("the row 'Total' looks like totals");
        csv("item,a,b|x,1,2|y,3,4|Total,4,6", "param a{I}; param b{I};")
                .exits(0)
                .says("t.csv:4:1", "looks like totals");
        csv("item,a,b|x,1,2|y,3,4|z,1,1|Osszesen,5,7", "param a{I}; param b{I};")
                .exits(0)
                .says("'Osszesen' looks like totals");
        csv("item,a,b|x,1,2|y,3,4|z,1,1|w,5,8", "param a{I}; param b{I};")
                .exits(0)
                .warnsOfNothing();
        Cli.in("tables", "solve same-header.mod").exits(0).says("several columns are called 'price'");
    }

    @Test
    void anEmptyCellTakesTheDefault() {
        csv("item,a,b|x,,2|y,3,||Source: our survey", "param a{I} default 7; param b{i in I} default a[i] + 1;")
                .exits(0)
                .says("x 7 2;y 3 4;$", "taken for a note");
        csv("item,a,b|x,,2", "param a{I}; param b{I};").exits(2).says("t.csv:2:3");
    }

    @Test
    void aTableOfOneColumnHasNoNotes() {
        Tools.write(folder, "t.csv", "text\nfirst\n\nNote: the second\n");
        Path model = Tools.write(
                folder,
                "m.mod",
                "set I; param text{I} symbolic; table t IN 'CSV' 't.csv': I <- [RECNO], text; printf '%s;', text[2];");
        Cli.ok("compile", model, "-o", folder.resolve("m.mps")).warnsOfNothing().says("Note: the second;");
    }
}
