package mipc.solving.conflict;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import mipc.base.source.Failure;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.solving.elastic.PhaseOne;
import mipc.solving.proof.Evidence;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * The search for an IIS of an infeasible matrix. A linear conflict takes two solves: an elastic one for a Farkas certificate, and one
 * that makes the certificate irreducible. Only integers and logic are left to a {@link DeletionFilter}.
 *
 * @param iis null if the search failed
 * @param phaseOne the elastic solve that it began with
 * @param failure why it failed, if it did. The verdict stands without its explanation
 */
public record IisSearch(
        @Nullable Iis iis,
        @Nullable PhaseOne phaseOne,
        @Nullable Failure failure) {
    /** The most time for one step. */
    public static final double SECONDS = 20;

    private static final int LINES = 40;

    public static IisSearch of(Matrix matrix, Deadline deadline) {
        return of(matrix, Evidence.Plain.NONE, SECONDS, deadline);
    }

    /** The {@code evidence} of the solve serves where the elastic solve proves nothing. No step takes more than so many {@code seconds}. */
    public static IisSearch of(Matrix matrix, Evidence evidence, double seconds, Deadline deadline) {
        try {
            PhaseOne known = evidence instanceof Evidence.Farkas given ? given.elastic() : null;
            // Presolve can find a small conflict in a program that is too hard to solve. Deletion then finds it as
            // quickly.
            double patience = evidence instanceof Evidence.Uncertified ? 0 : seconds / 2;
            PhaseOne elastic = known != null ? known : PhaseOne.of(matrix, deadline.within(patience));
            double[] single = FarkasCertificate.ofOneRow(matrix);
            FarkasCertificate found = single != null ? FarkasCertificate.of(matrix, single) : elastic.certificate();
            if (found == null && evidence instanceof Evidence.Farkas farkas) {
                found = FarkasCertificate.of(matrix, farkas.multipliers());
            }
            FarkasCertificate vertex =
                    found == null ? null : AlternativeProgram.vertex(matrix, found, deadline.within(seconds));
            return new IisSearch(
                    conflict(matrix, vertex != null ? vertex : found, vertex != null, deadline.within(seconds)),
                    elastic,
                    null);
        } catch (Failure failure) {
            return new IisSearch(null, null, failure);
        }
    }

    private static Iis conflict(
            Matrix matrix, @Nullable FarkasCertificate certificate, boolean isVertex, Deadline deadline) {
        if (certificate != null) {
            Subsystem used = Subsystem.of(matrix, certificate);
            BitSet auxiliary = (BitSet) used.rows().clone();
            auxiliary.andNot(Subsystem.of(matrix).rows());
            if (auxiliary.isEmpty() && !used.hasFormulas() && (isVertex || deadline.hasPassed())) {
                return new Iis(
                        used, false, isVertex ? Iis.Minimality.IRREDUCIBLE : Iis.Minimality.OUT_OF_TIME, certificate);
            }
        }
        return DeletionFilter.of(matrix, certificate, deadline);
    }

    /** The lines of a report for a matrix whose bounds mipc has set, and which its user would not know. */
    public List<String> describeWithoutBounds() {
        if (iis == null) {
            return List.of(excuse());
        }
        Subsystem rows = iis.members().copy();
        rows.lower().clear();
        rows.upper().clear();
        return new ConflictText(new Iis(rows, iis.needsIntegrality(), iis.minimality(), null), family -> "")
                .lines(LINES);
    }

    /** Why there is no conflict to show. */
    public String excuse() {
        return "No conflict could be looked for: "
                + requireNonNull(failure).first().text() + ".";
    }
}
