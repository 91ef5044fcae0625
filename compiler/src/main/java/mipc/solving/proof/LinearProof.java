package mipc.solving.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.conditioning.Conditioning;
import mipc.solving.conditioning.Conditioning.LinearForm;
import mipc.solving.elastic.PhaseOne;
import mipc.solving.proof.CheckingSolver.NumericFocus;
import mipc.solving.session.SolverSession;
import mipc.solving.verify.FarkasCertificate;
import mipc.solving.verify.Optimality;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Decides a linear program by a certificate that mipc checks: dual values, a ray or a Farkas certificate. No solve is believed,
 * so the model is given in one form after another until the pieces of a proof are there.
 */
final class LinearProof {
    /** One solve. One that {@code refines} counts from the last values, and any but the first may begin from the last basis. */
    private record Attempt(LinearForm form, NumericFocus focus, boolean refines, boolean warm) {}

    private static final List<Attempt> ATTEMPTS = List.of(
            new Attempt(LinearForm.ROWS_SCALED, NumericFocus.TIGHT, false, false),
            new Attempt(LinearForm.BALANCED, NumericFocus.TIGHT_WITHOUT_PRESOLVE, false, false),
            new Attempt(LinearForm.MAGNIFIED, NumericFocus.TIGHT_WITHOUT_PRESOLVE, true, true),
            new Attempt(LinearForm.RELAXED, NumericFocus.TIGHT_WITHOUT_PRESOLVE, false, false),
            new Attempt(LinearForm.ROWS_SCALED, NumericFocus.TIGHT_WITHOUT_PRESOLVE, false, true),
            new Attempt(LinearForm.MAGNIFIED, NumericFocus.TIGHT_WITHOUT_PRESOLVE, false, false),
            new Attempt(LinearForm.MAGNIFIED, NumericFocus.TIGHT_WITHOUT_PRESOLVE, true, true),
            new Attempt(LinearForm.BALANCED, NumericFocus.TIGHT_WITHOUT_PRESOLVE, true, true),
            new Attempt(LinearForm.ROWS_SCALED, NumericFocus.WITHOUT_PRESOLVE, false, false),
            new Attempt(LinearForm.ROWS_SCALED, NumericFocus.PLAIN, false, false));

    /** From so many terms on, an elastic solve finds a certificate sooner than a solve without presolve does. */
    private static final int ELASTIC_TERMS = 20_000;

    private final Matrix matrix;
    private final CheckingSolver checker;
    private final Incumbent incumbent;
    private final List<Solution.Duals> duals = new ArrayList<>();
    private Solution.@Nullable Point last;
    private @Nullable Ray ray;
    private boolean raySought;
    private double @Nullable [] farkas;
    private @Nullable PhaseOne elastic;
    private int denials;

    LinearProof(Incumbent incumbent, CheckingSolver checker) {
        this.matrix = incumbent.matrix();
        this.checker = checker;
        this.incumbent = incumbent;
    }

    /** For a program that no solver has seen yet. */
    static Conclusion of(Matrix matrix, boolean relative, CheckingSolver checker, Deadline deadline) {
        return new LinearProof(new Incumbent(new Verifier(matrix), relative), checker).pursue(deadline);
    }

    /** Takes what an answer has, and gives the conclusion so far. */
    Conclusion consider(Solution answer) {
        Solution.Point point = answer.point();
        if (point != null) {
            incumbent.offer(point);
            last = point;
            if (point.duals() != null) {
                duals.add(0, point.duals());
            }
        }
        return conclusion();
    }

    /** The same for a program that a solver has called infeasible. */
    Conclusion pursueDenial(Deadline deadline) {
        if (matrix.nonzeros() > ELASTIC_TERMS
                && SolverSession.isAvailable()
                && FarkasCertificate.ofOneRow(matrix) == null) {
            PhaseOne solved = PhaseOne.of(matrix, deadline.within(deadline.remaining() * 0.7));
            FarkasCertificate certificate = solved.certificate();
            if (certificate != null) {
                elastic = solved;
                farkas = certificate.rows();
            }
        }
        return pursue(deadline);
    }

    /** Solves again until the program is decided, the forms are used up, or the time is. */
    Conclusion pursue(Deadline deadline) {
        farkas = farkas == null && incumbent.point() == null ? FarkasCertificate.ofOneRow(matrix) : farkas;
        Conclusion conclusion = conclusion();
        for (Attempt attempt : attempts()) {
            if (conclusion.isDecided() || deadline.hasPassed()) {
                break;
            }
            conclusion = attempt(attempt, deadline);
        }
        return conclusion;
    }

    /** A large model's basis is put right in a few steps, where a solve from nothing would outlast the budget of a check. */
    private List<Attempt> attempts() {
        return last == null || TimeBudget.isSmall(matrix)
                ? ATTEMPTS
                : ATTEMPTS.stream()
                        .sorted(Comparator.comparing(attempt -> !attempt.warm))
                        .toList();
    }

    /** How many of those solves said that there is no solution. */
    int denials() {
        return denials;
    }

    private Conclusion attempt(Attempt attempt, Deadline deadline) {
        Solution.Point from = last;
        double[] origin = attempt.refines && from != null ? from.values() : new double[matrix.columnCount()];
        Matrix asked = ray == null ? matrix : matrix.withoutObjective();
        Solution answer = run(Conditioning.linear(asked, attempt.form, origin), attempt, deadline);
        if (answer.status() == SolverStatus.OPTIMAL && consider(answer).isDecided()) {
            return conclusion();
        }
        if (!raySought && farkas == null && answer.status() != SolverStatus.INFEASIBLE) {
            raySought = true;
            ray = Ray.find(matrix, checker, true, deadline);
        }
        // Solvers confuse infeasible with unbounded. Without an objective there is nothing to confuse.
        if (farkas == null && incumbent.point() == null && answer.point() == null) {
            consider(run(Conditioning.linear(matrix.withoutObjective(), attempt.form, origin), attempt, deadline));
        }
        return conclusion();
    }

    private Solution run(Conditioned form, Attempt attempt, Deadline deadline) {
        CheckingSolver.Run run = checker.run(form, attempt.focus, attempt.warm ? last : null, deadline);
        denials += run.solution().status() == SolverStatus.INFEASIBLE ? 1 : 0;
        FarkasCertificate checked =
                farkas == null && run.farkas() != null ? FarkasCertificate.of(matrix, run.farkas()) : null;
        farkas = checked == null ? farkas : checked.rows();
        return run.solution();
    }

    private Conclusion conclusion() {
        Solution.Point point = incumbent.point();
        if (point == null) {
            return farkas != null
                    ? Conclusion.without(SolverStatus.INFEASIBLE, new Evidence.Farkas(farkas, elastic))
                    : Conclusion.without(SolverStatus.UNKNOWN);
        }
        if (ray != null) {
            return Conclusion.unbounded(matrix, ray);
        }
        // A solution whose formulas cost more than its rows say is not the one that the dual values speak of.
        boolean accounted = incumbent.meets(incumbent.order().value(point.values()));
        for (Solution.Duals given : accounted ? duals : List.<Solution.Duals>of()) {
            Solution.Duals checked =
                    incumbent.isRelative() ? Optimality.provingRelatively(matrix, point, given) : given;
            Optimality optimality = incumbent.verifier().optimality(point.withDuals(checked));
            if (optimality != null && optimality.proved()) {
                return new Conclusion(
                        SolverStatus.OPTIMAL,
                        point.withDuals(checked),
                        Double.NaN,
                        new Evidence.DualCertificate(optimality));
            }
        }
        return new Conclusion(SolverStatus.FEASIBLE, point, Double.NaN, Evidence.Plain.NONE);
    }
}
