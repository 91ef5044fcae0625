package mipc.pipeline.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mipc.base.sets.TupleSet;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ground.trace.DatumOrigin.Provenance;
import mipc.language.ground.trace.DatumUse;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Statement;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Requirement;
import mipc.solving.elastic.Side;
import mipc.solving.repair.Neighbours;
import org.jspecify.annotations.Nullable;

/** Lists the numbers that feed a conflict, the likeliest mistake first. */
final class Suspects {
    /** Someone typed a datum for this very member, while a default or a formula serves many. */
    private static final Map<Provenance, Double> PRIORS = Map.of(
            Provenance.DATA,
            0.0,
            Provenance.SETTING,
            0.5,
            Provenance.INSTANCE,
            -0.5,
            Provenance.STATED,
            -0.5,
            Provenance.DEFAULT,
            -1.5);

    /** For a number that has no neighbours to speak for it. */
    private static final double ALONE = 0.7;

    private final Matrix matrix;
    private final ConflictData conflict;
    private final @Nullable ConflictData all;
    private final Map<String, Double> overallRates = new HashMap<>();
    private final List<Suspect> found = new ArrayList<>();

    private Suspects(Matrix matrix, ConflictData conflict, @Nullable ConflictData all) {
        this.matrix = matrix;
        this.conflict = conflict;
        this.all = all;
        for (DatumUse use : all == null ? List.<DatumUse>of() : all.uses()) {
            overallRates.put(use.label(matrix.members()), use.rate());
            overallRates.merge(use.origin().kind() + " " + use.entity().name(), use.rate(), Double::sum);
        }
    }

    /** One change must also mend {@code all} the conflicts that the elastic solve has met, if those are more. */
    static List<Suspect> of(Matrix matrix, ConflictData conflict, @Nullable ConflictData all, @Nullable Data data) {
        Suspects suspects = new Suspects(matrix, conflict, all);
        conflict.uses().stream()
                .filter(use -> use.origin().kind() != Provenance.COMPUTED)
                .collect(Collectors.groupingBy(DatumUse::entity, LinkedHashMap::new, Collectors.toList()))
                .forEach((entity, uses) -> suspects.addParameter(
                        (Statement.Datum) requireNonNull(data).model().declaration(entity), data.given(entity), uses));
        Map<Integer, Requirement> formulas = matrix.formulas().byRow();
        conflict.literal().stream()
                .filter(side ->
                        !side.family(matrix).isAuxiliary() && !(side.ofRow() && formulas.containsKey(side.index())))
                .collect(Collectors.groupingBy(
                        side -> side.ofRow() + side.family(matrix).name() + side.upper(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(sides -> suspects.addLimits(sides, data == null));
        suspects.found.sort(Comparator.comparingDouble(suspect -> -suspect.score()));
        return suspects.found;
    }

    /** Each certificate asks for a change of at least its own size. */
    private double step(double rate, @Nullable Double overall) {
        double own = rate == 0 ? Double.NaN : -(isDirected() ? conflict.gap() : 1) / rate;
        double wider = all == null || overall == null || overall == 0 ? 0 : -all.gap() / overall;
        return wider / own > 1 ? wider : own;
    }

    /** A number that has a part in only a few of the conflicts will hardly mend them all. */
    private double penalty(double rate, @Nullable Double overall) {
        return rate == 0 ? 0 : -0.5 * Math.min(4, Math.log(step(rate, overall) / step(rate, null)));
    }

    private boolean isDirected() {
        return !Double.isNaN(conflict.gap());
    }

    private void addParameter(Statement.Datum datum, @Nullable GivenData given, List<DatumUse> uses) {
        List<DatumUse> typed = uses.stream()
                .filter(use -> use.origin().kind() == Provenance.DATA)
                .toList();
        List<@Nullable Neighbours> near = given == null
                ? List.of()
                : Neighbours.of(
                        given.size(),
                        given::key,
                        given::value,
                        typed.stream()
                                .mapToInt(use -> given.find(use.key(), TupleSet.inOrder()))
                                .toArray());
        boolean whole = datum.values() != Statement.Values.REAL;
        for (int k = 0; k < typed.size(); k++) {
            addMember(typed.get(k), whole, near.get(k));
        }
        uses.stream().filter(use -> use.origin().kind() != Provenance.DATA).forEach(use -> addMember(use, whole, null));
        String name = datum.entity().name();
        List<DatumUse> defaults = uses.stream()
                .filter(use -> use.origin().kind() == Provenance.DEFAULT)
                .toList();
        if (!defaults.isEmpty()
                && datum.entity().arity() > 0
                && (isConstant(datum.formula()) || (given != null && given.fallbackPlace() != null))) {
            DatumUse first = defaults.get(0);
            double rate = defaults.stream().mapToDouble(DatumUse::rate).sum();
            Double overall = overallRates.get(Provenance.DEFAULT + " " + name);
            found.add(new Suspect(
                    Change.NumberKind.DEFAULT,
                    "the default of " + name,
                    name,
                    requireNonNull(first.origin().place()).fileAndLine(),
                    first.value(),
                    step(rate, overall),
                    isDirected(),
                    defaults.stream().allMatch(DatumUse::linear),
                    whole,
                    null,
                    // A default of 0 mostly says that there is nothing.
                    (first.value() == 0 ? -2 : rate == 0 ? -3 : 0) + penalty(rate, overall),
                    first,
                    null));
        }
        if (typed.stream().filter(use -> use.rate() * use.value() != 0).count() > 1 && !whole) {
            found.add(new Suspect(
                    Change.NumberKind.FACTOR,
                    name,
                    name,
                    typed.get(0).origin().describe(),
                    1,
                    step(
                            typed.stream()
                                    .mapToDouble(use -> use.rate() * use.value())
                                    .sum(),
                            null),
                    isDirected(),
                    typed.stream().allMatch(DatumUse::linear),
                    false,
                    null,
                    0,
                    typed.get(0),
                    null));
        }
    }

    private static boolean isConstant(@Nullable Expr formula) {
        return formula != null
                && !Expressions.any(formula, part -> part instanceof Expr.Index || part instanceof Expr.Reference);
    }

    private void addMember(DatumUse use, boolean whole, @Nullable Neighbours near) {
        String label = use.label(matrix.members());
        Provenance kind = use.origin().kind();
        boolean scalar = use.key().length == 0;
        double prior = (scalar && kind != Provenance.SETTING ? 0 : requireNonNull(PRIORS.get(kind)))
                + (near == null && (scalar || kind == Provenance.DATA) ? ALONE : 0)
                - (use.rate() != 0 ? 0 : scalar ? 1.7 : 2.5)
                + penalty(use.rate(), overallRates.get(label));
        // A 0 or a 1 that only chooses rows and terms is a flag, and a whole number that ends a range is a count.
        boolean counts = (use.effect() == DatumUse.Effect.CONDITION && (use.value() == 0 || use.value() == 1))
                || (use.endsRange() && use.value() == Math.rint(use.value()));
        found.add(new Suspect(
                Change.NumberKind.DATUM,
                label,
                use.entity().name(),
                use.origin().describe(),
                use.value(),
                step(use.rate(), overallRates.get(label)),
                isDirected(),
                use.linear() && use.rate() != 0,
                whole || counts,
                near,
                prior,
                use,
                null));
    }

    /** They are of one family. In a model, a number that stands in its text is less likely to be wrong than one in its data. */
    private void addLimits(List<Side> sides, boolean isFile) {
        Side first = sides.get(0);
        Axis<?> axis = first.axis(matrix);
        int[] members = axis.indicesOf(first.family(matrix).name());
        List<@Nullable Neighbours> near = Neighbours.of(
                members.length,
                position -> axis.subscripts(members[position]),
                position -> new Side(first.ofRow(), members[position], first.upper()).value(matrix),
                sides.stream()
                        .mapToInt(side -> Arrays.binarySearch(members, side.index()))
                        .toArray());
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            double value = side.value(matrix);
            double rate = requireNonNull(conflict.sides().get(side));
            Double overall = all == null ? null : all.sides().get(side);
            found.add(new Suspect(
                    Change.NumberKind.LIMIT,
                    side.describe(matrix),
                    first.family(matrix).name(),
                    axis.place(side.index()).fileAndLine(),
                    value,
                    step(rate, overall),
                    isDirected(),
                    true,
                    !side.ofRow() && matrix.isInteger(side.index()),
                    near.get(k),
                    (isFile ? 0 : -1) - (value == 0 ? 2 : 0) + penalty(rate, overall),
                    null,
                    side));
        }
    }
}
