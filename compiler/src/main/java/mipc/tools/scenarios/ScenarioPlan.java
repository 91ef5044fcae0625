package mipc.tools.scenarios;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.sets.Members;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.data.Data;
import mipc.language.data.MemberName;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.routing.Formulation;
import mipc.routing.InstanceOptions;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Variant;
import mipc.tools.study.Fingerprints;
import mipc.tools.study.StudyPlan;
import mipc.tools.study.StudyPlan.KeyedRun;
import mipc.tools.study.StudyRun;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a study of scenarios. What is wrong with a name or an expression is found here, before any of them.
 *
 * @param table the scenarios before they are combined with what is {@code varied}
 */
public record ScenarioPlan(
        List<String> models, ScenarioTable table, List<Varied> varied, ScenarioSetup setup, List<ScenarioCase> cases) {
    /** The word that keeps every variable. */
    private static final String ALL = "all";

    /**
     * What all runs share.
     *
     * @param reports an expression for each name
     * @param variables those whose values are kept
     */
    public record ScenarioSetup(
            List<String> files,
            Map<String, String> parameters,
            Map<String, String> reports,
            List<String> variables,
            InstanceOptions instance,
            Conventions conventions,
            GroundingOptions grounding,
            Solver solver,
            SolverOptions options,
            boolean relax) {}

    /**
     * One model in one scenario, which is a row of results.csv.
     *
     * @param name tells the scenario from all others
     * @param bound the run of its relaxation, if models are compared
     */
    public record ScenarioCase(
            String name,
            Scenario scenario,
            String model,
            KeyedRun run,
            @Nullable KeyedRun bound) {}

    public static ScenarioPlan of(
            List<Variant> variants, ScenarioTable table, List<Varied> varied, ScenarioSetup setup) {
        List<Scenario> scenarios = table.scenarios();
        for (Varied one : varied) {
            scenarios = one.times(scenarios);
        }
        ScenarioPlan empty = new ScenarioPlan(StudyPlan.names(variants), table, varied, setup, List.of());
        empty.requireDistinctNames();
        List<Model> models = variants.stream().map(Variant::model).toList();
        boolean compares =
                !setup.relax && (variants.size() > 1 || (table.equals(ScenarioTable.NONE) && varied.isEmpty()));
        Fingerprints hashes = new Fingerprints(setup.grounding.connections());
        List<ScenarioRun.SharedRequest> shared = sharedRequests(models, setup);
        Map<List<Object>, String> bases = new HashMap<>();
        List<ScenarioCase> cases = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            String name = empty.name(scenario);
            for (int k = 0; k < variants.size(); k++) {
                Variant variant = variants.get(k);
                String basis = bases.computeIfAbsent(
                        List.of(k, scenario.data()),
                        unknown -> ScenarioRun.basis(variant, ScenarioRun.files(setup.files, scenario.data()), hashes));
                Map<String, String> settings = empty.settings(scenario, variant.model(), models);
                String title = variants.size() == 1 && !name.equals("base")
                        ? name
                        : empty.models.get(k) + (name.equals("base") ? "" : " in " + name);
                ScenarioRun.SharedRequest own = shared.get(k);
                ScenarioRun.SharedRequest bare = new ScenarioRun.SharedRequest(
                        own.files(), Map.of(), List.of(), own.seed(), own.strictTolerance(), own.textColumns());
                cases.add(new ScenarioCase(
                        name,
                        scenario,
                        empty.models.get(k),
                        keyed(
                                title,
                                new ScenarioRun(solve(variant, scenario, settings, !setup.relax, setup), own, basis)),
                        compares
                                ? keyed(
                                        "the bound of " + title,
                                        new ScenarioRun(solve(variant, scenario, settings, false, setup), bare, basis))
                                : null));
            }
        }
        return new ScenarioPlan(empty.models, table, varied, setup, cases);
    }

    private static KeyedRun keyed(String title, ScenarioRun run) {
        return new KeyedRun(title, run, run.key(), null);
    }

    private static StudyRun solve(
            Variant variant, Scenario scenario, Map<String, String> settings, boolean integer, ScenarioSetup setup) {
        return new StudyRun(
                variant.spelling(),
                Formulation.isBuiltIn(variant.model()) ? variant.model().name() : "",
                scenario.data(),
                setup.conventions,
                setup.instance,
                settings,
                integer,
                setup.solver,
                setup.options);
    }

    /** The names that differ from one scenario to another. */
    List<String> names() {
        return Stream.concat(table.names().stream(), varied.stream().map(Varied::name))
                .toList();
    }

    private void requireDistinctNames() {
        Set<Object> seen = new HashSet<>();
        for (String name :
                Stream.concat(names().stream(), setup.reports.keySet().stream()).toList()) {
            MemberName member = MemberName.parse(name);
            if (!seen.add(List.of(
                    member.parameter(),
                    member.subscripts().stream().map(ScenarioPlan::typed).toList()))) {
                throw Problem.GIVEN_TWICE.failure(name).note("each column of results.csv needs a name of its own");
            }
        }
    }

    private String name(Scenario scenario) {
        String name = Stream.concat(
                        Stream.of(scenario.label()).filter(label -> !label.isEmpty()),
                        varied.stream()
                                .map(one -> one.name() + "="
                                        + requireNonNull(scenario.settings().get(one.name()))
                                                .typed()))
                .collect(Collectors.joining(" "));
        return name.isEmpty() ? "base" : name;
    }

    /** A model does without a setting that only the others take. */
    private Map<String, String> settings(Scenario scenario, Model model, List<Model> all) {
        Map<String, ParameterValue> values = ParameterValue.parseAll(setup.parameters);
        values.keySet().removeAll(scenario.settings().keySet());
        values.putAll(scenario.settings());
        Data data = new Data(model);
        Map<String, String> settings = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            String parameter = MemberName.parse(name).parameter();
            if (model.datum(parameter) != null
                    || model.goesOn()
                    || all.stream().allMatch(other -> other.datum(parameter) == null)) {
                data.set(name, value);
                settings.put(name, typed(value));
            }
        });
        return settings;
    }

    /** The one spelling of a value that is read back as it. */
    private static String typed(ParameterValue value) {
        return Double.isNaN(value.number()) ? Members.literal(value.string()) : Numerals.exact(value.number());
    }

    /** A report or a variable that only some of the models have is left out for the others. */
    private static List<ScenarioRun.SharedRequest> sharedRequests(List<Model> models, ScenarioSetup setup) {
        List<Map<String, String>> reports = models.stream()
                .<Map<String, String>>map(model -> new LinkedHashMap<>())
                .toList();
        setup.reports.forEach(
                (name, expression) -> whereItHolds(models, model -> ReportedValues.check(model, name, expression))
                        .forEach(k -> reports.get(k).put(name, expression)));
        List<List<String>> variables =
                models.stream().<List<String>>map(model -> new ArrayList<>()).toList();
        for (String name : setup.variables) {
            whereItHolds(models, model -> requireVariable(model, name))
                    .forEach(k -> variables.get(k).add(name));
        }
        GroundingOptions grounding = setup.grounding;
        return IntStream.range(0, models.size())
                .mapToObj(k -> new ScenarioRun.SharedRequest(
                        setup.files,
                        reports.get(k),
                        variables.get(k),
                        grounding.seed(),
                        grounding.strictTolerance(),
                        grounding.textColumns()))
                .toList();
    }

    static boolean keeps(List<String> variables, String name) {
        return variables.contains(name) || variables.contains(ALL);
    }

    private static void requireVariable(Model model, String name) {
        Entity entity = name.equals(ALL) ? null : new Data(model).declared(name, null);
        if (entity != null && entity.kind() != EntityKind.VARIABLE) {
            throw Problem.WRONG_KIND.failure(name, entity.kind().word(), "variable");
        }
    }

    /** The models that pass a check, of which there must be one. A script that declares more as it runs cannot be checked yet. */
    private static List<Integer> whereItHolds(List<Model> models, Consumer<Model> check) {
        List<Integer> passed = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (int k = 0; k < models.size(); k++) {
            try {
                if (!models.get(k).goesOn()) {
                    check.accept(models.get(k));
                }
                passed.add(k);
            } catch (Failure failure) {
                failures.add(failure);
            }
        }
        if (passed.isEmpty()) {
            throw failures.get(0);
        }
        return passed;
    }

    public boolean compares() {
        return cases.get(0).bound != null;
    }

    /** Every run once, with those that can share a workspace next to each other. */
    public List<KeyedRun> cells() {
        Map<String, KeyedRun> cells = new LinkedHashMap<>();
        for (String model : models) {
            List<ScenarioCase> own =
                    cases.stream().filter(one -> one.model.equals(model)).toList();
            Stream.concat(own.stream().map(ScenarioCase::bound), own.stream().map(ScenarioCase::run))
                    .filter(Objects::nonNull)
                    .forEach(cell -> cells.putIfAbsent(cell.key(), cell));
        }
        return List.copyOf(cells.values());
    }

    /** The data files that the scenarios name. */
    public List<String> dataFiles() {
        return table.scenarios().stream()
                .map(Scenario::data)
                .filter(file -> !file.isEmpty())
                .distinct()
                .toList();
    }
}
