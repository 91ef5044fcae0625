package mipc.formats.emit.lower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import mipc.base.source.Source;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import mipc.formats.emit.spell.FileLayout;
import mipc.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulkForeachTest {
    private final FileLayout layout = new FileLayout(Matrices.knapsack(2.5));

    private String render(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Map<String, Object> context = Json.object("rows", new MatrixItems(layout, FieldOwner.ROW, lost -> {}))
                .with("columns", new MatrixItems(layout, FieldOwner.COLUMN, lost -> {}));
        try (ChunkWriter out = new ChunkWriter(bytes, chunk -> chunk, Monitor.SILENT)) {
            BulkForeach.template(Source.of("t.vm", text)).render(context, out);
        }
        return bytes.toString(UTF_8);
    }

    @Test
    void eachFlagChoosesItsText() {
        assertEquals(
                "room: 2 take(a) + 2.5 take(b) + take(c) <= 4",
                render(
                        "#foreach($r in $rows)$r.name:#foreach($t in $r.terms)#if(!$t.unit) $t.value#end $t.column#if(!$t.last) +#end#end <= $r.rhs#end"));
    }

    /** After each template stands whether the table of row names is made, and that of column names. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Rows have .terms and columns .entries#foreach($r in $rows)$r.name#end                             | false | false
            :#foreach($r in $rows)$r.name#end#foreach($c in $columns)#foreach($e in $c.entries)$e.row#end#end | true  | false
            :#foreach($r in $rows)#foreach($t in $r.terms)$t.column#end#end                                   | false | true
            """)
    void aTableOfNamesIsMadeOnlyForALoopThatNeedsIt(String text, boolean rows, boolean columns) {
        render(text);
        assertEquals(
                List.of(rows, columns), List.of(layout.namesIfSpelt(true) != null, layout.namesIfSpelt(false) != null));
    }
}
