package mipc.matrix.formula;

import java.util.List;

/** An operation on forms that is not linear. Its operands mention only earlier nodes. */
public sealed interface Node {
    List<Affine> operands();

    /** A node whose value is 1 if it holds and 0 if not. That node, its opposite, or a constant 0 or 1 is called a truth. */
    sealed interface Condition extends Node {}

    /** Whether a form without a constant lies in a {@link Interval#union}. Every comparison is this or its opposite. */
    record Within(Affine form, List<Interval> union) implements Condition {
        public boolean holdsAt(double value) {
            boolean holds = false;
            for (int k = 0; k < union.size(); k++) {
                holds |= union.get(k).lower() <= value && value <= union.get(k).upper();
            }
            return holds;
        }

        @Override
        public List<Affine> operands() {
            return List.of(form);
        }
    }

    /** Whether all of some truths hold, or at least one. */
    record Junction(boolean all, List<Affine> operands) implements Condition {
        /** The parts of a truth that is this node or its opposite. The opposite has the opposite parts. */
        public List<Affine> parts(Affine truth) {
            return truth.weight(0) > 0
                    ? operands
                    : operands.stream().map(Affine::not).toList();
        }

        /** Whether such a truth needs all its parts to hold, and not just one. */
        public boolean needsAll(Affine truth) {
            return all == truth.weight(0) > 0;
        }
    }

    /** Whether no two forms have the same value. It may only be required to hold. */
    record AllDifferent(List<Affine> operands) implements Condition {}

    /** Whether the forms that are not 0 lie among so many neighbours. It may only be required to hold. */
    record SpecialSet(int width, List<Affine> operands) implements Condition {}

    /** The largest of some forms. */
    record Maximum(List<Affine> operands) implements Node {}

    /** A piecewise-linear function of a form, which is 0 at 0. */
    record Piecewise(Affine argument, Polyline function) implements Node {
        @Override
        public List<Affine> operands() {
            return List.of(argument);
        }
    }

    /** Two forms multiplied. */
    record Product(Affine left, Affine right) implements Node {
        @Override
        public List<Affine> operands() {
            return List.of(left, right);
        }
    }

    /** Gives a form of one column the value of another form, before anything uses that column. */
    record Definition(Affine column, Affine value) implements Node {
        @Override
        public List<Affine> operands() {
            return List.of(column, value);
        }
    }
}
