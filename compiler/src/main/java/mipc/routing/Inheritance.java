package mipc.routing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Source;
import mipc.language.ground.state.ScriptState;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Instruction;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.text.ModelText;

/** What a model takes over from the built-in ones, and so tells mipc about its problem. */
public enum Inheritance {
    /** Nothing: its matrix alone says what it is. */
    OWN,
    /** The scheme, whose arcs are meant to form routes from the depot. */
    SCHEME,
    /** A whole formulation, so that every solution is a valid set of routes. */
    FORMULATION;

    private static final String TIMES = "parts/times.mod";
    private static final String FLEET = "parts/fleet.mod";

    /** A model that drops or changes any of what it includes is its own. */
    static Inheritance of(Model model) {
        if (readsRuleData(model)
                || model.statements().stream().anyMatch(statement -> statement.holds(part -> loosens(part, model)))) {
            return OWN;
        }
        return included(model);
    }

    /** The same for a model that stays open, whose data are taken as they are now. Only a whole formulation counts. */
    public static Inheritance of(Model model, ScriptState state) {
        for (Source source : model.sources()) {
            Matcher declared = Pattern.compile("(?m)^(?:set|param|var|s\\.t\\.) (\\w+)")
                    .matcher(source.path() == null ? source.text() : "");
            while (declared.find()) {
                Entity entity = model.names().get(declared.group(1));
                if (entity == null
                        || entity.span().source().path() != null
                        || model.trait(entity, Trait.RELAX) != null
                        || (entity.kind() == EntityKind.CONSTRAINT
                                && !state.current().part(entity).hasAll())) {
                    return OWN;
                }
            }
        }
        return included(model) == FORMULATION ? FORMULATION : OWN;
    }

    private static Inheritance included(Model model) {
        // One for unit demands says nothing of the demands that a model declares beside it.
        // Nor does one for demands say anything of times.
        List<String> whole = hasTimes(model)
                ? Formulation.forRules(hasFleet(model))
                : Routing.takesDemands(model) ? Formulation.forDemands() : Formulation.ofThesis();
        return whole.stream().anyMatch(name -> includes(model, name + ".mod"))
                ? FORMULATION
                : includes(model, "scheme.mod") ? SCHEME : OWN;
    }

    /** Whether a model is the formulation whose routes are generated, or includes it. */
    public static boolean includesGenerated(Model model) {
        return includes(model, Formulation.GENERATED + ".mod");
    }

    /** Whether a model has its demands from a built-in file. */
    static boolean weighsDemands(Model model) {
        return includes(model, "parts/demands.mod") || hasFleet(model);
    }

    /** Whether a model has the built-in parameters for windows and for the length of routes. */
    public static boolean hasTimes(Model model) {
        return includes(model, TIMES);
    }

    /** Whether it also has those for kinds of vehicle. */
    public static boolean hasFleet(Model model) {
        return includes(model, FLEET);
    }

    /** Whether a set or a parameter is one of those, or belongs to the formulation that generates routes. Their values come by meaning, not by name. */
    public static boolean isRuleData(Entity entity) {
        Source source = entity.span().source();
        return source.path() == null
                && List.of(TIMES, FLEET, Formulation.GENERATED + ".mod").contains(source.name());
    }

    /** Whether a table statement fills any of them, so that they are not known before the model runs. */
    public static boolean readsRuleData(Model model) {
        return model.beforeSolve().stream()
                .anyMatch(statement -> statement instanceof Statement.TableIn table
                        && table.parameters().stream().anyMatch(Inheritance::isRuleData));
    }

    /** Whether a model is a built-in file, or includes it. */
    public static boolean includes(Model model, String file) {
        return model.sources().stream()
                .anyMatch(source -> source.path() == null
                        && source.name().equals(file)
                        && source.text()
                                .equals(requireNonNull(ModelText.builtIn(file)).text()));
    }

    /** Fixing a variable or choosing an objective leaves every rule in place. What is read later may change any. */
    private static boolean loosens(Statement statement, Model model) {
        Entity target = statement instanceof Instruction.Let let
                ? let.target().entity()
                : statement instanceof Instruction.Scan scan
                        ? scan.target().entity()
                        : statement instanceof Instruction.Mark mark
                                ? mark.target().entity()
                                : null;
        if (target == null) {
            return statement instanceof Instruction.DeclareProblem
                    || statement instanceof Instruction.ReadOn
                    || statement instanceof Instruction.ReadData
                    || statement instanceof Instruction.ResetData
                    || (statement instanceof Statement.TableIn table && table.replaces());
        }
        Entity owner = model.names().get(target.owner());
        return owner != null
                && owner.span().source().path() == null
                && owner.kind() != EntityKind.OBJECTIVE
                && !owner.name().equals("c")
                && (owner.kind() != EntityKind.VARIABLE || target.equals(model.trait(owner, Trait.RELAX)));
    }
}
