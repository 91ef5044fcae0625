package mipc.formats.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import mipc.base.source.Failure;
import mipc.base.source.StreamedFile;
import mipc.testing.Cli;
import mipc.testing.Loaded;
import mipc.testing.Tools;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
    @TempDir
    Path folder;

    private static final String LP =
            "Maximize\n z: 3 café + 2 y\nSubject To\n c: café + y <= 4\nBounds\n café <= 3\nEnd\n";
    private static final String MPS =
            "NAME t\nOBJSENSE MAX\nROWS\n N z\n L c\nCOLUMNS\n café z 3 c 1\n y z 2 c 1\nRHS\n R c 4\n"
                    + "BOUNDS\n UP B café 3\nENDATA\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "var x;",
                "# Minimize\nset S;",
                "/* ROWS */ param p;",
                "minimize z:\n  5; # no variables\nend;",
                "NAME : 1 <= 2;",
                "max: 1 <= 2;var x;",
                "s.t. c: 1 <= 2;",
                "subject to\nc: 1 <= 2;",
                "ROWS{i in 1..2}: 1 <= i;"
            })
    void aModelThatBeginsLikeAFileIsStillAModel(String text) {
        assertNull(MatrixFile.recognise(StreamedFile.of("m", text)));
    }

    @Test
    void aFileIsReadHoweverItWasSaved() throws IOException {
        for (String text : List.of(LP, MPS)) {
            List<byte[]> saved = new ArrayList<>(List.of(
                    ("\uFEFF" + text.replace("\n", "\r\n") + "\u001A").getBytes(UTF_8),
                    text.replace("\n", "\r").strip().getBytes(ISO_8859_1),
                    text.getBytes("UTF-16"),
                    ("\n\n" + text.indent(4).replace("\n", " \n\n")).getBytes(UTF_8),
                    text.replace(" ", "\t").getBytes(UTF_8),
                    text.replace(" ", "\u00A0").getBytes(UTF_8),
                    text.replace("\n ", "\n").getBytes(UTF_8)));
            for (String compression : List.of("gz", "bzip2", "xz")) {
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (OutputStream out =
                        new CompressorStreamFactory().createCompressorOutputStream(compression, packed)) {
                    out.write(text.getBytes(UTF_8));
                }
                saved.add(packed.toByteArray());
            }
            for (byte[] bytes : saved) {
                assertEquals(
                        "max 3*café 2*y; c: 1*café 1*y [-inf 4]; café [0 3]",
                        Loaded.of(Tools.write(folder, "model.txt", bytes)).algebra());
            }
        }
    }

    @Test
    void everyCutOfAFileIsRefused() {
        for (String text : List.of(LP, MPS)) {
            for (int length = "Maximize".length(); length < text.length() - 1; length++) {
                String error = Loaded.error(text.substring(0, length));
                long lines = text.substring(0, length).lines().count();
                assertTrue(error.matches("f:" + lines + ":\\d+: error: the file ends before .*"), error);
            }
        }
    }

    @Test
    void aPackedFileThatIsCutShortGetsItsLine() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("NAME\nROWS\n".getBytes(UTF_8));
            for (int row = 0; row < 100_000; row++) {
                out.write((" L r" + row + "\n").getBytes(UTF_8));
            }
        }
        Path file = Tools.write(folder, "a.gz", Arrays.copyOf(packed.toByteArray(), packed.size() / 2));
        String error = assertThrows(Failure.class, () -> Loaded.of(file)).getMessage();
        assertTrue(error.matches("(?s).*a.gz:\\d{5}:2: error: cannot read .*"), error);
    }

    @Test
    void anEmptyFileIsToldByItsName() {
        Cli.run("solve", Tools.write(folder, "a.mps", ""))
                .exits(2)
                .says("a.mps:1:1: error: the file ends before ENDATA");
        Cli.run("solve", Tools.write(folder, "a.lp", "\n")).exits(2).says("a.lp:1:1: error: the file ends before End");
    }
}
