package mipc.routing.cuts;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Inheritance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.rules.StatedRules;
import mipc.solving.cuts.Separator;
import org.jspecify.annotations.Nullable;

/** The families of inequalities that {@code --cuts} can add. */
public enum CutFamily {
    CAPACITY("(2.7)"),
    LAYERED("(4.47)"),
    JUMP("(3.13), (3.14)"),
    SUBSET_ROW("");

    private final String equation;

    CutFamily(String equation) {
        this.equation = equation;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static @Nullable CutFamily named(String name) {
        return Arrays.stream(values())
                .filter(family -> family.spelling().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    /** The family of the added rows. No model can declare its name. */
    public Family rows() {
        return Family.added("_." + name().toLowerCase(Locale.ROOT), equation, 1, "--cuts");
    }

    /** Whether a constraint is a built-in statement of all the capacity inequalities, which separation can replace. */
    public static boolean isSubsetFamily(Entity constraint) {
        return constraint.span().source().path() == null
                && List.of("cut.mod", "subtour.mod", "cvrp-cut.mod")
                        .contains(constraint.span().source().name());
    }

    /** The families that hold for a model that includes a built-in formulation whole. */
    public static Set<CutFamily> holdingFor(Model model) {
        Set<CutFamily> families = EnumSet.of(CAPACITY);
        if (Inheritance.includes(model, "pq.mod") || Inheritance.includes(model, "cvrp-pq.mod")) {
            families.add(LAYERED);
        }
        if (Stream.of("scf.mod", "scf-plus.mod", "cvrp-scf.mod").anyMatch(file -> Inheritance.includes(model, file))) {
            families.add(JUMP);
        }
        return families;
    }

    public Separator separator(Routing routing, Matrix matrix, StatedRules rules) {
        if (Arrays.stream(routing.demands()).anyMatch(demand -> demand < 0)) {
            throw RoutingProblem.NOT_ROUTING.failure("--cuts", "demands that are not negative");
        }
        return switch (this) {
            case CAPACITY ->
                new CapacityCuts(routing, matrix, routing.inheritance() != Inheritance.OWN && rules.visitsEachOnce());
            case LAYERED -> new LayeredCuts(routing, matrix);
            case JUMP -> new JumpCuts(routing, matrix);
            case SUBSET_ROW -> throw RoutingProblem.NOT_ROUTING.failure("--cuts subset-row", "cvrp-partition");
        };
    }
}
