package mipc.solving.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.sets.TupleTable;
import mipc.base.sheets.OutputTable;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;
import mipc.base.tables.ResultHeadings;
import mipc.base.workbook.CellRange;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** A variable with two subscripts, laid out with the first down the side and the second across the top. */
final class ResultGrid {
    /** A sparse variable may have far more cells than members. */
    private static final long MOST_CELLS = 50_000_000;

    private final Matrix matrix;
    private final ResultNames.FamilyTable table;
    private final TupleTable down = new TupleTable(1);
    private final TupleTable across = new TupleTable(1);

    /** For each line, its columns of the matrix, each followed by the number of its second subscript. */
    private final List<IntList> lines = new ArrayList<>();

    ResultGrid(Matrix matrix, ResultNames.FamilyTable table) {
        this.matrix = matrix;
        this.table = table;
        int[] first = {0};
        int[] second = {1};
        for (int k = 0; k < table.positions().size(); k++) {
            int column = table.positions().get(k);
            int[] key = matrix.columns().subscripts(column);
            int line = down.intern(key, first);
            if (line == lines.size()) {
                lines.add(new IntList());
            }
            lines.get(line).add(column);
            lines.get(line).add(across.intern(key, second));
        }
    }

    /** Why it cannot be written; null if it can. */
    @Nullable
    String obstacle() {
        boolean fits = down.size() <= OutputTable.LINES
                && across.size() < CellRange.COLUMNS
                && (long) down.size() * across.size() <= MOST_CELLS;
        return fits
                ? null
                : "the grid of " + table.name() + " would have " + Numerals.count(down.size()) + " lines and "
                        + Numerals.count(across.size()) + " columns";
    }

    OutputTable table(double[] values) {
        int[] order = order();
        int[] places = new int[order.length];
        List<Object> headings = new ArrayList<>(List.of(String.join(ResultHeadings.ACROSS, table.keys())));
        for (int k = 0; k < order.length; k++) {
            places[order[k]] = k + 1;
            headings.add(Results.cell(matrix.members(), across.member(order[k], 0)));
        }
        return new OutputTable(
                table.names().get(0),
                headings,
                1,
                lines.size(),
                line -> {
                    List<Object> cells = new ArrayList<>(Collections.nCopies(headings.size(), Double.NaN));
                    cells.set(0, Results.cell(matrix.members(), down.member(line, 0)));
                    IntList own = lines.get(line);
                    for (int k = 0; k < own.size(); k += 2) {
                        cells.set(places[own.get(k + 1)], Results.rounded(values[own.get(k)]));
                    }
                    return cells;
                },
                false);
    }

    /**
     * An order of the second subscripts that every line keeps, if there is one: the first line of x[i,j] with i != j lacks the first member.
     * Where the lines leave a choice, the lesser member comes first.
     */
    private int[] order() {
        int[] waiting = new int[across.size()];
        List<IntList> followers =
                Stream.generate(IntList::new).limit(across.size()).toList();
        for (IntList line : lines) {
            for (int k = 3; k < line.size(); k += 2) {
                followers.get(line.get(k - 2)).add(line.get(k));
                waiting[line.get(k)]++;
            }
        }
        PriorityQueue<Integer> ready =
                new PriorityQueue<>((a, b) -> matrix.members().compare(across.member(a, 0), across.member(b, 0)));
        IntStream.range(0, waiting.length).filter(k -> waiting[k] == 0).forEach(ready::add);
        IntList order = new IntList();
        while (!ready.isEmpty()) {
            int next = ready.remove();
            order.add(next);
            for (int follower : followers.get(next).toArray()) {
                if (--waiting[follower] == 0) {
                    ready.add(follower);
                }
            }
        }
        IntStream.range(0, waiting.length).filter(k -> waiting[k] > 0).forEach(order::add);
        return order.toArray();
    }
}
