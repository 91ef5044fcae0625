package mipc.base.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class EscapesTest {
    @ParameterizedTest
    @ValueSource(strings = {"<script>&amp;</script>", "it's \"so\"", "]]> São 東京 🚚"})
    void anXmlParserGetsTheSameTextBack(String text) throws Exception {
        String escaped = Escapes.xml(text);
        Element parsed = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(
                        new StringReader("<a b='" + escaped + "' c=\"" + escaped + "\">" + escaped + "</a>")))
                .getDocumentElement();
        assertEquals(
                List.of(text, text, text),
                List.of(parsed.getTextContent(), parsed.getAttribute("b"), parsed.getAttribute("c")));
    }

    @Test
    void aShellGetsOneWord() {
        String text = "a b; $HOME `x` it's *";
        assertEquals(
                "[" + text + "]",
                Tools.exec(Path.of("."), "sh", "-c", "printf '[%s]' " + Escapes.shell(text))
                        .out());
    }
}
