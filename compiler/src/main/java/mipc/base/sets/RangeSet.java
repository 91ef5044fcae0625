package mipc.base.sets;

/** An arithmetic progression. */
public final class RangeSet extends TupleSet {
    private final Members members;
    private final double first;
    private final double last;
    private final double step;
    private final double count;
    private final boolean consecutive;

    public RangeSet(Members members, double first, double last, double step) {
        super(1);
        this.members = members;
        this.first = first;
        this.last = last;
        this.step = step;
        this.count = Math.max(0, Math.floor((last - first) / step) + 1);
        this.consecutive = step == 1
                && first == (int) first
                && Members.isSmall((int) first)
                && Members.isSmall((int) (first + count));
    }

    /** Whether the members are small integers, each one more than the last. */
    public boolean isConsecutive() {
        return consecutive;
    }

    @Override
    public double count() {
        return count;
    }

    @Override
    public int member(int position, int component) {
        return consecutive ? (int) first + position : members.of(first + position * step);
    }

    @Override
    public void copy(int position, int many, int[] target, int offset) {
        for (int k = 0, lowest = (int) first + position; k < many; k++) {
            target[offset + k] = consecutive ? lowest + k : member(position + k, 0);
        }
    }

    @Override
    public int find(int[] values, int[] at, int from) {
        int member = values[at[from]];
        if (consecutive) {
            int position = member - (int) first;
            return position >= 0 && position < count ? position : -1;
        }
        double value = members.number(member);
        // From as far away as -Infinity the steps are lost in rounding, so they are counted from 0.
        if (first + step == first && value != first) {
            boolean between = step > 0 ? first < value && value <= last : first > value && value >= last;
            return between && value % step == 0 ? (int) ((value - first) / step) : -1;
        }
        double position = Math.rint((value - first) / step);
        return position >= 0 && position < count && first + position * step == value ? (int) position : -1;
    }
}
