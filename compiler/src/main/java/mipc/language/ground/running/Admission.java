package mipc.language.ground.running;

import mipc.base.sets.TupleSet;
import mipc.base.source.Limits;
import mipc.base.support.Permutation;
import mipc.language.syntax.Operator;

/** The members of a loop in the order in which a moving limit lets them in. */
sealed interface Admission {
    /** How many members a limit lets in, or -1 if only the loop as it is written can tell. */
    int count(double limit);

    int member(int position);

    /** Whether the loop itself meets those members in this order. */
    boolean isAsWritten();

    /** The integers from one end of a range, upwards or downwards. */
    record FromEnd(int end, boolean upwards) implements Admission {
        @Override
        public int count(double limit) {
            // A range that starts between two integers has other members.
            if (!(Math.abs(limit) + Math.abs(end) < Limits.SET_SIZE) || (!upwards && limit != (int) limit)) {
                return -1;
            }
            return (int) Math.max(0, Math.floor(upwards ? limit - end : end - limit) + 1);
        }

        @Override
        public int member(int position) {
            return upwards ? end + position : end - position;
        }

        @Override
        public boolean isAsWritten() {
            return upwards;
        }
    }

    /** Members by ascending keys. For a lower limit, keys and limit are taken times the sign -1. */
    record ByKey(
            int[] members,
            double[] keys,
            int sign,
            boolean strict,
            @Override boolean isAsWritten) implements Admission {
        static ByKey of(int[] members, double[] keys, Operator relation) {
            int sign = relation.holds(-1) ? 1 : -1;
            boolean ascend = true;
            for (int k = 0; k < keys.length; k++) {
                keys[k] = sign * keys[k] + 0.0;
                ascend &= k == 0 || keys[k - 1] <= keys[k];
            }
            if (ascend) {
                return new ByKey(members, keys, sign, !relation.holds(0), true);
            }
            int[] order = Permutation.sorting(keys.length, (a, b) -> Double.compare(keys[a], keys[b]));
            double[] sorted = new double[keys.length];
            for (int k = 0; k < sorted.length; k++) {
                sorted[k] = keys[order[k]];
            }
            return new ByKey(TupleSet.gather(members, order), sorted, sign, !relation.holds(0), false);
        }

        @Override
        public int count(double limit) {
            double last = sign * limit;
            int low = 0;
            for (int high = keys.length; low < high; ) {
                int middle = (low + high) >>> 1;
                if (strict ? keys[middle] < last : keys[middle] <= last) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        @Override
        public int member(int position) {
            return members[position];
        }
    }
}
