package mipc.ground.declared;

/** A solution, as the statements after {@code solve} see it. Statuses are MathProg's codes, where 0 is undefined. */
public interface SolutionView {
    double value(int column);

    double reducedCost(int column);

    int columnStatus(int column);

    double dual(int row);

    int rowStatus(int row);

    /** Whether statuses are known at all. */
    boolean hasBasis();
}
