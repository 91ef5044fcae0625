package mipc.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.data.Data;
import mipc.data.ParameterValue;
import mipc.ir.Model;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.files.InstanceFiles;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a user gives besides the model. It can be bound to any number of models.
 *
 * @param files the data files and the instance file, in the order given
 * @param parameters settings that override the files
 */
public record Inputs(
        List<Source> files,
        List<Source> data,
        @Nullable Instance instance,
        Map<String, ParameterValue> parameters,
        InstanceOptions options) {
    /** Sorts files into MathProg data and an instance, by their content. */
    public static Inputs of(
            List<Source> files, Map<String, ParameterValue> parameters, InstanceOptions options, Monitor monitor) {
        List<Source> data = new ArrayList<>();
        List<Source> others = new ArrayList<>();
        for (Source file : files) {
            file.warnings().forEach(monitor::warn);
            if (file.text().isBlank()) {
                monitor.warn(RoutingProblem.IGNORED.warning(null, "the empty file " + file.name()));
            }
            (InstanceFiles.isMathProg(file) ? data : others).add(file);
        }
        List<Instance> instances = new ArrayList<>();
        for (Source file : others) {
            instances.add(InstanceFiles.read(file, options, monitor));
        }
        if (instances.size() > 1) {
            throw RoutingProblem.ONE_INSTANCE.failure(instances.size());
        }
        return new Inputs(files, data, instances.isEmpty() ? null : instances.get(0), parameters, options);
    }

    public static Inputs of(Instance instance, Map<String, ParameterValue> parameters, InstanceOptions options) {
        return new Inputs(List.of(), List.of(), instance, parameters, options);
    }

    /** A model's data, and its routing problem if they come from an instance. */
    public record Bound(Data data, @Nullable Routing routing) {
        public Routing requireRouting(String user) {
            if (routing == null) {
                throw RoutingProblem.NOT_ROUTING.failure(user, "an instance file");
            }
            return routing;
        }
    }

    public Bound bind(Model model) {
        Data bound = new Data(model);
        bound.read(data);
        Routing routing = instance == null ? null : Routing.bind(instance, bound, parameters.get("Q"), options);
        parameters.forEach((name, value) -> {
            if (routing != null && name.equals("depot")) {
                throw Problem.GIVEN_TWICE.failure(name).note("by the instance and as a setting; use --depot");
            }
            bound.set(name, value);
        });
        return new Bound(bound, routing);
    }
}
