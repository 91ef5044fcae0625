package mipc.base.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mipc.api.Mipc;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbooks are written by openpyxl. */
class WorkbooksTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void write() {
        Tools.openpyxl(folder, """
                import datetime, openpyxl
                def save(name, **sheets):
                    book = openpyxl.Workbook()
                    for title, rows in sheets.items():
                        sheet = book.create_sheet(title)
                        for row in rows:
                            sheet.append(row)
                    book.save(name)
                save("plan.xlsx",
                    Mixed=[["Prices, 2026"], [], [None, "key", "v", None, "note"], [None, "007", 0.1, None, "#REF!"], [None, 7, "2.5"],
                           [None, ' a,"b" ', True], [None, datetime.date(2026, 3, 1), 1e-7], [None, None, None, None, "checked"],
                           [None, datetime.datetime(2026, 3, 1, 8, 30), -4]],
                    Text=[["key", "v"], ["1", "5"], ["01", "6"]],
                    Error=[["key", "v"], ["a", 1], ["#N/A", 2]],
                    Formula=[["key", "v"], ["a", "=1+1"]],
                    Lines=[["key", "v"], ["two\\nlines", 1], ["b", "x"]],
                    Gap=[["key", "v"], ["a", 1], [], ["b"]])
                save("tour.xlsx",
                    points=[["name", "x", "y"], ["depot", 0, 0], ["a", 3, 4], ["Total", 6, 8]],
                    matrix=[[None, "depot", "a"], ["depot", 0, 1.125], ["a", 2, 0]])
                """);
    }

    private static Cli table(String file, String sheet) {
        Path model = Tools.write(folder, "m.mod", """
                set K; param v{K};
                table t IN "XLSX" "%s" "%s": K <- [key], v;
                printf{k in K} "%%s%%s=%%s ", k, if k = k & '' then '$' else '', v[k];
                """.formatted(file, sheet));
        return Cli.run("compile", model, "-o", folder.resolve("m.mps"), "--decimal-mark", "comma");
    }

    @Test
    void eachCellKeepsItsKind() {
        table("plan.xlsx", "mixed")
                .exits(0)
                .says("007$=0.1 7=2.5 a,\"b\"$=1 2026-03-01$=1e-07 2026-03-01 08:30:00$=-4 ");
        table("plan.xlsx", "Text").exits(0).says("1=5 01$=6 ");
    }

    @Test
    void aCellWithoutAValueIsNamedBySheetAndRow() {
        table("plan.xlsx", "Error").exits(2).says("plan.xlsx[Error]:3:1: error: expected a value for key, found #N/A");
        table("plan.xlsx", "Formula").exits(2).says("plan.xlsx[Formula]:2:", "never computed");
        table("plan.xlsx", "Gap").exits(2).says("plan.xlsx[Gap]:4:", "'v' needs a number");
        table("plan.xlsx", "Lines").exits(2).says("plan.xlsx[Lines]:3:5:", "\"b\",\"x\"");
        table("plan.xlsx", "Other").exits(2).says("has no sheet 'Other'", "Sheet, Mixed, Text");
    }

    @Test
    void whatIsNoWorkbookIsRefusedWithItsCause() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("plan.xlsx"));
        Tools.write(folder, "cut.xlsx", Arrays.copyOf(whole, whole.length / 2));
        table("cut.xlsx", "Text").exits(2).says("m.mod:2:19: error", "damaged or cut short");
        Tools.write(folder, "old.xls", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
        table("old.xls", "Text").exits(2).says("save it as .xlsx");
        Tools.write(folder, "text.xlsx", "key,v\n");
        table("text.xlsx", "Text").exits(2).says("it is no ZIP archive");
    }

    @Test
    void aSheetIsAnInstance() {
        Path file = folder.resolve("tour.xlsx");
        Cli.ok("solve", "scf", file, "-Q", 2)
                .says(
                        "Objective: 20",
                        "the first that is not empty is read: 'points'",
                        "'Total' looks like totals, and is read as a customer");
        Cli.ok("solve", "scf", file, "-Q", 2, "--instance", "matrix").says("Objective: 3.125");
        assertEquals(
                20,
                Mipc.builtIn("scf")
                        .withData(file)
                        .with("Q", 2)
                        .compile()
                        .solve()
                        .objective());
    }

    @Test
    void theLibraryIsLoadedOnlyForAWorkbook() {
        Path points = Tools.write(folder, "p.csv", "name,x,y\ndepot,0,0\na,3,4\n");
        Cli run = Tools.exec(folder, Tools.mipc(List.of("-verbose:class"), "sizes", "scf", points, "-Q", 2))
                .exits(0);
        Texts.assertHolds(run.out(), "mipc.base.workbook.Workbooks");
        assertFalse(run.out().contains("aalto"));
    }
}
