package mipc.base.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbook is written by openpyxl. */
class SheetNamesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void write() {
        Tools.openpyxl(folder, """
                import datetime, openpyxl
                from openpyxl.workbook.defined_name import DefinedName
                from openpyxl.worksheet.table import Table
                book = openpyxl.Workbook()
                sheet = book.create_sheet("Ann's plan")
                for row in [["key", "1", "2", "key", datetime.date(2027, 1, 4)], ["a", 1, 2, 417, 5], ["b", 3, 4, 340434161094042557, 6],
                            ["All", 4, 6], [], ["key", "u"], ["c", 9]]:
                    sheet.append(row)
                sheet["D2"].number_format = "00000"
                sheet["D3"].value, sheet["D3"].data_type = "340434161094042557", "n"
                sheet.add_table(Table(displayName="Demand", ref="A1:C4", totalsRowCount=1))
                for name, text in dict(Lower="'Ann''s plan'!$A$6:$B$7", Right="'Ann''s plan'!$D:$E", Same="Demand[#All]", Moving="OFFSET(A1,0,0)").items():
                    defined = DefinedName(name, attr_text=text)
                    (getattr(book.defined_names, "add", None) or book.defined_names.append)(defined)
                book.save("plan.xlsx")
                """);
    }

    private static Cli grid(String name, Object... options) {
        Path model = Tools.write(folder, "m.mod", """
                set K; set W; param v{K, W};
                table t IN "XLSX" "plan.xlsx" "%s": K <- [key], W <- [*], v;
                display v; printf 'end';
                """.formatted(name));
        return Cli.run(Stream.concat(Stream.of("compile", model, "-o", folder.resolve("m.mps")), Stream.of(options))
                .toArray());
    }

    @Test
    void aTableGivesItsRowsWithoutTheTotals() {
        for (String name : List.of("demand", "Same")) {
            grid(name).exits(0).warnsOfNothing().says("v[a,1] = 1\nv[a,2] = 2\nv[b,1] = 3\nv[b,2] = 4\nend");
        }
    }

    @Test
    void aNameOrAnAddressGivesItsCellsAlone() {
        grid("Lower").exits(0).warnsOfNothing().says("v[c,u] = 9\nend");
        grid("Ann's plan!A6:B7").exits(0).says("v[c,u] = 9\nend");
    }

    @Test
    void aCodeThatIsStoredAsANumberKeepsItsDigits() {
        grid("Right").exits(0).says("the key 00417 is read as the number 417", "likewise 340434161094042557");
        grid("Right", "--text", "key")
                .exits(0)
                .warnsOfNothing()
                .says("v['00417','2027-01-04'] = 5", "v['340434161094042557','2027-01-04'] = 6");
    }

    @Test
    void otherNamesAreRefused() {
        grid("Moving").exits(2).says("OFFSET(A1,0,0), which is no plain range");
        grid("Upper").exits(2).says("has no sheet 'Upper'", "named ranges are Demand, Lower, Moving");
    }
}
