package mipc.solving.verify;

/** A constraint, or the bounds or the integrality of a variable, with how many of its members fail and the worst of those. */
public record BrokenRule(String family, long count, Violation worst) {
    BrokenRule plus(BrokenRule other) {
        return new BrokenRule(
                family,
                count + other.count,
                PointCheck.WORST_FIRST.compare(worst, other.worst) <= 0 ? worst : other.worst);
    }

    /** What is broken: "constraint", "bounds" or "integrality". */
    public String kind() {
        return switch (worst.kind()) {
            case ROW, FORMULA -> "constraint";
            case BOUND -> "bounds";
            case INTEGRALITY -> "integrality";
        };
    }
}
