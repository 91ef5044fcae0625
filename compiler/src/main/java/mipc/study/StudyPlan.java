package mipc.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mipc.inputs.Variant;
import mipc.routing.Formulation;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.files.InstanceFiles;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.source.Source;
import mipc.support.Monitor;
import org.jspecify.annotations.Nullable;

/** The runs of a study, in an order that every shard agrees on. */
public record StudyPlan(List<String> models, List<Case> cases) {
    /** It closes the gap at the root on most instances, so it proves optima fastest. */
    static Variant prover() {
        return Variant.builtIn("pq-plus", Set.of(CutFamily.CAPACITY));
    }

    /** A run with its key and a name for people. */
    public record KeyedRun(String title, StudyRun run, String key) {}

    /**
     * An instance at one capacity.
     *
     * @param search the run that finds its optimum; null where {@code optimum} is given
     * @param bounds a run for each model
     */
    public record Case(
            String instance,
            int capacity,
            double optimum,
            @Nullable KeyedRun search,
            List<KeyedRun> bounds) {
        /** tc40-1 and tc40-2 are both in tc40. */
        public String group() {
            return instance.replaceFirst("(?<=.)[-_]\\d+$", "");
        }
    }

    /** What all runs share. Without capacities, each instance has its own. */
    public record Setup(
            List<Integer> capacities,
            Map<String, String> parameters,
            InstanceOptions instance,
            Solver solver,
            SolverOptions options,
            KnownFigures optima) {}

    public static StudyPlan of(List<Variant> variants, List<Source> files, Setup setup, Monitor monitor) {
        Variant prover = prover();
        List<String> names = variants.stream()
                .map(variant -> variants.stream()
                                        .filter(other -> other.name().equals(variant.name()))
                                        .count()
                                > 1
                        ? variant.spelling()
                        : variant.name())
                .toList();
        List<Case> cases = new ArrayList<>();
        for (Source file : files) {
            List<Instance> instances = InstanceFiles.readAll(file, setup.instance, monitor);
            for (Instance instance : instances) {
                boolean clashes = instances.size() == 1
                        && files.stream()
                                        .filter(other -> other.stem().equals(file.stem()))
                                        .count()
                                > 1;
                String name = clashes ? file.name() : instance.name();
                InstanceOptions options = instances.size() > 1 ? setup.instance.named(instance.name()) : setup.instance;
                double own = Routing.customersPerRoute(instance, options, !setup.capacities.isEmpty());
                if (setup.capacities.isEmpty() && Double.isNaN(own)) {
                    throw RoutingProblem.NEEDS_Q.failure().note("for " + file.name());
                }
                for (int capacity : setup.capacities.isEmpty() ? List.of((int) own) : setup.capacities) {
                    String title = " on " + name + " at Q = " + capacity;
                    Map<String, String> q = Map.of("Q", Integer.toString(capacity));
                    List<KeyedRun> bounds = new ArrayList<>();
                    for (Variant variant : variants) {
                        Map<String, String> parameters = new TreeMap<>(setup.parameters);
                        parameters
                                .keySet()
                                .removeIf(parameter -> variant.model().datum(parameter) == null
                                        && variants.stream()
                                                .anyMatch(other -> other.model().datum(parameter) != null));
                        parameters.putAll(q);
                        StudyRun run = new StudyRun(
                                variant.spelling(),
                                Formulation.isBuiltIn(variant.model())
                                        ? variant.model().name()
                                        : "",
                                file.name(),
                                file.conventions(),
                                options,
                                parameters,
                                false,
                                setup.solver,
                                setup.options);
                        bounds.add(new KeyedRun(names.get(bounds.size()) + title, run, run.key(variant, instance)));
                    }
                    SolverOptions exact = new SolverOptions(
                            setup.options.timeLimit(),
                            0,
                            setup.options.threads(),
                            SolverOptions.Method.AUTOMATIC,
                            Map.of());
                    StudyRun search = new StudyRun(
                            prover.spelling(),
                            prover.model().name(),
                            file.name(),
                            file.conventions(),
                            options,
                            q,
                            true,
                            setup.solver,
                            exact);
                    double optimum = setup.optima.get(name, capacity, "");
                    cases.add(new Case(
                            name,
                            capacity,
                            optimum,
                            Double.isNaN(optimum)
                                    ? new KeyedRun("the optimum" + title, search, search.key(prover, instance))
                                    : null,
                            bounds));
                }
            }
        }
        return new StudyPlan(names, cases);
    }

    /** Every run once. */
    public List<KeyedRun> cells() {
        Map<String, KeyedRun> cells = new LinkedHashMap<>();
        for (Case each : cases) {
            if (each.search != null) {
                cells.putIfAbsent(each.search.key, each.search);
            }
            each.bounds.forEach(cell -> cells.putIfAbsent(cell.key, cell));
        }
        return List.copyOf(cells.values());
    }

    /** The runs of one shard, counted from 1. Keys are hashes, so dealing in their order spreads the slow models evenly. */
    public List<KeyedRun> shard(int shard, int shards) {
        List<KeyedRun> dealt =
                cells().stream().sorted(Comparator.comparing(KeyedRun::key)).toList();
        return IntStream.range(0, dealt.size())
                .filter(k -> k % shards == shard - 1)
                .mapToObj(dealt::get)
                .toList();
    }
}
