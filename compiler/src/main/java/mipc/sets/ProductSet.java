package mipc.sets;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Cartesian product, whose last factor varies fastest. With no factors it holds the empty tuple.
 *
 * <pre>{@code
 * {a,b} cross 1..3    is (a,1) (a,2) (a,3) (b,1) (b,2) (b,3)
 * (b,2)               is at position 1 * 3 + 1 = 4
 * position 4          holds member 4 / 3 of the first factor, and member 4 % 3 of the second
 * }</pre>
 */
public final class ProductSet extends TupleSet {
    private static final int AXIS_LENGTH = 1 << 14;

    private final TupleSet[] factors;
    private final double count;
    /** For each component, its factor, its place in that factor, and the tuples that pass before the factor moves. */
    private final int[] factorOf;

    private final int[] placeOf;
    private final int[] strideOf;
    private @Nullable Axes axes;
    private int lookups;

    /** Tables from a member to its share of the position, or -1; they spare a call for each factor. */
    private record Axes(int[] lowest, int[][] shares) {}

    private ProductSet(List<TupleSet> factors, int dimension) {
        super(dimension);
        this.factors = factors.toArray(new TupleSet[0]);
        this.factorOf = new int[dimension];
        this.placeOf = new int[dimension];
        this.strideOf = new int[dimension];
        double product = 1;
        int component = dimension;
        for (int f = factors.size() - 1; f >= 0; f--) {
            for (int place = factors.get(f).dimension - 1; place >= 0; place--) {
                factorOf[--component] = f;
                placeOf[component] = place;
                strideOf[component] = (int) product;
            }
            product = factors.get(f).count() == 0 || product == 0
                    ? 0
                    : product * factors.get(f).count();
        }
        this.count = product;
    }

    public static TupleSet of(List<TupleSet> factors) {
        int dimension = 0;
        for (TupleSet factor : factors) {
            dimension += factor.dimension;
        }
        return factors.size() == 1 ? factors.get(0) : new ProductSet(factors, dimension);
    }

    @Override
    public double count() {
        return count;
    }

    @Override
    public double limit() {
        double limit = super.limit();
        for (TupleSet factor : factors) {
            limit = factor.count() > factor.limit() ? Math.min(limit, factor.limit()) : limit;
        }
        return limit;
    }

    @Override
    public int member(int position, int component) {
        TupleSet factor = factors[factorOf[component]];
        return factor.member(position / strideOf[component] % factor.size(), placeOf[component]);
    }

    @Override
    public void copy(int position, int many, int[] target, int offset) {
        if (dimension == 0) {
            return;
        }
        TupleSet last = factors[factors.length - 1];
        int lastSize = last.size();
        int shared = dimension - last.dimension;
        for (int next = position, at = offset; next < position + many; ) {
            int within = 0;
            for (int k = 0, rest = next; k < dimension; k++) {
                if (placeOf[k] == 0) {
                    within = strideOf[k] == 1 ? rest : rest / strideOf[k];
                    rest -= within * strideOf[k];
                }
                target[at + k] = factors[factorOf[k]].member(within, placeOf[k]);
            }
            // Until the last factor starts again, the others stand still.
            int run = Math.min(position + many - next, lastSize - within);
            for (int step = 1; step < run; step++) {
                at += dimension;
                for (int k = 0; k < shared; k++) {
                    target[at + k] = target[at + k - dimension];
                }
                for (int k = shared; k < dimension; k++) {
                    target[at + k] = last.member(within + step, k - shared);
                }
            }
            at += dimension;
            next += run;
        }
    }

    @Override
    public boolean contains(int[] values, int[] at, int from) {
        int next = from;
        for (TupleSet factor : factors) {
            if (!factor.contains(values, at, next)) {
                return false;
            }
            next += factor.dimension;
        }
        return true;
    }

    @Override
    public int find(int[] values, int[] at, int from) {
        Axes tables = axes;
        if (tables == null) {
            return search(values, at, from);
        }
        int position = 0;
        for (int k = 0; k < dimension; k++) {
            int[] shares = tables.shares[k];
            int offset = values[at[from + k]] - tables.lowest[k];
            if (offset < 0 || offset >= shares.length || shares[offset] < 0) {
                return -1;
            }
            position += shares[offset];
        }
        return position;
    }

    private int search(int[] values, int[] at, int from) {
        // The count may race: the tables are only an accelerator, and final fields publish them safely.
        if (lookups <= 64 && lookups++ == 64) {
            axes = tabulate();
        }
        int position = 0;
        int next = from;
        for (TupleSet factor : factors) {
            int found = count == 0 ? -1 : factor.find(values, at, next);
            if (found < 0) {
                return -1;
            }
            position = position * factor.size() + found;
            next += factor.dimension;
        }
        return position;
    }

    private @Nullable Axes tabulate() {
        int[] lowest = new int[dimension];
        int[][] shares = new int[dimension][];
        for (int k = 0; k < dimension; k++) {
            if (factors.length != dimension || count == 0 || factors[k].count() > AXIS_LENGTH) {
                return null;
            }
            int[] sorted = Arrays.copyOf(factors[k].listed().flat(), factors[k].size());
            Arrays.sort(sorted);
            long length = (long) sorted[sorted.length - 1] - sorted[0] + 1;
            if (length > AXIS_LENGTH) {
                return null;
            }
            lowest[k] = sorted[0];
            shares[k] = new int[(int) length];
            Arrays.fill(shares[k], -1);
            for (int p = 0; p < sorted.length; p++) {
                shares[k][factors[k].member(p, 0) - lowest[k]] = p * strideOf[k];
            }
        }
        return new Axes(lowest, shares);
    }
}
