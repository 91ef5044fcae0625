package mipc.routing.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import mipc.solving.cuts.CutProver;
import mipc.solving.cuts.Separator;
import org.jspecify.annotations.Nullable;

/**
 * Which rules of the standard problem hold for every solution of a model. A rule counts as stated only if that is proved:
 * by a built-in formulation that the model includes whole, or by the rows of its matrix. Those are read when first needed.
 */
public final class StatedRules {
    private final Routing routing;
    private final Supplier<Matrix> source;
    private @Nullable Reading reading;
    private @Nullable String doubt;

    private record Reading(Matrix matrix, ColumnRanges ranges, ArcFamily arcs, Degrees degrees, boolean whole) {}

    /** The matrix must have its integers, even if only its relaxation is to be solved. */
    public StatedRules(Routing routing, Supplier<Matrix> source) {
        this.routing = routing;
        this.source = source;
    }

    public Matrix matrix() {
        return reading().matrix;
    }

    private synchronized Reading reading() {
        if (reading == null) {
            Matrix matrix = source.get();
            ColumnRanges ranges = ColumnRanges.of(matrix);
            ArcColumns columns = ArcColumns.of(routing, matrix);
            boolean hasArcs = columns != null && columns.areArcs();
            ArcFamily arcs = new ArcFamily(routing, matrix, ranges, hasArcs ? "x" : "");
            boolean whole = hasArcs
                    && Arrays.stream(requireNonNull(columns).all())
                            .allMatch(column -> matrix.isInteger(column) && ranges.lower()[column] >= 0);
            reading = new Reading(matrix, ranges, arcs, new Degrees(routing, matrix, ranges, arcs), whole);
        }
        return reading;
    }

    /** Whether each customer is entered once and left once. */
    public boolean visitsEachOnce() {
        return routing.inheritance() == Inheritance.FORMULATION
                || (reading().whole && reading().degrees.visitEachOnce());
    }

    /** Whether every solution is a valid set of routes. */
    public boolean isStandard() {
        return doubt().isEmpty();
    }

    /** The first rule that is not proved, as it would follow "that"; empty if all are. */
    public synchronized String doubt() {
        if (doubt == null) {
            doubt = routing.inheritance() == Inheritance.FORMULATION
                    ? ""
                    : visitsEachOnce() ? doubtOfRoutes() : "each customer is entered once and left once";
        }
        return doubt;
    }

    private String doubtOfRoutes() {
        ArcFamily arcs = reading().arcs;
        int[] customers = routing.instance().customers();
        int[] idle =
                Arrays.stream(customers).filter(j -> routing.demands()[j] == 0).toArray();
        boolean signed = Arrays.stream(routing.demands()).anyMatch(demand -> demand < 0);
        boolean limited = false;
        boolean ordered = false;
        boolean idleOrdered = idle.length < 2;
        for (Family family : reading().matrix.columns().blocks().stream()
                .map(ColumnBlock::family)
                .distinct()
                .toList()) {
            double most = family.arity() == 3 && !signed
                    ? Layers.mostLoad(routing, matrix(), reading().ranges, arcs, family.name())
                    : Double.POSITIVE_INFINITY;
            ordered |= Double.isFinite(most);
            limited |= Double.isFinite(most) && routing.routesFor(most) == 1;
            for (Resource resource : resources(family)) {
                limited |= !signed && resource.limitsLoad(routing, arcs);
                ordered |= resource.orders(customers, arcs);
                idleOrdered |= resource.orders(idle, arcs);
            }
        }
        if (!limited && (signed || routing.routesFor(routing.load(Arrays.stream(customers))) > 1)) {
            return (routing.hasUnitDemands()
                            ? "a route has at most Q = "
                            : "the demands on a route add up to at most Q = ")
                    + Numerals.brief(routing.capacity())
                    + (routing.hasUnitDemands() ? " customers" : "");
        }
        return ordered || (limited && idleOrdered) ? "" : "every route passes the depot";
    }

    private List<Resource> resources(Family family) {
        Reading read = reading();
        return family.arity() == 1
                ? Potentials.of(routing, read.matrix, read.ranges, read.arcs, family.name())
                : family.arity() == 2 && !family.name().equals("x")
                        ? Flows.of(routing, read.matrix, read.ranges, read.arcs, family.name())
                        : List.of();
    }

    /** Whether the variable of a name is a flow that keeps the routes within the capacity. */
    public boolean isLoadFlow(String name) {
        Family family = reading().matrix.families().get(name);
        return family != null
                && family.arity() == 2
                && isStandard()
                && resources(family).stream().anyMatch(flow -> flow.limitsLoad(routing, reading().arcs));
    }

    /** Whether no route begins at a customer, so that the arcs out of the depot count the routes. */
    public boolean beginsRoutesAtDepot() {
        if (routing.inheritance() == Inheritance.FORMULATION) {
            return true;
        }
        List<Separator.Cut> open = Arrays.stream(routing.instance().customers())
                .filter(customer -> !reading().whole || !reading().degrees.beginsNoRoute(customer))
                .mapToObj(this::leftAsOftenAsEntered)
                .toList();
        return new CutProver(matrix()).provesAll(open, Deadline.never());
    }

    private Separator.Cut leftAsOftenAsEntered(int customer) {
        ArcFamily arcs = reading().arcs;
        int[] columns = IntStream.range(0, routing.size())
                .flatMap(other -> IntStream.of(arcs.column(other, customer), arcs.column(customer, other)))
                .filter(column -> column >= 0)
                .toArray();
        double[] signs = Arrays.stream(columns)
                .mapToDouble(column -> arcs.to(column) == customer ? 1 : -1)
                .toArray();
        return new Separator.Cut(
                Family.added("_.degree", "", 1, "--vehicles"),
                customer,
                columns,
                CompactDoubles.copyOf(signs, signs.length),
                0,
                Double.POSITIVE_INFINITY);
    }
}
