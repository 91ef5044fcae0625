package mipc.language.ground.context;

import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;

/** The shapes of compiled expressions. Those that the compiler wants to recognise have a type of their own. */
public final class Closures {
    private Closures() {}

    /** Yields a number. */
    public interface Num {
        double of(Frame f);
    }

    /** Yields a set member. */
    public interface Mem {
        int of(Frame f);
    }

    /** Yields true or false. */
    public interface Cond {
        boolean holds(Frame f);

        /** Whether it cannot fail, and so may be tested earlier than it is written. */
        default boolean isSafe() {
            return false;
        }
    }

    /** Yields a set. */
    public interface SetOf {
        TupleSet of(Frame f);
    }

    /** Does something, and says whether the loop around it should go on. */
    public interface Body {
        boolean run(Frame f);
    }

    /** The body of a loop with one dummy, which never ends the loop, and is quicker on many members at once. */
    public interface BulkBody extends Body {
        /** Does what {@link #run} would, for the first so many members in turn. */
        void runAll(Frame f, int[] members, int count);

        /** How many members it takes in the time of one ordinary step. */
        int membersPerStep();
    }

    /** A number known before the loops run. */
    public record FixedNum(double value) implements Num {
        @Override
        public double of(Frame f) {
            return value;
        }
    }

    /** A member known before the loops run. */
    public record FixedMem(int member) implements Mem {
        @Override
        public int of(Frame f) {
            return member;
        }
    }

    /** The member in a slot. */
    public record SlotMem(int slot) implements Mem {
        @Override
        public int of(Frame f) {
            return f.slots[slot];
        }
    }

    /** A set known before the loops run. */
    public record FixedSet(TupleSet set) implements SetOf {
        @Override
        public TupleSet of(Frame f) {
            return set;
        }
    }

    /** A condition that cannot fail. */
    public interface SafeCond extends Cond {
        @Override
        default boolean isSafe() {
            return true;
        }
    }

    /** A failure met while compiling, which counts only if the expression is ever evaluated. */
    public static Num failing(Failure failure) {
        return f -> {
            throw failure;
        };
    }
}
