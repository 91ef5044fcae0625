package mipc.formats.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.formats.emit.spell.FileLayout;
import mipc.matrix.Matrix;
import mipc.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatRecordingsTest {
    private static final String LOOP = "#foreach($row in $rows)$row.name#end";

    @ParameterizedTest
    @EnumSource(Format.class)
    void aBuiltInFormatShipsAsItsTemplateIsRecorded(Format format) {
        assertArrayEquals(
                FormatRecordings.record(format.template().source(), 0),
                FormatRecordings.of(format.template(), Map.of()));
    }

    @ParameterizedTest
    @EnumSource(GlpsolFormat.class)
    void eachOfGlpsolsFormatsIsRecordedForEverySettingOfItsFlags(GlpsolFormat format) {
        List<String> flags = format.template().flags();
        for (int setting = 0; setting < 1 << flags.size(); setting++) {
            Map<String, Object> context = FormatRecordings.flags(flags, setting);
            // The LP file of an empty problem has no loop, and is left to Velocity.
            assertEquals(
                    context.getOrDefault("isEmpty", false), FormatRecordings.of(format.template(), context) == null);
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void everyRecordingWritesWhatVelocityWrites(Format format) throws IOException {
        for (int setting = 0; setting < 8; setting++) {
            Matrix matrix = Models.matrix("var x" + (setting % 2 == 0 ? "" : " integer") + "; "
                    + (setting / 2 % 2 == 0 ? "minimize" : "maximize") + " a_long_objective: x;"
                    + (setting < 4 ? "" : "r: x <= 1; e: 0 * x >= 1;"));
            for (Matrix noted : List.of(matrix, matrix.withNote("One $name.").withNote("Two."))) {
                ByteArrayOutputStream expected = new ByteArrayOutputStream();
                new ModelFile(
                                new FileLayout(noted),
                                FormatTemplate.interpreted(format.template().source()),
                                Monitor.SILENT)
                        .write(expected);
                assertEquals(expected.toString(UTF_8), Models.file(noted, format));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#if($name == 'm')x#end",
                "$nonzeros",
                "$rows.size()",
                "#set($a = $name)",
                "$rows",
                "#foreach($k in [1..2])$k#end",
                "#foreach($c in $comments)#if($c == 'x')y#end#end",
                "#foreach($c in $comments)$foreach.count#end",
                "#foreach($r in $rows)#foreach($c in $comments)$c#end#end",
                "#foreach($r in $rows)$foreach.count#end"
            })
    void aTemplateThatDoesMoreIsNotRecorded(String more) {
        assertTrue(FormatRecordings.record(Source.of("t.vm", LOOP), 0).length > 0);
        assertEquals(0, FormatRecordings.record(Source.of("t.vm", LOOP + more), 0).length);
    }
}
