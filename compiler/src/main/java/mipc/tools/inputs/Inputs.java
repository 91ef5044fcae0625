package mipc.tools.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.language.check.ModelChecker;
import mipc.language.data.ParameterValue;
import mipc.language.ir.Model;
import mipc.language.syntax.DataExtent;
import mipc.pipeline.BoundModel;
import mipc.pipeline.DataSupplier;
import mipc.routing.Capacities;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.files.InstanceFiles;
import mipc.routing.plugin.OpenRouting;
import mipc.routing.plugin.RoutingPlugin;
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
        InstanceOptions options,
        Monitor monitor) {
    /** Sorts files into MathProg data and an instance, by their content. */
    public static Inputs of(
            List<Source> files, Map<String, ParameterValue> parameters, InstanceOptions options, Monitor monitor) {
        List<Source> data = new ArrayList<>();
        List<Source> others = new ArrayList<>();
        for (Source file : files) {
            file.warnings().forEach(monitor::warn);
            if (file.isBlank()) {
                monitor.warn(RoutingProblem.IGNORED.warning(null, "the empty file " + file.name()));
            }
            (isData(file) ? data : others).add(file);
        }
        return new Inputs(
                files,
                data,
                others.isEmpty() ? null : InstanceFiles.read(others, options, monitor),
                parameters,
                options,
                monitor);
    }

    /** Whether a file is MathProg data or a script, and so no part of an instance. */
    public static boolean isData(Source file) {
        return InstanceFiles.isMathProg(file) || DataExtent.opensScript(file);
    }

    public static Inputs of(Instance instance, Map<String, ParameterValue> parameters, InstanceOptions options) {
        return new Inputs(List.of(), List.of(), instance, parameters, options, Monitor.SILENT);
    }

    public BoundModel bind(Model model) {
        return bind(model, Set.of());
    }

    public BoundModel bind(Variant variant) {
        return bind(variant.model(), variant.cuts());
    }

    private BoundModel bind(Model model, Set<CutFamily> cuts) {
        DataSupplier supplier =
                instance == null ? OpenRouting.ofData(cuts) : RoutingPlugin.supplying(instance, options, cuts, monitor);
        // Files with commands in them go on with the model, as they would on AMPL's command line.
        boolean continues = false;
        for (Source file : data) {
            continues |= DataExtent.end(file, 0) < file.text().length();
        }
        BoundModel bound = BoundModel.of(
                Capacities.withDecimalCapacity(
                        continues ? ModelChecker.parse(model.sources().get(0), data) : model),
                continues ? List.of() : data,
                supplier,
                parameters);
        if (!cuts.isEmpty()) {
            RoutingPlugin.require(bound.plugin(), "--cuts");
        }
        return bound;
    }
}
