package mipc.routing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.tables.TableCell;
import mipc.base.template.Escapes;
import mipc.language.data.Data;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Statement;
import mipc.routing.InstanceField.Weight;
import org.jspecify.annotations.Nullable;

/** Gives each field of an instance to the parameter of its name, and says what becomes of the others. */
public record FieldBinding(Instance instance, InstanceOptions options, Data data, Monitor monitor) {
    /** The fields that the model takes, by their parameters. A field that would change the problem must be taken or ignored. */
    public Map<Entity, InstanceField> taken() {
        Map<Entity, InstanceField> taken = new LinkedHashMap<>();
        for (InstanceField field : instance.fields()) {
            Entity parameter = options.ignores(field.name()) ? null : parameter(field);
            if (parameter == null || hasOwnValues(data, parameter)) {
                if (!isHonoured(field)) {
                    leave(field, parameter);
                }
            } else if (taken.putIfAbsent(parameter, field) != null) {
                throw Problem.GIVEN_TWICE.at(field.place(), parameter.name());
            }
        }
        return taken;
    }

    /** Whether {@link RuleBinding} gives it to the model. */
    private boolean isHonoured(InstanceField field) {
        return !field.rules().isEmpty()
                && !options.ignores(field.name())
                && field.rules().stream().allMatch(rule -> rule.isTakenBy(data.model()));
    }

    /** A heading such as "opens" is a limit to a built-in formulation, but may mean anything to another model. */
    private Weight weight(InstanceField field) {
        boolean isLimit = field.statesLimit()
                ? Formulation.isBuiltIn(data.model()) || Inheritance.hasTimes(data.model())
                : holdsTimesOfDay(field) && Inheritance.hasTimes(data.model());
        return isLimit && field.weight() != Weight.READ ? Weight.LIMIT : field.weight();
    }

    private static boolean holdsTimesOfDay(InstanceField field) {
        return field.cells().stream().anyMatch(cell -> cell.text().matches("\\d{1,2}:\\d\\d\\b.*"));
    }

    private @Nullable Entity parameter(InstanceField field) {
        List<Entity> fitting = data.model().declarations().stream()
                .map(Statement.Declaration::entity)
                .filter(entity -> entity.kind() == EntityKind.PARAMETER
                        && !entity.isHidden()
                        && !Inheritance.isRuleData(entity)
                        && !entity.span().source().name().equals("parts/schedule.mod")
                        && !field.cells().isEmpty()
                        && entity.arity() == (field.cells().size() > 1 ? 1 : 0)
                        && !Set.of("demand", "depot", "Q").contains(entity.name())
                        && InstanceField.key(entity.name())
                                .equals(InstanceField.key(field.name().replaceFirst("_SECTION$", ""))))
                .toList();
        return fitting.stream()
                .filter(entity -> entity.name().equals(field.name()))
                .findFirst()
                .orElse(fitting.isEmpty() ? null : fitting.get(0));
    }

    /** Whether a definition, a data file or a table gives a parameter its values. */
    static boolean hasOwnValues(Data data, Entity parameter) {
        return data.given(parameter) != null
                || ((Statement.Datum) data.model().declaration(parameter)).computed()
                || data.model().beforeSolve().stream()
                        .anyMatch(statement -> statement instanceof Statement.TableIn table
                                && table.parameters().contains(parameter));
    }

    private void leave(InstanceField field, @Nullable Entity parameter) {
        Weight weight = weight(field);
        if (weight == Weight.READ) {
            return;
        }
        String flag = "--demand-column " + Escapes.shell(field.name());
        boolean mayBeDemands = instance.demands() == null
                && !options.unitDemand()
                && field.isColumn()
                && InstanceField.holdsNumbers(field.cells())
                && weight != Weight.LIMIT
                && parameter == null;
        if (weight == Weight.UNKNOWN || options.ignores(field.name()) || options.plain() || parameter != null) {
            Diagnostic warning = RoutingProblem.IGNORED.warning(
                    field.place(),
                    weight == Weight.UNKNOWN && field.isColumn() ? "the column '" + field.name() + "'" : field.name());
            monitor.warn(
                    parameter != null
                            ? warning.withNote("the model has other values for " + parameter.name())
                            : mayBeDemands
                                    ? warning.withNote(
                                            "every customer counts as 1; if these are the demands, pass " + flag)
                                    : warning);
            return;
        }
        if (mayBeDemands) {
            throw RoutingProblem.MAY_BE_DEMANDS
                    .at(field.place(), field.name(), flag)
                    .note("if it does not, pass --ignore " + Escapes.shell(field.name())
                            + ", and every customer counts as 1");
        }
        Failure refusal = RoutingProblem.CHANGES_PROBLEM.at(field.place(), field.name(), Escapes.shell(field.name()));
        if (field.statesLimit()) {
            List<String> able = Formulation.suiting(instance, options);
            refusal = refusal.note("the formulations " + able.get(0) + " and " + Formulation.GENERATED + " honour it");
        } else if (Inheritance.hasTimes(data.model()) && field.isColumn()) {
            refusal = refusal.note("the columns of times are called ready, due and service");
        }
        throw field.cells().isEmpty()
                ? refusal
                : refusal.note("a model that declares the parameter " + field.parameterName()
                        + (field.cells().size() > 1 ? "{V}" : "") + " gets it");
    }

    void supply(Routing routing) {
        taken().forEach((parameter, field) -> {
            double[] values = field.cells().stream()
                    .mapToDouble(cell -> value(parameter, field, cell))
                    .toArray();
            data.replace(parameter)
                    .offer(key -> key.length == 0
                            ? values[0]
                            : routing.vertex(key[0]) < 0 ? Double.NaN : values[routing.vertex(key[0])]);
        });
    }

    /** An empty cell gives none, so that a default holds. */
    private double value(Entity parameter, InstanceField field, TableCell cell) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        if (!parameter.type().isNumber()) {
            return Routing.value(cell.text()).member(data.members());
        }
        double number = field.numbers().applyAsDouble(cell);
        if (!Double.isFinite(number)) {
            throw Problem.NEEDS_NUMBER.at(cell.span(), parameter.name(), cell.text());
        }
        return number;
    }
}
