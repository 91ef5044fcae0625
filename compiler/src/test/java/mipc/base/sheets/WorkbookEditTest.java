package mipc.base.sheets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that write sheets. openpyxl makes the workbooks, and reads them afterwards. */
class WorkbookEditTest {
    @TempDir
    Path folder;

    @BeforeEach
    void write() {
        python("""
                from openpyxl.chart import BarChart, Reference
                from openpyxl.worksheet.table import Table
                book = openpyxl.Workbook()
                for row in [["k", "v"], ["007", 2], ["<b>", 3]]:
                    book.active.append(row)
                book.active["D1"] = "=B2*2"
                old = book.create_sheet("Plan")
                old["A9"] = "old"
                old.merge_cells("A1:B1")
                chart = BarChart()
                chart.add_data(Reference(old, 2, 1, 2, 3))
                old.add_chart(chart)
                listed = book.create_sheet("Listed")
                listed.append(["a", "b"])
                listed.add_table(Table(displayName="T", ref="A1:B2"))
                book.save("book.xlsx")
                """);
    }

    private String python(String program) {
        return Tools.openpyxl(folder, "import openpyxl\n" + program);
    }

    private Cli run(String tables, Object... options) {
        String model = "set K; param v{K}; table t IN 'XLSX' BOOK 'Sheet': K <- [k], v;" + tables;
        Path file = Tools.write(
                folder,
                "m.mod",
                model.replace("BOOK", "'" + folder.resolve("book.xlsx") + "'")
                        .replace("NEW", "'" + folder.resolve("new.xlsx") + "'"));
        return Cli.run(Stream.concat(Stream.of("solve", file, "--allow-write"), Stream.of(options))
                .toArray());
    }

    private byte[] part(String name) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve("book.xlsx").toFile())) {
            return zip.getInputStream(zip.getEntry(name)).readAllBytes();
        }
    }

    @Test
    void sheetsAreReplacedOrAddedAndTheOthersStay() throws IOException {
        byte[] input = part("xl/worksheets/sheet1.xml");
        String tables = "table a{k in K} OUT 'XLSX' BOOK 'plan': k ~ 'Item code', v[k] / 4 ~ v;"
                + "table More OUT 'XLSX' BOOK: {k in K} -> [k], {w in 1..2} <w * v[k] ~ (w)>;";
        run(tables).exits(0).warnsOfNothing();
        byte[] styles = part("xl/styles.xml");
        run(tables).exits(0).warnsOfNothing();
        assertArrayEquals(input, part("xl/worksheets/sheet1.xml"));
        assertArrayEquals(styles, part("xl/styles.xml"));
        assertEquals("""
                ['Sheet', 'Plan', 'Listed', 'More']
                [('Item code', 'v'), ('007', 0.5), ('<b>', 0.75)] 1 A2 True @
                [('k', 1, 2), ('007', 2, 4), ('<b>', 3, 6)] B2
                """, python("""
                book = openpyxl.load_workbook("book.xlsx")
                plan = book["Plan"]
                print(book.sheetnames)
                print(list(plan.values), len(plan._charts), plan.freeze_panes, plan["A1"].font.b, plan["A2"].number_format)
                print(list(book["More"].values), book["More"].freeze_panes)
                """));
    }

    @Test
    void aNewWorkbookIsReadBackAndResultsDoNotReplaceIt() {
        run("set S := {' a', '', '7', 7, '=1', Infinity}; table a{s in S} OUT 'XLSX' NEW: s ~ s;"
                        + "set R; table b IN 'XLSX' NEW 'a': R <- [s]; check card(R symdiff S) = 0;")
                .exits(0);
        run("", "--results", folder.resolve("new.xlsx")).exits(2).says("its sheets would be lost");
    }

    @Test
    void nothingThatWouldBeLostIsWritten() throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("book.xlsx"));
        run("table a{k in K} OUT 'XLSX' BOOK 'sheet': k ~ k;").exits(0).says("the sheet 'sheet' is an input");
        run("table a{k in K} OUT 'XLSX' BOOK 'Listed': k ~ k;").exits(2).says("holds a formatted table");
        run("table a{k in K} OUT 'XLSX' BOOK 'a/b': k ~ k;").exits(2).says("a sheet cannot be called 'a/b'");
        run("table a{k in K} OUT 'XLSX' BOOK: k ~ k; check 1 < 0;").exits(2).says("this check fails");
        assertArrayEquals(before, Files.readAllBytes(folder.resolve("book.xlsx")));
        Tools.write(folder, "new.xlsx", "k,v\n");
        run("table a{k in K} OUT 'XLSX' NEW: k ~ k;").exits(2).says("it is no ZIP archive");
    }
}
