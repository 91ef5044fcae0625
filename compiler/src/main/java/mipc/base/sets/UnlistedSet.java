package mipc.base.sets;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;

/** Stands in for a large set while a model's size is estimated. It can be tested and drawn from, but not gone through. */
public final class UnlistedSet extends TupleSet {
    private final double count;
    private final Predicate<int[]> holds;
    private final ToDoubleFunction<int[]> drawer;

    public UnlistedSet(int dimension, double count, Predicate<int[]> holds, ToDoubleFunction<int[]> drawer) {
        super(dimension);
        this.count = count;
        this.holds = holds;
        this.drawer = drawer;
    }

    /** Fills a tuple with a random member, and gives the number of members that it stands for; 0 if none was found. */
    public double draw(int[] tuple) {
        return drawer.applyAsDouble(tuple);
    }

    @Override
    public double count() {
        return count;
    }

    @Override
    public double limit() {
        return -1;
    }

    @Override
    public boolean contains(int[] values, int[] at, int from) {
        return holds.test(gather(values, Arrays.copyOfRange(at, from, from + dimension)));
    }

    @Override
    public int member(int position, int component) {
        throw unlisted();
    }

    @Override
    public int find(int[] values, int[] at, int from) {
        throw unlisted();
    }

    @Override
    int[] list() {
        throw unlisted();
    }

    private Failure unlisted() {
        return Problem.SET_TOO_LARGE.failure(Numerals.count(count), 0);
    }
}
