package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.report.TextTable;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Json;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.cli.report.Summaries;
import mipc.formats.compare.CountedSize;
import mipc.language.ground.context.RowLayout;
import mipc.matrix.Family;
import mipc.matrix.MatrixSize;
import mipc.pipeline.Compilation;
import mipc.routing.Formulation;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inputs.Variant;

/** {@code mipc sizes}. */
record SizesCommand(Arguments arguments, Console console) {
    private static final List<String> FIGURES =
            List.of("rows", "columns", "binary", "integer", "continuous", "nonzeros", "smallest", "largest");
    private static final List<String> GROWING = List.of("rows", "columns", "nonzeros");

    int run() {
        List<String> operands = arguments.operands(1, arguments.has(Option.FAMILY) ? 1 : Integer.MAX_VALUE);
        SharedOptions shared = new SharedOptions(arguments, console);
        if (!arguments.has(Option.JSON)) {
            TextTable.prepare();
        }
        List<NamedModel> named = shared.models(operands.get(0), Formulation.ofThesis());
        if (arguments.has(Option.SIZES) && !arguments.has(Option.FAMILY)) {
            throw arguments.usage("--customers needs --family");
        }
        List<Map<String, Object>> lines = new ArrayList<>();
        List<Map<String, Object>> json = new ArrayList<>();
        Inputs given = shared.inputs(operands.subList(1, operands.size()), named);
        Instance instance = given.instance();
        List<String> all = instance == null ? Formulation.ofThesis() : Formulation.suiting(instance, given.options());
        List<NamedModel> variants =
                all.equals(Formulation.ofThesis()) ? named : shared.models(operands.get(0), countable(all));
        for (NamedModel variant : variants) {
            List<Map<String, Object>> measured = arguments.has(Option.FAMILY)
                    ? growth(variant.variant(Option.FAMILY.flag()), given, shared)
                    : List.of(measure(variant, given, shared, variants.size() > 1));
            for (Map<String, Object> model : measured) {
                json.add(model);
                lines.add(model);
                if (model.get("families") instanceof List<?> families) {
                    families.forEach(family -> lines.add(merged(model, (Map<?, ?>) family)));
                }
            }
            if (measured.get(0).get("exponents") instanceof Map<?, ?> exponents) {
                lines.add(merged(Json.object("model", variant.name()).with("customers", "exponent"), exponents));
            }
        }
        shared.print(json, forPeople -> table(lines, forPeople));
        return 0;
    }

    private static Map<String, Object> merged(Map<String, Object> model, Map<?, ?> part) {
        Map<String, Object> line = Json.object("model", model.getOrDefault("model", ""))
                .with("customers", model.getOrDefault("customers", ""));
        part.forEach((key, value) -> line.put(String.valueOf(key), value));
        return line;
    }

    private Map<String, Object> measure(NamedModel variant, Inputs inputs, SharedOptions shared, boolean amongOthers) {
        Map<String, Object> json = Json.object("model", variant.name());
        Compilation compilation;
        try {
            // The search for cuts needs the rows themselves.
            RowLayout layout = variant.cuts().isEmpty() ? RowLayout.COUNTED : RowLayout.BY_ROWS;
            compilation = shared.compile(
                    variant, inputs, shared.settings(true).counting().laidOut(layout));
        } catch (Failure failure) {
            boolean unsuited = amongOthers
                    && (!variant.cuts().isEmpty()
                            || (variant instanceof Variant own
                                    && Formulation.isBuiltIn(own.model())
                                    && Routing.takesDemands(own.model())))
                    && inputs.instance() != null
                    && failure.is(RoutingProblem.NOT_ROUTING);
            if (!failure.isTooLarge() && !failure.is(Problem.OUT_OF_MEMORY) && !unsuited) {
                throw failure;
            }
            json.putAll(Summaries.json(new CountedSize(
                    MatrixSize.NONE, Double.NaN, Double.NaN, failure.first().text())));
            return json;
        }
        Map<String, CountedSize> sizes = CountedSize.byFamily(compilation.matrix());
        json.putAll(Summaries.json(CountedSize.total(sizes.values())));
        if (arguments.has(Option.FAMILIES)) {
            Map<String, Family> families = compilation.matrix().families();
            List<Map<String, Object>> lines = new ArrayList<>();
            sizes.forEach((name, size) -> {
                Map<String, Object> line = Json.object("family", name)
                        .with("label", requireNonNull(families.get(name)).label());
                line.putAll(Summaries.json(size));
                lines.add(line);
            });
            json.put("families", lines);
        }
        return json;
    }

    private List<Map<String, Object>> growth(Variant variant, Inputs given, SharedOptions shared) {
        InstanceFamily family =
                arguments.choice("the family", arguments.all(Option.FAMILY).get(0), List.of(InstanceFamily.values()));
        List<Integer> sizes = arguments.has(Option.SIZES)
                ? arguments.counts(Option.SIZES, InstanceFamily.MOST_CUSTOMERS)
                : List.of(10, 20, 40);
        List<Map<String, Object>> measured = new ArrayList<>();
        for (int customers : sizes) {
            Map<String, Object> line = Json.object("model", variant.name()).with("customers", customers);
            Instance drawn = family.generate(customers, arguments.seed(), CatalogueCommands.CAPACITY);
            line.putAll(measure(variant, Inputs.of(drawn, given.parameters(), given.options()), shared, true));
            measured.add(line);
        }
        Map<String, Object> exponents = new LinkedHashMap<>();
        GROWING.forEach(figure -> exponents.put(
                figure,
                exponent(
                        sizes,
                        measured.stream()
                                .mapToDouble(line -> ((Number) line.getOrDefault(figure, 0)).doubleValue())
                                .toArray())));
        measured.forEach(line -> line.put("exponents", exponents));
        return measured;
    }

    /** The least-squares slope of log size against log customers, to two decimals. */
    private static double exponent(List<Integer> customers, double[] figures) {
        double meanX = customers.stream().mapToDouble(Math::log).average().orElse(0);
        double covariance = IntStream.range(0, figures.length)
                .mapToDouble(k -> (Math.log(customers.get(k)) - meanX) * Math.log(figures[k]))
                .sum();
        return Math.rint(100
                        * covariance
                        / customers.stream()
                                .mapToDouble(n -> Math.pow(Math.log(n) - meanX, 2))
                                .sum())
                / 100;
    }

    private TextTable table(List<Map<String, Object>> lines, boolean forPeople) {
        List<String> keys = new ArrayList<>(List.of("model"));
        if (arguments.has(Option.FAMILIES)) {
            keys.addAll(List.of("family", "label"));
        }
        int textColumns = keys.size();
        if (arguments.has(Option.FAMILY)) {
            keys.add("customers");
        }
        keys.addAll(FIGURES);
        if (!forPeople || lines.stream().anyMatch(line -> line.containsKey("note"))) {
            keys.add("note");
        }
        List<List<String>> rows = lines.stream()
                .map(line -> keys.stream()
                        .map(key ->
                                Summaries.cell(line.getOrDefault(key, key.equals("family") ? "(all)" : ""), forPeople))
                        .toList())
                .toList();
        List<String> notes = new ArrayList<>(
                List.of("smallest, largest: the magnitudes of the coefficients. The objective is not counted."));
        if (arguments.has(Option.FAMILY)) {
            notes.add(
                    "exponent: the k that fits size = c * customers^k best. It keeps rising for a family that grows exponentially.");
        }
        return new TextTable(keys, textColumns, rows, notes);
    }

    /** The size of a model whose routes are generated is known only once it is all but solved. */
    private static List<String> countable(List<String> names) {
        return names.stream()
                .filter(name -> !name.equals(Formulation.GENERATED))
                .toList();
    }
}
