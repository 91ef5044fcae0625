package mipc.formats.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import mipc.base.source.Failure;
import mipc.base.source.StreamedFile;
import mipc.base.support.Monitor;
import mipc.formats.compare.MatrixDiff;
import mipc.formats.emit.Format;
import mipc.matrix.Matrix;
import mipc.testing.Loaded;
import mipc.testing.Models;
import mipc.testing.RandomModel;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class MatrixFileProperties {
    private static final List<String> PIECES = List.of(
            " ",
            "\n",
            "-",
            "+",
            ":",
            "<=",
            "=",
            "[",
            "]",
            "(",
            ")",
            "'",
            "_",
            ",",
            "$",
            "*",
            "\\",
            "0",
            "1e30",
            "1e999",
            "inf",
            "é",
            "\0",
            "RHS",
            "ROWS",
            "BOUNDS",
            "\nEnd\n",
            "\nENDATA\n",
            "free",
            "\nBinaries\n",
            "'MARKER'",
            "%",
            "#");

    /** A model whose random data are refused is passed over. */
    private static Matrix matrix(long seed) {
        try {
            return Models.matrix(RandomModel.text(seed));
        } catch (Failure refused) {
            Assume.that(false);
            throw refused;
        }
    }

    @Property(tries = 150, seed = "14")
    void whatIsWrittenIsReadBackAndWrittenAgainAlike(@ForAll long seed) {
        Matrix matrix = matrix(seed);
        for (Format format : List.of(Format.MPS, Format.LP)) {
            String written = Models.file(matrix, format);
            Matrix read = Loaded.of(StreamedFile.of("m", written)).matrix();
            assertEquals(List.of(), MatrixDiff.of(matrix, read).entries().groups(), written);
            assertEquals(statements(written), statements(Models.file(read, format)));
        }
    }

    /** The lines without comments, and without the blanks and units that depend on where a row came from. */
    private static String statements(String file) {
        return file.replaceAll("(?m)^[*\\\\].*\n", "").replaceAll("\\s+", " ").replaceAll("([+-]) 1 ", "$1 ");
    }

    @Property(tries = 40, seed = "14")
    void fixedMpsIsReadBackToItsTwelveCharacters(@ForAll long seed) {
        String written = Models.file(matrix(seed), Format.FIXED_MPS);
        Matrix read = Loaded.of(StreamedFile.of("m", written)).matrix();
        assertEquals(statements(written), statements(Models.file(read, Format.FIXED_MPS)));
    }

    /** A damaged file is refused at a place, or else is a model that converts without loss. Both must be common. */
    @Property(tries = 60, seed = "14")
    void aMutatedFileIsRefusedOrIsAModel(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix matrix = matrix(seed);
        for (Format format : Format.values()) {
            String written = Models.file(matrix, format);
            assertTrue(isRead(written), written);
            for (int trial = 0; trial < 25; trial++) {
                Statistics.label("read " + format)
                        .collect(isRead(mutated(random.nextBoolean() ? written : mutated(written, random), random)))
                        .coverage(coverage -> {
                            coverage.check(true).percentage(share -> share > 10);
                            coverage.check(false).percentage(share -> share > 10);
                        });
            }
        }
    }

    private static String mutated(String text, Random random) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(random.nextInt(4) == 0 ? 40 : 3));
        int copied = random.nextInt(text.length());
        String piece =
                switch (random.nextInt(3)) {
                    case 0 -> "";
                    case 1 -> PIECES.get(random.nextInt(PIECES.size()));
                    default -> text.substring(copied, Math.min(text.length(), copied + random.nextInt(30)));
                };
        return text.substring(0, from) + piece + text.substring(to);
    }

    private static boolean isRead(String text) {
        MatrixFile file = MatrixFile.recognise(StreamedFile.of("m", text));
        Matrix read;
        try {
            read = file == null ? null : file.read(false, Monitor.SILENT);
        } catch (Failure failure) {
            assertNotNull(failure.diagnostics().get(0).span(), failure.getMessage());
            assertTrue(failure.getMessage().startsWith("m:"), failure.getMessage());
            return false;
        }
        for (Format format : read == null ? List.<Format>of() : List.of(Format.MPS, Format.LP)) {
            Matrix again =
                    Loaded.of(StreamedFile.of("m", Models.file(read, format))).matrix();
            assertEquals(List.of(), MatrixDiff.of(read, again).entries().groups(), text);
            for (int column = 0; column < read.columns().size(); column++) {
                assertEquals(
                        read.columns().block(column).family().arity(),
                        read.columns().subscripts(column).length);
            }
        }
        return read != null;
    }
}
