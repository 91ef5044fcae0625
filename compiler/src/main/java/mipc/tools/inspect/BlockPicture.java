package mipc.tools.inspect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.support.IntList;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.solving.session.SparseRow;

/**
 * Lays out a picture of a matrix, with a band for each family of rows and of columns. A band is wide enough for its name, and
 * otherwise in proportion to its members. Within a block, a dot stands for as many rows and columns as it must.
 */
final class BlockPicture {
    private static final int EXTENT = 620;
    private static final int NARROWEST = 14;
    private static final int WIDEST_MEMBER = 22;
    private static final int DOT = 3;
    private static final int MOST_BANDS = 150;
    private static final int LONGEST_NAME = 34;

    /** The width of a letter in the names, and the share of that which a name takes up or across when it is slanted. */
    private static final double LETTER = 6.7;

    private static final double UPWARD = 0.87;
    private static final double ACROSS = 0.5;

    private record Band(String name, int[] members, int start, int width, int firstDot, int dots) {
        int dotOf(int position) {
            return firstDot + (int) ((long) position * dots / members.length);
        }

        String shortName() {
            return name.codePointCount(0, name.length()) > LONGEST_NAME
                    ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                    : name;
        }
    }

    private final Matrix matrix;
    private final List<Band> rows;
    private final List<Band> columns;
    private final int[] bandOf;
    private final int[] dotOf;
    private final int across;

    private BlockPicture(Matrix matrix) {
        this.matrix = matrix;
        Map<String, IntList> byRows = new LinkedHashMap<>();
        Family objective = matrix.objective().family();
        if (objective != null) {
            byRows.computeIfAbsent(objective.name(), unused -> new IntList()).add(-1);
        }
        byRows.putAll(matrix.rows().indicesByFamily());
        rows = bands(byRows, matrix.rowCount() + 1);
        columns = bands(matrix.columns().indicesByFamily(), matrix.columnCount());
        bandOf = new int[matrix.columnCount()];
        dotOf = new int[bandOf.length];
        for (int b = 0; b < columns.size(); b++) {
            Band band = columns.get(b);
            for (int k = 0; k < band.members.length; k++) {
                bandOf[band.members[k]] = b;
                dotOf[band.members[k]] = band.dotOf(k);
            }
        }
        across = columns.stream().mapToInt(Band::dots).sum();
    }

    /** The context of the template. */
    static Map<String, Object> of(Matrix matrix) {
        return new BlockPicture(matrix).fields();
    }

    private static List<Band> bands(Map<String, IntList> families, int total) {
        List<String> names = new ArrayList<>(families.keySet());
        List<Band> bands = new ArrayList<>();
        double extent = Math.max(EXTENT / 3.0, EXTENT - NARROWEST / 2.0 * names.size());
        for (int k = 0, start = 0, dot = 0; k < Math.min(names.size(), MOST_BANDS); k++) {
            List<String> own = names.subList(k, k == MOST_BANDS - 1 ? names.size() : k + 1);
            int[] members = own.stream()
                    .flatMapToInt(name ->
                            Arrays.stream(requireNonNull(families.get(name)).toArray()))
                    .toArray();
            int width = (int) Math.max(NARROWEST, Math.min(extent / total, WIDEST_MEMBER) * members.length);
            int dots = Math.min(members.length, width / DOT);
            bands.add(new Band(
                    own.size() > 1 ? own.size() + " more families" : own.get(0), members, start, width, dot, dots));
            start += width;
            dot += dots;
        }
        return bands;
    }

    private Map<String, Object> fields() {
        int left = (int) (LETTER * longest(rows)) + 10;
        int top = (int) (LETTER * UPWARD * longest(columns)) + 16;
        int width = columns.stream().mapToInt(Band::width).sum();
        int height = rows.stream().mapToInt(Band::width).sum();
        return Json.object("left", left)
                .with("top", top)
                .with("width", width)
                .with("height", height)
                .with("outerWidth", left + width + (int) (LETTER * ACROSS * longest(columns)) + 4)
                .with("outerHeight", top + height + 2)
                .with("rows", rows.stream().map(BlockPicture::fields).toList())
                .with("columns", columns.stream().map(BlockPicture::fields).toList())
                .with(
                        "blocks",
                        rows.stream().flatMap(band -> blocks(band).stream()).toList());
    }

    private static int longest(List<Band> bands) {
        return bands.stream().mapToInt(band -> band.shortName().length()).max().orElse(0);
    }

    private static Map<String, Object> fields(Band band) {
        return Json.object("name", band.shortName())
                .with("start", band.start)
                .with("middle", band.start + band.width / 2);
    }

    /** Those of a band of rows that have any term. */
    private List<Map<String, Object>> blocks(Band band) {
        BitSet dots = new BitSet();
        long[] counts = new long[columns.size()];
        for (int k = 0; k < band.members.length; k++) {
            int line = (band.dotOf(k) - band.firstDot) * across;
            columnsOf(band.members[k]).forEach(column -> {
                dots.set(line + dotOf[column]);
                counts[bandOf[column]]++;
            });
        }
        List<Map<String, Object>> blocks = new ArrayList<>();
        for (int b = 0; b < counts.length; b++) {
            Band other = columns.get(b);
            if (counts[b] > 0) {
                blocks.add(Json.object("x", other.start)
                        .with("y", band.start)
                        .with(
                                "scale",
                                Numerals.general((double) other.width / other.dots, 4) + " "
                                        + Numerals.general((double) band.width / band.dots, 4))
                        .with("across", other.dots)
                        .with("down", band.dots)
                        .with("integer", matrix.isInteger(other.members[0]))
                        .with(
                                "title",
                                band.name + " has " + Numerals.count((double) counts[b])
                                        + (counts[b] == 1 ? " term in " : " terms in ") + other.name)
                        .with("path", path(dots, band, other)));
            }
        }
        return blocks;
    }

    /** The objective is the row -1. */
    private IntStream columnsOf(int row) {
        if (row < 0) {
            return matrix.columnsWithCost();
        }
        SparseRow terms = SparseRow.of(matrix, row);
        return Arrays.stream(terms.columns(), terms.from(), terms.to());
    }

    /** A stroke for each run of dots in a line. */
    private String path(BitSet dots, Band band, Band other) {
        StringBuilder path = new StringBuilder();
        for (int line = 0; line < band.dots; line++) {
            BitSet own = dots.get(line * across + other.firstDot, line * across + other.firstDot + other.dots);
            for (int from = own.nextSetBit(0); from >= 0; from = own.nextSetBit(own.nextClearBit(from))) {
                path.append('M')
                        .append(from)
                        .append(' ')
                        .append(line)
                        .append(".5h")
                        .append(own.nextClearBit(from) - from);
            }
        }
        return path.toString();
    }
}
