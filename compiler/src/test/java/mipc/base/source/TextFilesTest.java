package mipc.base.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String TEXT = "set S := Zürich;\nend;\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkAndWindowsLineEndsAreNoPartOfTheText(String encoding) {
        byte[] bytes = ((char) 0xFEFF + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
        Source source = TextFiles.read(Tools.write(folder, "a.dat", bytes));
        assertEquals(TEXT, source.text());
        assertEquals(List.of(), source.warnings());
    }

    @Test
    void aGuessedEncodingIsShownAtItsWord() {
        Source source = TextFiles.read(Tools.write(folder, "a.dat", TEXT.getBytes(ISO_8859_1)));
        assertEquals(TEXT, source.text());
        assertEquals("Zürich", source.warnings().get(0).span().text());
    }
}
