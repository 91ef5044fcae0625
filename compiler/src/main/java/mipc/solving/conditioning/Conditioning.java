package mipc.solving.conditioning;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import mipc.base.support.Tolerances;
import mipc.matrix.Family;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBuffer;
import mipc.matrix.formula.Interval;
import mipc.matrix.ranges.ImpliedBounds;

/** The forms in which a model is given to solvers. No one form suits all numbers, and whatever comes back is verified. */
public final class Conditioning {
    /** From here on HiGHS refuses a coefficient, or fails on a cost. */
    private static final double REFUSED = 1e15;

    private static final double HUGE_COST = 1e12;

    /** GLPK prunes at 1e-7 of the objective, so from here on a constant costs it more than the other solvers' gap. */
    private static final double LARGE_CONSTANT = 1e4;

    /** How far apart the costs of one search may be, and how many steps from the origin a bound may be. */
    private static final double COST_SPREAD = 1e9;

    private static final double FAR = 1e9;

    /** A value from here on becomes the origin of its column, since integrality is judged absolutely. */
    private static final double LARGE_VALUE = 1e5;

    /** What may be done to the objective for the user's own solver. */
    public enum ObjectiveUse {
        FREE,
        /** A relative gap is measured on it, so it keeps its constant. */
        WITH_CONSTANT,
        /** An option speaks of its values. */
        AS_WRITTEN
    }

    /** The forms of a linear program, from the nearest to what was written. */
    public enum LinearForm {
        ROWS_SCALED,
        BALANCED,
        /** Also without far limits, and with lower penalties. */
        RELAXED,
        /** Scaled by its coefficients alone, and then so that the worst violation at the origin is 1. */
        MAGNIFIED
    }

    private Conditioning() {}

    /** For the first solve. An ordinary model stays as it is, and in another only what is known to mislead solvers changes. */
    public static Conditioned forSolver(Matrix matrix, ObjectiveUse use) {
        Magnitudes magnitudes = Magnitudes.of(matrix);
        LinearObjective objective = matrix.objective();
        double small = use == ObjectiveUse.AS_WRITTEN ? 1 : objective.scale(matrix.columnCount());
        boolean drowned =
                use == ObjectiveUse.FREE && matrix.hasIntegers() && Math.abs(objective.constant()) >= LARGE_CONSTANT;
        if (magnitudes.areOrdinary() && small == 1 && !drowned) {
            return Conditioned.unchanged(matrix);
        }
        WorkingModel model = new WorkingModel(matrix);
        if (matrix.hasIntegers()) {
            if (magnitudes.coefficients().largest() >= Magnitudes.LARGE) {
                imply(model, matrix, false);
                BigMs.shrink(model);
            }
            Relaxations.dropLooseLimits(model);
        }
        Scaling.rowsBelow(model, REFUSED);
        if (use != ObjectiveUse.AS_WRITTEN && magnitudes.costs().largest() >= HUGE_COST) {
            Relaxations.lowerPenalties(model);
            Scaling.costs(model);
        } else {
            Scaling.costs(model, small);
        }
        return model.changed || drowned ? model.finish(use != ObjectiveUse.FREE) : Conditioned.unchanged(matrix);
    }

    /** The same rows and bounds, with costs that are nowhere higher and that a solver can work with. Its bounds hold for both. */
    public static Matrix withLowerPenalties(Matrix matrix) {
        if (Magnitudes.of(matrix).costs().largest() < HUGE_COST) {
            return matrix;
        }
        WorkingModel model = new WorkingModel(matrix);
        Relaxations.lowerPenalties(model);
        return Math.abs(model.offset) < HUGE_COST ? matrix.withObjective(model.objective(model.offset)) : matrix;
    }

    /** A linear program, counted from an origin. */
    public static Conditioned linear(Matrix matrix, LinearForm form, double[] origin) {
        return scaled(shifted(new WorkingModel(matrix), origin), form).finish(false);
    }

    private static WorkingModel shifted(WorkingModel model, double[] origin) {
        Shift.to(model, origin);
        return model;
    }

    private static WorkingModel scaled(WorkingModel model, LinearForm form) {
        if (form != LinearForm.ROWS_SCALED) {
            Scaling.columns(model, form != LinearForm.MAGNIFIED);
        }
        if (form == LinearForm.MAGNIFIED) {
            Scaling.magnify(model);
        }
        if (form == LinearForm.RELAXED) {
            Relaxations.lowerPenalties(model);
        }
        if (form == LinearForm.RELAXED || form == LinearForm.MAGNIFIED) {
            Relaxations.dropFarLimits(model, FAR);
        }
        Scaling.rows(model);
        Scaling.costs(model);
        return model;
    }

    /** A linear program whose sides and bounds are all 0, within a box, so that its best solution is its best direction. */
    public static Conditioned boxed(Matrix cone, LinearForm form) {
        WorkingModel model =
                scaled(shifted(new WorkingModel(cone), new double[cone.columns().size()]), form);
        for (int column = 0; column < model.lower.length; column++) {
            model.lower[column] = Math.max(model.lower[column], -1);
            model.upper[column] = Math.min(model.upper[column], 1);
        }
        return model.finish(false);
    }

    /**
     * A relaxation of an integer program whose rows spread no further than asked, so that a solver's bound for it can be
     * believed. It keeps every solution that is no worse than the cutoff.
     *
     * @param near a point from which the large values are counted
     * @param cutoff a value of the objective, without its constant and to be minimised; infinite for none
     */
    public static Conditioned relaxation(Matrix matrix, double[] near, double cutoff, double spread) {
        WorkingModel model = new WorkingModel(matrix);
        imply(model, Double.isFinite(cutoff) ? withCutoff(matrix, model.costs, cutoff) : matrix, true);
        double[] origin = new double[model.lower.length];
        for (int column = 0; column < origin.length; column++) {
            double value = Math.max(model.lower[column], Math.min(model.upper[column], near[column]));
            origin[column] = Math.abs(value) < LARGE_VALUE ? 0 : model.integer[column] ? Math.rint(value) : value;
        }
        Shift.to(model, origin);
        BigMs.shrink(model);
        Scaling.columns(model, true);
        Relaxations.dropSmallTerms(model, spread);
        Relaxations.dropSmallCosts(model, COST_SPREAD);
        Relaxations.dropFarLimits(model, Magnitudes.LARGE);
        Scaling.rows(model);
        Scaling.costs(model);
        return model.finish(false);
    }

    /** Whether some value of one point is too far from the other's for one search to tell its steps apart. */
    public static boolean areFarApart(double[] some, double[] others) {
        return IntStream.range(0, Math.min(some.length, others.length))
                .anyMatch(k -> Math.abs(some[k] - others[k]) >= LARGE_VALUE);
    }

    /** The linear relaxation, with the terms of fixed columns moved exactly into the sides, where they hide nothing. */
    public static Matrix withoutFixedTerms(Matrix matrix) {
        WorkingModel model = new WorkingModel(matrix);
        Shift.fixedTerms(model);
        return matrix.relaxed().replacingRows(model.rows());
    }

    /** The same model, with each side and bound widened to the round number from which rounding has moved it. */
    public static Matrix asMeant(Matrix matrix) {
        DoubleUnaryOperator lower =
                limit -> Tolerances.isRoundedZero(limit) ? 0 : Math.min(limit, Tolerances.meant(limit));
        DoubleUnaryOperator upper =
                limit -> Tolerances.isRoundedZero(limit) ? 0 : Math.max(limit, Tolerances.meant(limit));
        return matrix.mappingLimits(lower, upper).stating(matrix.formulas());
    }

    /** Notes the bounds that the rows imply, with room for their rounding. If it {@code imposes} them, the solver gets them too. */
    private static void imply(WorkingModel model, Matrix matrix, boolean imposes) {
        List<Interval> implied = ImpliedBounds.of(matrix);
        for (int column = 0; column < model.lower.length; column++) {
            Interval range = implied.get(column);
            double size = Magnitudes.Extent.NONE
                    .with(range.lower())
                    .with(range.upper())
                    .largest();
            if (!model.integer[column]) {
                range = range.widened(Math.max(size / 64, range.isPoint() ? Tolerances.NOISE : 0));
            }
            model.least[column] = Math.max(model.lower[column], range.lower());
            model.greatest[column] = Math.min(model.upper[column], range.upper());
            if (imposes) {
                model.lower[column] = model.least[column];
                model.upper[column] = model.greatest[column];
            }
        }
    }

    private static Matrix withCutoff(Matrix matrix, double[] costs, double cutoff) {
        int[] columns =
                IntStream.range(0, costs.length).filter(k -> costs[k] != 0).toArray();
        RowBuffer row = new RowBuffer();
        row.add(
                columns,
                IntStream.of(columns).mapToDouble(k -> costs[k]).toArray(),
                columns.length,
                Double.NEGATIVE_INFINITY,
                cutoff);
        return matrix.withRows(List.of(row.toBlock(Family.added("_.cutoff", "", 0, "the incumbent"))));
    }
}
