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
    @Test
    void aLongTextIsDecodedAndSearchedLikeAShortOne() {
        for (String last : List.of("e", "é")) {
            String text = "a;" + "b".repeat(1 << 22) + ";" + last;
            Source source = TextFiles.decode(
                    (text + "\r\n").getBytes(java.nio.charset.StandardCharsets.UTF_8),
                    Path.of("d.dat"),
                    Conventions.UNKNOWN);
            assertEquals(text + "\n", source.text());
            assertEquals(
                    List.of(1, text.length() - 2, -1),
                    List.of(Source.indexOf(text, ';', 0), Source.indexOf(text, ';', 2), Source.indexOf(text, '#', 0)));
        }
    }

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
