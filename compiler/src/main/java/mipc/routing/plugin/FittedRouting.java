package mipc.routing.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mipc.base.sheets.OutputTable;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.pipeline.Cause;
import mipc.pipeline.ColumnGenerator;
import mipc.pipeline.Heuristic;
import mipc.pipeline.Outcome;
import mipc.pipeline.Plugin;
import mipc.pipeline.Review;
import mipc.routing.Formulation;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.partition.PartitionModel;
import mipc.routing.routes.ArcColumns;
import mipc.routing.rules.StatedRules;
import mipc.routing.search.RouteSearch;
import mipc.solving.cuts.CutProver;
import mipc.solving.cuts.DoubtfulCuts;
import mipc.solving.cuts.Separator;
import mipc.solving.relax.LazyColumns;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/** Routing for one matrix: what may be added to it, given the rules that it states. */
final class FittedRouting implements Plugin {
    private final RoutingPlugin unfitted;
    private final Routing routing;
    private final StatedRules rules;
    private final boolean relaxed;
    private final Monitor monitor;

    FittedRouting(RoutingPlugin unfitted, StatedRules rules, boolean relaxed, Monitor monitor) {
        this.unfitted = unfitted;
        this.routing = unfitted.routing();
        this.rules = rules;
        this.relaxed = relaxed;
        this.monitor = monitor;
    }

    RoutingPlugin unfitted() {
        return unfitted;
    }

    Routing routing() {
        return routing;
    }

    @Override
    public @Nullable Entity replacedConstraint() {
        return unfitted.replacedConstraint();
    }

    @Override
    public List<RowBlock> rows(Matrix matrix) {
        // A model that is too large to build is only being counted.
        if (!matrix.declared().stream().allMatch(DeclaredFamily::isBuilt) && ArcColumns.of(routing, matrix) == null) {
            return List.of();
        }
        List<RowBlock> rows = new ArrayList<>();
        if (routing.limitsFleet()) {
            rows.addAll(InstanceRows.ofFleet(routing, matrix, rules));
        }
        if (!Double.isNaN(routing.instance().noRoad()) && unfitted.closesRoads()) {
            rows.addAll(InstanceRows.ofMissingRoads(routing, matrix, monitor));
        }
        if (routing.hasRules() && Inheritance.FORMULATION == routing.inheritance()) {
            rows.addAll(InstanceRows.ofInvalidRoutes(routing, matrix));
        }
        return rows;
    }

    @Override
    public List<Separator> separators(Matrix matrix) {
        List<Separator> separators = new ArrayList<>();
        for (CutFamily family : unfitted.generatesRoutes() ? Set.<CutFamily>of() : new TreeSet<>(unfitted.cuts())) {
            Separator separator = family.separator(routing, matrix, rules);
            if (family == CutFamily.CAPACITY && cutsStateCapacity()) {
                monitor.warn(RoutingProblem.GUESSED.warning(
                        null,
                        "the model states no capacity, so the cuts change its problem: they hold each route to Q = "
                                + Numerals.brief(routing.capacity())));
            }
            separators.add(
                    holds(family)
                            ? separator
                            : new DoubtfulCuts(separator, new CutProver(rules.matrix()), () -> doubt(family)));
        }
        return separators;
    }

    /** The scheme with nothing but these cuts is a formulation, as {@code cut} is. */
    private boolean cutsStateCapacity() {
        return unfitted.leavesCapacityOpen()
                && unfitted.cuts().contains(CutFamily.CAPACITY)
                && rules.matrix().columns().blocks().stream()
                        .allMatch(block -> block.family().name().equals("x"))
                && !rules.isStandard();
    }

    boolean isStandard() {
        return rules.isStandard() || cutsStateCapacity();
    }

    /** Whether a family holds as a whole, so that its cuts need no proofs of their own. */
    private boolean holds(CutFamily family) {
        return unfitted.builtInCuts().contains(family)
                || (family == CutFamily.CAPACITY && isStandard())
                || (family == CutFamily.JUMP && rules.isLoadFlow("f"));
    }

    /** The optimum is the same without cuts, but a bound without them would pass for one with them. */
    private void doubt(CutFamily family) {
        String rule = rules.isStandard() ? "the " + family.spelling() + " inequalities hold" : rules.doubt();
        String flag = "--cuts " + family.spelling();
        if (relaxed) {
            throw RoutingProblem.NOT_ESTABLISHED.failure(rule, "which " + flag + " assumes");
        }
        monitor.warn(RoutingProblem.NOT_ESTABLISHED.warning(null, rule, "so " + flag + " is left out"));
    }

    @Override
    public LazyColumns lazyColumns(Matrix matrix) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        return arcs == null ? LazyColumns.NONE : NearArcs.lazyColumns(routing, arcs);
    }

    @Override
    public @Nullable ColumnGenerator generator() {
        return unfitted.generator();
    }

    /** Its routes are only proposals, which count once the model's own rows have admitted them. */
    @Override
    public @Nullable Heuristic heuristic(Matrix matrix) {
        return RouteSearch.of(routing, matrix);
    }

    @Override
    public @Nullable Separator lazySeparator(Matrix matrix) {
        return unfitted.cuts().contains(CutFamily.CAPACITY) && isStandard()
                ? CutFamily.CAPACITY.separator(routing, matrix, rules)
                : null;
    }

    @Override
    public Review review(Matrix matrix, Verdict verdict, boolean isRelaxed) {
        // A script relaxes a model by an option.
        return RouteReview.of(routing, matrix, verdict, isRelaxed || !matrix.hasIntegers(), this::isStandard);
    }

    @Override
    public @Nullable Cause cause(Model model, Deadline deadline) {
        boolean isBuiltIn = Formulation.isBuiltIn(model);
        return isBuiltIn || isStandard() ? new RoutingCause(unfitted).find(isBuiltIn, deadline) : null;
    }

    @Override
    public @Nullable String adviceIfStopped(Model model) {
        return Formulation.isBuiltIn(model) && PartitionModel.suits(routing)
                ? "The formulation cvrp-partition suits this instance, and is likely to prove the optimum or to leave a smaller gap."
                : null;
    }

    @Override
    public List<String> describe(Outcome outcome) {
        return unfitted.describe(outcome);
    }

    @Override
    public Map<String, Object> fields(Outcome outcome) {
        return unfitted.fields(outcome);
    }

    @Override
    public List<OutputTable> tables(Outcome outcome) {
        return unfitted.tables(outcome);
    }
}
