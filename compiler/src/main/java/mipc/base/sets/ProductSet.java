package mipc.base.sets;

import java.util.List;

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

    private final TupleSet[] factors;
    private final double count;
    /** For each component, its factor, its place in that factor, and the tuples that pass before the factor moves. */
    private final int[] factorOf;

    private final int[] placeOf;
    private final int[] strideOf;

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
            int step = dimension;
            int end = at + run * step;
            for (int k = 0; k < shared; k++) {
                int member = target[at + k];
                for (int to = at + k + step; to < end; to += step) {
                    target[to] = member;
                }
            }
            int[] flat = last instanceof ListedSet listed ? listed.flat() : null;
            // The members of a range of integers count up from the first.
            boolean counts = last instanceof RangeSet range && range.isConsecutive();
            for (int to = at + shared + step; counts && to < end; to += step) {
                target[to] = target[to - step] + 1;
            }
            for (int k = counts ? step : shared; k < step; k++) {
                for (int to = at + k + step, from = within + 1; to < end; to += step, from++) {
                    target[to] =
                            flat != null ? flat[from * last.dimension + k - shared] : last.member(from, k - shared);
                }
            }
            at = end;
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

    List<TupleSet> factors() {
        return List.of(factors);
    }
}
