package mipc.matrix.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import mipc.base.support.Permutation;
import org.jspecify.annotations.Nullable;

/** An affine expression: a constant plus weighted atoms, in the order of their ids. An atom is a column, or from {@link #FIRST_NODE} on a {@link Node}. */
public final class Affine {
    public static final int FIRST_NODE = 1 << 30;

    // Nearly all forms are constants or have one term of weight 1 or -1, and so can share these. No array is ever
    // changed.
    private static final int[] NO_IDS = {};
    private static final double[] NO_WEIGHTS = {};
    private static final double[] PLUS = {1};
    private static final double[] MINUS = {-1};

    public static final Affine ZERO = constant(0);
    public static final Affine ONE = constant(1);

    private final int[] ids;
    private final double[] weights;
    private final double constant;

    private Affine(int[] ids, double[] weights, double constant) {
        this.ids = ids;
        this.weights = weights;
        this.constant = constant + 0.0;
    }

    public static Affine constant(double value) {
        return new Affine(NO_IDS, NO_WEIGHTS, value);
    }

    public static Affine atom(int id) {
        return new Affine(new int[] {id}, PLUS, 0);
    }

    private static double[] single(double weight) {
        return weight == 1 ? PLUS : weight == -1 ? MINUS : new double[] {weight};
    }

    /** A stretch of terms that are in order, and not zero. */
    static Affine ofOrdered(int[] ids, double[] weights, int from, int to, double constant) {
        if (to - from < 2) {
            return to == from ? constant(constant) : new Affine(new int[] {ids[from]}, single(weights[from]), constant);
        }
        int[] atoms = new int[to - from];
        double[] sums = new double[to - from];
        for (int k = from; k < to; k++) {
            atoms[k - from] = ids[k];
            sums[k - from] = weights[k];
        }
        return new Affine(atoms, sums, constant);
    }

    /** Distinct terms in any order, which all stay, even if one is so small that it has become 0. */
    static Affine inOrder(int[] ids, double[] weights, int from, int to, double constant) {
        int[] order = Permutation.sorting(to - from, (a, b) -> Integer.compare(ids[from + a], ids[from + b]));
        int[] atoms = new int[order.length];
        double[] sorted = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            atoms[k] = ids[from + order[k]];
            sorted[k] = weights[from + order[k]];
        }
        return new Affine(atoms, sorted, constant);
    }

    /** A stretch of terms in any order. Repeated ones are summed, and zeros removed. */
    public static Affine of(int[] ids, double[] weights, int from, int to, double constant) {
        int ordered = from;
        while (ordered < to && weights[ordered] != 0 && (ordered == from || ids[ordered - 1] < ids[ordered])) {
            ordered++;
        }
        return ordered == to ? ofOrdered(ids, weights, from, to, constant) : sorted(ids, weights, from, to, constant);
    }

    private static Affine sorted(int[] ids, double[] weights, int from, int to, double constant) {
        long[] order = new long[to - from];
        for (int k = from; k < to; k++) {
            order[k - from] = (long) ids[k] << 32 | k;
        }
        Arrays.sort(order);
        int[] atoms = new int[order.length];
        double[] sums = new double[order.length];
        int size = 0;
        for (int k = 0; k < order.length; k++) {
            atoms[size] = (int) (order[k] >> 32);
            sums[size] += weights[(int) order[k]];
            if ((k + 1 == order.length || order[k + 1] >> 32 != atoms[size]) && sums[size] != 0) {
                size++;
            }
        }
        return size == atoms.length ? new Affine(atoms, sums, constant) : ofOrdered(atoms, sums, 0, size, constant);
    }

    public static Affine sum(List<Affine> parts) {
        int count = 0;
        for (int p = 0, size = parts.size(); p < size; p++) {
            count += parts.get(p).size();
        }
        int[] ids = new int[count];
        double[] weights = new double[count];
        double constant = 0;
        int at = 0;
        for (int p = 0, size = parts.size(); p < size; p++) {
            Affine part = parts.get(p);
            for (int k = 0; k < part.ids.length; k++) {
                ids[at] = part.ids[k];
                weights[at++] = part.weights[k];
            }
            constant += part.constant;
        }
        return of(ids, weights, 0, count, constant);
    }

    public static boolean isNode(int id) {
        return id >= FIRST_NODE;
    }

    public int size() {
        return ids.length;
    }

    public int id(int term) {
        return ids[term];
    }

    public double weight(int term) {
        return weights[term];
    }

    /** 0 for an atom that it lacks. */
    public double weightOf(int id) {
        int term = Arrays.binarySearch(ids, id);
        return term < 0 ? 0 : weight(term);
    }

    public double constant() {
        return constant;
    }

    public boolean isConstant() {
        return ids.length == 0;
    }

    public boolean hasNodes() {
        return ids.length > 0 && isNode(ids[ids.length - 1]);
    }

    /** The same without its constant. */
    public Affine terms() {
        return constant == 0 ? this : new Affine(ids, weights, 0);
    }

    public Affine plus(double more) {
        return new Affine(ids, weights, constant + more);
    }

    public Affine plus(Affine other) {
        if (other.isConstant()) {
            return plus(other.constant);
        }
        int[] atoms = Arrays.copyOf(ids, ids.length + other.ids.length);
        double[] sums = Arrays.copyOf(weights, atoms.length);
        for (int k = 0; k < other.ids.length; k++) {
            atoms[ids.length + k] = other.ids[k];
            sums[ids.length + k] = other.weights[k];
        }
        return of(atoms, sums, 0, atoms.length, constant + other.constant);
    }

    public Affine minus(Affine other) {
        return plus(other.times(-1));
    }

    public Affine times(double factor) {
        if (factor == 0 || factor == 1) {
            return factor == 0 ? ZERO : this;
        }
        if (weights.length == 1) {
            return new Affine(ids, single(factor * weights[0]), factor * constant);
        }
        double[] scaled = new double[weights.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = factor * weights[k];
        }
        return new Affine(ids, scaled, factor * constant);
    }

    /** Of a truth, which is 1 where a condition holds and 0 where it does not: the opposite one. */
    public Affine not() {
        return weights.length == 1
                ? new Affine(ids, single(-weights[0]), 1 - constant)
                : times(-1).plus(1);
    }

    /** The same with other ids for its columns. */
    public Affine renumbered(IntUnaryOperator column) {
        return mapped(id -> isNode(id) ? id : column.applyAsInt(id));
    }

    /** The same with other ids for its columns and nodes. */
    public Affine mapped(IntUnaryOperator atom) {
        int[] others = new int[ids.length];
        boolean same = true;
        for (int k = 0; k < others.length; k++) {
            others[k] = atom.applyAsInt(ids[k]);
            same &= others[k] == ids[k];
        }
        return same ? this : of(others, weights, 0, others.length, constant);
    }

    /** What each addition loses is carried along, since a large constant and a large term often cancel. */
    public double value(IntToDoubleFunction atoms) {
        double value = constant;
        double lost = 0;
        for (int k = 0; k < ids.length; k++) {
            double term = weights[k] * atoms.applyAsDouble(ids[k]);
            double sum = value + term;
            lost += Math.abs(value) >= Math.abs(term) ? value - sum + term : term - sum + value;
            value = sum;
        }
        return Double.isFinite(value) ? value + lost : value;
    }

    public int[] ids() {
        return Arrays.copyOf(ids, ids.length);
    }

    public double[] weights() {
        return Arrays.copyOf(weights, weights.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Affine form) || constant != form.constant || ids.length != form.ids.length) {
            return false;
        }
        int k = 0;
        while (k < ids.length
                && ids[k] == form.ids[k]
                && Double.doubleToRawLongBits(weights[k]) == Double.doubleToRawLongBits(form.weights[k])) {
            k++;
        }
        return k == ids.length;
    }

    @Override
    public int hashCode() {
        // Neighbouring columns get neighbouring cells, since they are mostly looked for one after another.
        long hash = Double.doubleToRawLongBits(constant);
        for (int k = 0; k < ids.length; k++) {
            hash = ((hash + (k == 0 ? 0 : ids[k] - ids[0])) * 0x9E3779B97F4A7C15L
                            + (Double.doubleToRawLongBits(weights[k]) >> 20))
                    * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32) + (ids.length == 0 ? 0 : ids[0]);
    }
}
