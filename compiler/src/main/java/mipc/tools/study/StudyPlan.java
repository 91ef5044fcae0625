package mipc.tools.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.files.InstanceFiles;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Variant;
import org.jspecify.annotations.Nullable;

/** The runs of a study, in an order that every shard agrees on. */
public record StudyPlan(List<String> models, List<Case> cases) {
    /** A run with its key and a name for people. The bound of a model that may state another problem has a run for its own {@code optimum}. */
    public record KeyedRun(
            String title,
            StudyRequest run,
            String key,
            @Nullable KeyedRun optimum) {}

    /**
     * An instance at one capacity.
     *
     * @param search the run that finds its optimum; null where {@code optimum} is given
     * @param bounds a run for each model
     */
    public record Case(
            String instance,
            double capacity,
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
            List<Double> capacities,
            Map<String, String> parameters,
            InstanceOptions instance,
            Solver solver,
            SolverOptions options,
            KnownFigures optima) {}

    /** An instance, with the file and the options that give it to a run. */
    public record Subject(String name, Source file, Instance instance, InstanceOptions options) {}

    public static List<Subject> subjects(List<Source> files, Setup setup, Monitor monitor) {
        List<Subject> subjects = new ArrayList<>();
        // The sheets of a workbook are one file.
        Map<String, List<Source>> byFile =
                files.stream().collect(Collectors.groupingBy(Source::name, LinkedHashMap::new, Collectors.toList()));
        for (List<Source> texts : byFile.values()) {
            Source file = texts.get(0);
            List<Instance> instances = InstanceFiles.readAll(texts, setup.instance, monitor);
            boolean clashes = instances.size() == 1
                    && byFile.values().stream()
                                    .filter(other -> other.get(0).stem().equals(file.stem()))
                                    .count()
                            > 1;
            for (Instance instance : instances) {
                InstanceOptions options = instances.size() > 1 ? setup.instance.named(instance.name()) : setup.instance;
                subjects.add(new Subject(clashes ? file.name() : instance.name(), file, instance, options));
            }
        }
        return subjects;
    }

    /** What the tables call the models. */
    public static List<String> names(List<Variant> variants) {
        List<String> plain = variants.stream().map(Variant::name).toList();
        return variants.stream()
                .map(variant -> Collections.frequency(plain, variant.name()) > 1 ? variant.spelling() : variant.name())
                .toList();
    }

    public static StudyPlan of(List<Variant> variants, List<Subject> subjects, Setup setup, Monitor monitor) {
        List<String> names = names(variants);
        CasePlanner planner = new CasePlanner(variants, names, setup, monitor);
        return new StudyPlan(
                names,
                subjects.stream()
                        .flatMap(subject -> planner.cases(subject).stream())
                        .toList());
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
    public static List<KeyedRun> shard(List<KeyedRun> cells, int shard, int shards) {
        List<String> keys = cells.stream().map(KeyedRun::key).sorted().toList();
        return cells.stream()
                .filter(cell -> Collections.binarySearch(keys, cell.key) % shards == shard - 1)
                .toList();
    }
}
