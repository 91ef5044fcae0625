package mipc.language.ground.state;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import mipc.base.support.Tolerances;
import mipc.language.ir.Suffix;

/** A solution, as the statements after {@code solve} see it. Statuses are MathProg's codes, where 0 is undefined. */
public interface SolutionView {
    double value(int column);

    /** The tolerance within which the comparisons in formulas were taken to hold, when the values were verified. */
    default double comparisons() {
        return Tolerances.FEASIBILITY;
    }

    double reducedCost(int column);

    int columnStatus(int column);

    double dual(int row);

    int rowStatus(int row);

    /** Without dual values, asking for one gives 0 and a warning. */
    default boolean hasDuals() {
        return true;
    }

    /** Whether statuses are known at all. */
    boolean hasBasis();

    /** The same with each value and dual value changed by a function. */
    default SolutionView rounded(DoubleUnaryOperator round) {
        return new MappedSolution(this, round, round);
    }

    /** The same, but a listener hears whenever a dual value is read. */
    default SolutionView watchingDuals(Runnable listener) {
        return new MappedSolution(this, value -> value, dual -> {
            listener.run();
            return dual;
        });
    }

    /** What a suffix gives for a row or a column with some bounds, whose value and dual value are asked for only if needed. */
    static double reading(Suffix suffix, double lower, double upper, DoubleSupplier value, DoubleSupplier dual) {
        if (suffix == Suffix.LB || suffix == Suffix.UB) {
            return suffix == Suffix.LB ? lower : upper;
        }
        double at = value.getAsDouble();
        boolean nearerLower = at - lower <= upper - at;
        return switch (suffix) {
            case SLACK -> Math.min(at - lower, upper - at);
            case LSLACK -> at - lower;
            case USLACK -> upper - at;
            case LRC, LDUAL -> nearerLower ? dual.getAsDouble() : 0;
            case URC, UDUAL -> nearerLower ? 0 : dual.getAsDouble();
            default -> at;
        };
    }
}
