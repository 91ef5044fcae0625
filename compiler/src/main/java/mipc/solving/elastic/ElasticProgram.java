package mipc.solving.elastic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Family;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.matrix.Subscripts;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;

/** A matrix with further columns, each of which moves some of its limits at a price. The objective is the sum of those prices. */
public final class ElasticProgram {
    private static final Family ADDED = Family.added("_.elastic", "", 0, "the search for a repair");

    private final Matrix matrix;
    private final List<Double> prices = new ArrayList<>();
    private final Map<Integer, Affine> shifts = new HashMap<>();
    private final Map<Side, Affine> moves = new LinkedHashMap<>();

    public ElasticProgram(Matrix matrix) {
        this.matrix = matrix;
    }

    /** Adds a column from 0 up, and gives its number. */
    public int addColumn(double price) {
        prices.add(price);
        return matrix.columnCount() + prices.size() - 1;
    }

    /** Lets both sides of a row rise by so much for each unit of a column. */
    public void shift(int row, int column, double rate) {
        shifts.merge(row, Affine.atom(column).times(-rate), Affine::plus);
    }

    /** The same for one limit, while the other stays. */
    public void move(Side side, int column, double rate) {
        if (side.ofRow() && Double.isInfinite(new Side(true, side.index(), !side.upper()).value(matrix))) {
            shift(side.index(), column, rate);
        } else {
            moves.merge(side, Affine.atom(column).times(-rate), Affine::plus);
        }
    }

    /** The rows and columns of the original keep their numbers. A limit that moves alone becomes a further row. */
    public Matrix matrix() {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        double[] rowLower = matrix.rows().bounds(false);
        double[] rowUpper = matrix.rows().bounds(true);
        RowBuffer further = new RowBuffer();
        moves.forEach((side, terms) -> {
            Affine own = side.ofRow() ? matrix.form(side.index()) : Affine.atom(side.index());
            double limit = side.value(matrix);
            add(further, own.plus(terms), side.upper() ? Interval.atMost(limit) : Interval.atLeast(limit));
            if (side.upper()) {
                (side.ofRow() ? rowUpper : upper)[side.index()] = Double.POSITIVE_INFINITY;
            } else {
                (side.ofRow() ? rowLower : lower)[side.index()] = Double.NEGATIVE_INFINITY;
            }
        });
        RowBuffer rows = new RowBuffer();
        for (int row = 0; row < rowLower.length; row++) {
            Affine terms = matrix.form(row).plus(shifts.getOrDefault(row, Affine.ZERO));
            add(rows, terms, new Interval(rowLower[row], rowUpper[row]));
        }
        double[] costs = new double[matrix.columnCount() + prices.size()];
        for (int k = 0; k < prices.size(); k++) {
            costs[matrix.columnCount() + k] = prices.get(k);
        }
        List<ColumnBlock> columns =
                new ArrayList<>(matrix.withBounds(lower, upper).columns().blocks());
        columns.add(nonNegative(prices.size()));
        return matrix.withColumns(columns)
                .replacingRows(
                        further.size() == 0
                                ? List.of(rows.toBlock(ADDED))
                                : List.of(rows.toBlock(ADDED), further.toBlock(ADDED)))
                .withObjective(minimising(costs));
    }

    private static void add(RowBuffer buffer, Affine terms, Interval sides) {
        buffer.add(terms.ids(), terms.weights(), terms.size(), sides.lower(), sides.upper());
    }

    public static ColumnBlock nonNegative(int size) {
        return new ColumnBlock(
                ADDED,
                size,
                Subscripts.copyOf(0, new int[0], size),
                CompactDoubles.constant(0),
                CompactDoubles.constant(Double.POSITIVE_INFINITY),
                false);
    }

    public static LinearObjective minimising(double[] costs) {
        return new LinearObjective(ADDED, new int[0], false, 0, CompactDoubles.copyOf(costs, costs.length));
    }

    public static RowBlock block(RowBuffer rows) {
        return rows.toBlock(ADDED);
    }
}
