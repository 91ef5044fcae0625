package mipc.solving.conflict;

import java.util.List;
import mipc.base.source.Failure;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Formulas;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * Some rows, conditions and bounds that cannot hold together.
 *
 * @param needsIntegrality whether its integers have a part in that
 * @param certificate the proof, if the conflict is linear and has one
 */
public record Iis(
        Subsystem members,
        boolean needsIntegrality,
        Minimality minimality,
        @Nullable FarkasCertificate certificate) {
    /** Whether each member is needed. */
    public enum Minimality {
        IRREDUCIBLE,
        /** Some members may be needed only for the big-Ms that state its logic. */
        WITH_BIG_M_BOUNDS,
        OUT_OF_TIME
    }

    public Matrix matrix() {
        return members.matrix();
    }

    public boolean isIrreducible() {
        return minimality == Minimality.IRREDUCIBLE;
    }

    /** Why it is not known to be irreducible, as a clause; empty if it is. */
    public String doubt() {
        return switch (minimality) {
            case IRREDUCIBLE -> "";
            case WITH_BIG_M_BOUNDS -> "some may be needed only to state the logic as rows";
            case OUT_OF_TIME -> "time ran out before the set was smallest";
        };
    }

    /** Null if its logic cannot be stated apart from the rest of the model. */
    @Nullable
    Matrix statedAlone() {
        Subsystem system = members.copy();
        Subsystem all = Subsystem.of(matrix());
        // A solver can search for ever among integers without bounds.
        for (int column : needsIntegrality ? matrix().integerColumns() : new int[0]) {
            system.lower().set(column, all.lower().get(column));
            system.upper().set(column, all.upper().get(column));
        }
        try {
            return (needsIntegrality ? system : system.relaxed()).stated(Double.POSITIVE_INFINITY);
        } catch (Failure needsTheRest) {
            return null;
        }
    }

    /** The conflict as a model of its own, without an objective. Logic that needs the rest of the model brings all of that. */
    public Matrix asModel() {
        Matrix alone = statedAlone();
        Matrix stated = alone != null ? alone : matrix().withoutObjective();
        return new Matrix(
                stated.name(),
                stated.members(),
                List.of(),
                stated.rows(),
                stated.columns(),
                stated.objective(),
                List.of(
                        "This is a conflict of the model: a part of it that is infeasible by itself.",
                        isIrreducible() ? "It is irreducible." : "It may not be irreducible: " + doubt() + "."),
                Formulas.NONE);
    }
}
