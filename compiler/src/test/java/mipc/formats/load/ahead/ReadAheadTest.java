package mipc.formats.load.ahead;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import mipc.base.source.Failure;
import mipc.base.source.StreamedFile;
import mipc.formats.emit.Format;
import mipc.formats.load.MatrixFile;
import mipc.matrix.Matrix;
import mipc.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines that end in a carriage return alone are never read ahead, so such a copy of a file shows what the reader itself makes of it. */
class ReadAheadTest {
    private static final int ROWS = 9000;

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Mostly the first, so that most lines are plain. */
    private static String rarely(Random random, String usual, String... others) {
        return random.nextInt(400) > 0 ? usual : pick(random, others);
    }

    private static String number(Random random) {
        return rarely(random, pick(random, "1", "2.5", "17", "1e3", "0"), "1e-12", "7/2", ".5", "1e19", "3.");
    }

    private static String mps(Random random) {
        List<String> lines = new ArrayList<>(List.of("NAME big", "ROWS", " N cost"));
        for (int row = 0; row < ROWS; row++) {
            lines.add(" " + rarely(random, pick(random, "E", "L", "G"), "N", "l") + " a_row_of_the_model(" + row + ")");
            lines.add(rarely(
                    random,
                    "",
                    "* a comment",
                    " G a_row_of_the_model(7)",
                    " L " + "n".repeat(170) + row,
                    " E größe" + row,
                    "  "));
        }
        lines.add("COLUMNS");
        for (int column = 0; column < ROWS; column++) {
            String name = rarely(random, "x(" + column + ")", "x(3)", "name", "$x" + column);
            for (int line = random.nextInt(3); line >= 0; line--) {
                lines.add(rarely(random, " ", "\t", "")
                        + name
                        + entry(random, column + line)
                        + pick(random, "", entry(random, 2 * column))
                        + rarely(random, "", " $ why", "  "));
            }
            lines.add(
                    rarely(random, "", " M 'MARKER' 'INTORG'", " M 'MARKER' 'INTEND'", " x(" + column + ") cost 1D2"));
        }
        for (String section : List.of("RHS", "RANGES")) {
            lines.add(section);
            for (int row = 0; row < ROWS; row += 2) {
                lines.add(" " + rarely(random, "SET", "OTHER", "") + entry(random, row) + entry(random, row + 1)
                        + " ".repeat(20));
            }
        }
        lines.add("BOUNDS");
        for (int column = 0; column < 2 * ROWS; column++) {
            String name = " x(3)";
            lines.add(" "
                    + rarely(
                            random,
                            pick(random, "UP BND" + name + " 9", "MI BND" + name),
                            "PL BND" + name,
                            "UP B2" + name + " 1",
                            "UP BND" + name + " 1e30",
                            "up" + name + " 4"));
        }
        lines.add("ENDATA");
        return withColumnsInBounds(lines);
    }

    /** Spreads the bounds over the columns that the file has. */
    private static String withColumnsInBounds(List<String> lines) {
        List<String> names = lines.stream()
                .filter(line -> line.startsWith(" x("))
                .map(line -> line.split(" ", -1)[1])
                .distinct()
                .toList();
        for (int at = lines.indexOf("BOUNDS") + 1, k = 0; at < lines.size(); at++, k++) {
            lines.set(at, lines.get(at).replace("x(3)", names.get(k / 2 % names.size())));
        }
        return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String entry(Random random, int row) {
        return " a_row_of_the_model(" + (random.nextInt(300) == 0 ? 7 : row % ROWS) + ") " + pick(random, "", "-")
                + number(random);
    }

    private static String lp(Random random) {
        StringBuilder text = new StringBuilder("Minimize\n cost: x0");
        for (int column = 1; column < 2 * ROWS; column++) {
            text.append(column % 4 == 0 ? "\n" : "")
                    .append(term(random, column))
                    .append(rarely(random, "", " + 3", " + x1"));
        }
        text.append("\nSubject To\n");
        for (int row = 0; row < ROWS; row++) {
            text.append(rarely(random, " r" + row + ":", "", " r7:", " 2r:", " info:", " bounds:"))
                    .append(pick(random, " ", "\n"))
                    .append("y")
                    .append(row);
            for (int k = random.nextInt(4); k > 0; k--) {
                text.append(pick(random, "", "\n")).append(term(random, row + 3 * k));
            }
            text.append(rarely(random, "", " + 2", " \\ why\n", "\n\n"))
                    .append(pick(random, " ", "\n"))
                    .append(rarely(random, pick(random, "<=", ">=", "="), "<", "=>", ">= x1 +"))
                    .append(pick(random, " ", " -", " + "))
                    .append(number(random))
                    .append("\n");
        }
        return text + "End\n";
    }

    private static String term(Random random, int column) {
        String name = rarely(random, "x" + column, "x[" + column + "]", "nan" + column, "such", "größe", "free", "a/b");
        return rarely(random, pick(random, " + ", " - ", " -"), " - - ", "+")
                + pick(random, "", number(random) + rarely(random, " ", "", " * "))
                + name;
    }

    private static String outcome(String name, String text) {
        StringBuilder result = new StringBuilder();
        try {
            Matrix matrix = MatrixFile.recognise(StreamedFile.of(name, text))
                    .read(false, warning -> result.append(warning).append('\n'));
            for (int row = 0; row < matrix.rowCount(); row += 97) {
                result.append(matrix.rows().place(row).line())
                        .append(' ')
                        .append(matrix.columns()
                                .place(row % matrix.columnCount())
                                .line());
            }
            return result + Models.file(matrix, Format.LP);
        } catch (Failure failure) {
            return result + failure.getMessage();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"big.mps", "big.lp"})
    void aLargeFileMeansTheSameAndGivesTheSameWarningsAndErrors(String name) {
        int read = 0;
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            String text = name.endsWith("mps") ? mps(random) : lp(random);
            int at = text.length() / 8 + random.nextInt(text.length() * 7 / 8);
            text = seed < 5
                    ? text
                    : seed == 5 ? text.substring(0, at) : text.substring(0, at) + " ^ oops " + text.substring(at);
            String itself = outcome(name, text.replace('\n', '\r'));
            assertEquals(itself, outcome(name, seed % 2 == 0 ? text : text.replace("\n", "\r\n")), "seed " + seed);
            read += itself.contains("Subject To") ? 1 : 0;
        }
        assertTrue(read >= 5 && read < 8, read + " were read");
    }
}
