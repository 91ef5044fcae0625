package mipc.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** The matrix that glpsol builds, read from its own file format, which keeps names and all digits. */
public final class GlpkMatrix {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Map<Integer, Line> rows = new LinkedHashMap<>();
    private final Map<Integer, Line> columns = new LinkedHashMap<>();
    private final Line objective = new Line();
    private boolean maximize;
    private double constant;

    private static final class Line {
        String name = "";
        double lower;
        double upper;
        boolean integer;
        final Map<Integer, Double> terms = new HashMap<>();
    }

    /** Runs glpsol with the given model and data arguments. */
    public static GlpkMatrix of(Path folder, Path scratch, Object... arguments) {
        Path file = scratch.resolve("glpsol.glp");
        Tools.exec(
                        folder,
                        Stream.concat(Stream.of("glpsol", "--check", "--wglp", file), Stream.of(arguments))
                                .toArray())
                .exits(0);
        return read(file);
    }

    public static GlpkMatrix read(Path file) {
        GlpkMatrix matrix = new GlpkMatrix();
        Tools.read(file).lines().forEach(matrix::read);
        return matrix;
    }

    public List<String> columnNames() {
        return columns.values().stream().map(column -> column.name).toList();
    }

    /** Gives the columns other names. */
    public GlpkMatrix renamed(UnaryOperator<String> name) {
        columns.values().forEach(column -> column.name = name.apply(column.name));
        return this;
    }

    /** Compares all that two files state, to a relative tolerance. Rows must agree in order, and columns by name. */
    public void assertSame(GlpkMatrix ours, double tolerance) {
        assertEquals(maximize, ours.maximize);
        assertEquals(constant, ours.constant, tolerance * Math.abs(constant));
        assertEquals(
                columnNames().stream().sorted().toList(),
                ours.columnNames().stream().sorted().toList());
        assertEquals(rows.size(), ours.rows.size(), "rows");
        Map<String, Line> byName = new HashMap<>();
        ours.columns.values().forEach(column -> byName.putIfAbsent(column.name, column));
        columns.values().forEach(column -> assertSame(column, byName.get(column.name), ours, tolerance));
        rows.forEach((index, row) -> assertSame(row, ours.rows.get(index), ours, tolerance));
        assertSame(objective, ours.objective, ours, tolerance);
    }

    private void assertSame(Line expected, Line actual, GlpkMatrix ours, double tolerance) {
        assertEquals(List.of(expected.name, expected.integer), List.of(actual.name, actual.integer));
        Map<String, Double> wanted = figures(expected);
        Map<String, Double> found = ours.figures(actual);
        assertEquals(wanted.keySet(), found.keySet(), expected.name);
        wanted.forEach((key, value) -> assertEquals(
                value + 0.0,
                found.get(key) + 0.0,
                Double.isFinite(value) ? tolerance * Math.abs(value) : 0,
                expected.name + " " + key));
    }

    private Map<String, Double> figures(Line line) {
        Map<String, Double> figures =
                new HashMap<>(Map.of("the lower bound", line.lower, "the upper bound", line.upper));
        line.terms.forEach((column, value) -> figures.put(columns.get(column).name, value));
        return figures;
    }

    private void read(String line) {
        String[] words = line.split(" ");
        switch (words[0]) {
            case "p" -> {
                maximize = words[2].equals("max");
                IntStream.rangeClosed(1, Integer.parseInt(words[3])).forEach(row -> rows.put(row, new Line()));
                for (int column = 1; column <= Integer.parseInt(words[4]); column++) {
                    Line added = new Line();
                    added.integer = words[1].equals("mip");
                    added.upper = added.integer ? 1 : INFINITY;
                    columns.put(column, added);
                }
            }
            case "i" -> bounds(rows.get(Integer.parseInt(words[1])), words, 2);
            case "j" -> {
                Line column = columns.get(Integer.parseInt(words[1]));
                boolean kinded = column.integer;
                column.integer = kinded && !words[2].equals("c");
                if (!words[2].equals("b")) {
                    bounds(column, words, kinded ? 3 : 2);
                }
            }
            case "a" -> {
                if (words[2].equals("0")) {
                    constant = Double.parseDouble(words[3]);
                } else {
                    (words[1].equals("0") ? objective : rows.get(Integer.parseInt(words[1])))
                            .terms.put(Integer.parseInt(words[2]), Double.parseDouble(words[3]));
                }
            }
            case "n" -> {
                if (words[1].equals("z")) {
                    objective.name = line.substring("n z ".length());
                }
                if (words[1].equals("i") || words[1].equals("j")) {
                    (words[1].equals("i") ? rows : columns).get(Integer.parseInt(words[2])).name =
                            line.split(" ", 4)[3];
                }
            }
            default -> assertTrue(words[0].matches("[ce]"), line);
        }
    }

    private static void bounds(Line line, String[] words, int at) {
        String type = words[at];
        line.lower = "lds".contains(type) ? Double.parseDouble(words[at + 1]) : -INFINITY;
        line.upper = "uds".contains(type) ? Double.parseDouble(words[type.equals("d") ? at + 2 : at + 1]) : INFINITY;
    }

    /** The differences that docs/differences.md lists: huge bounds are none, and an integer's are rounded inward. */
    private static void makePortable(Line line) {
        line.lower = line.lower <= -1e20 ? -INFINITY : line.integer ? Math.ceil(line.lower - 1e-9) : line.lower;
        line.upper = line.upper >= 1e20 ? INFINITY : line.integer ? Math.floor(line.upper + 1e-9) : line.upper;
    }

    /** Compares entry by entry. Rows must agree in order, and columns by name. */
    public void assertSame(Matrix ours) {
        Stream.concat(rows.values().stream(), columns.values().stream()).forEach(GlpkMatrix::makePortable);
        assertEquals(columns.size(), ours.columns().size(), "columns");
        Map<String, Integer> theirs = new HashMap<>();
        columns.forEach((index, column) -> theirs.put(column.name, index));
        int[] match = new int[columns.size()];
        for (int column = 0; column < match.length; column++) {
            String label = ours.columns().label(column);
            assertTrue(theirs.containsKey(label), label);
            match[column] = theirs.get(label);
            Line expected = columns.get(match[column]);
            same(expected.lower, ours.columns().lower(column), label);
            same(expected.upper, ours.columns().upper(column), label);
            same(
                    objective.terms.getOrDefault(match[column], 0.0),
                    ours.objective().costs().get(column),
                    label);
            assertEquals(expected.integer, ours.isInteger(column), label);
        }
        assertEquals(maximize, ours.objective().maximize());
        same(constant, ours.objective().constant(), "the constant");
        // Also listed there: rows without bounds, and empty rows that hold, are left out.
        List<Line> kept = rows.values().stream()
                .filter(row -> row.terms.isEmpty()
                        ? row.lower > 1e-9 || row.upper < -1e-9
                        : row.lower > -INFINITY || row.upper < INFINITY)
                .toList();
        assertEquals(kept.size(), ours.rows().size(), "rows");
        for (int row = 0; row < kept.size(); row++) {
            Line expected = kept.get(row);
            assertEquals(expected.name, ours.rows().label(row));
            same(expected.lower, ours.rows().lower(row), expected.name);
            same(expected.upper, ours.rows().upper(row), expected.name);
            RowBlock block = ours.rows().block(row);
            int offset = ours.rows().offset(row);
            assertEquals(expected.terms.size(), block.starts()[offset + 1] - block.starts()[offset], expected.name);
            for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
                same(
                        expected.terms.getOrDefault(match[block.columns()[k]], 0.0),
                        block.values().get(k),
                        expected.name);
            }
        }
    }

    /** glpsol prints 15 digits. */
    private static void same(double expected, double actual, String what) {
        assertEquals(expected, actual, Double.isFinite(expected) ? 1e-13 * Math.max(1, Math.abs(expected)) : 0, what);
    }
}
