package mipc.solving.cuts;

import java.util.List;
import mipc.base.system.Deadline;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Family;
import org.jspecify.annotations.Nullable;

/** Finds violated inequalities of one family. */
public interface Separator {
    /** A smaller violation is within the solver's own tolerance. */
    double VIOLATED = 1e-5;

    /** A row, with the member that names it. */
    record Cut(Family family, int subscript, int[] columns, CompactDoubles coefficients, double lower, double upper) {
        /** One whose coefficients are all 1. */
        public Cut(Family family, int subscript, int[] columns, double lower, double upper) {
            this(family, subscript, columns, CompactDoubles.constant(1), lower, upper);
        }
    }

    /** The family of the rows that it finds. */
    Family family();

    /** The cuts that are easy to find, as far as the time allows. */
    List<Cut> quickly(double[] values, Deadline deadline);

    /** Finds a cut if there is any, or gives null if time runs out. It is asked only when {@link #quickly} finds none. */
    @Nullable
    List<Cut> exactly(double[] values, Deadline deadline);

    /** Whether finding every cut takes so little time that it is worth doing before an integer solve. */
    default boolean isQuickToFinish() {
        return true;
    }
}
