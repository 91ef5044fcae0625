package mipc.routing;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.language.ir.Model;
import mipc.language.text.ModelText;
import mipc.routing.RuleData.RuleParameter;
import org.jspecify.annotations.Nullable;

/** A built-in formulation, as the comments at the head of its file describe it. */
public record Formulation(String name, String thesisName, String summary, String size) {
    /** The one whose routes are generated. */
    public static final String GENERATED = "cvrp-partition";

    public static List<Formulation> all() {
        return names().stream()
                .map(name -> {
                    String text =
                            requireNonNull(ModelText.builtIn(name + ".mod")).text();
                    return new Formulation(name, header(text, "Thesis"), header(text, "Summary"), header(text, "Size"));
                })
                .toList();
    }

    public static List<String> names() {
        return Stream.of(ofThesis(), forDemands(), forRules(false))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The names of those that honour times, and if need be {@code kinds} of vehicle. */
    public static List<String> forRules(boolean kinds) {
        return kinds ? List.of("hfvrp", GENERATED) : List.of("vrptw", "hfvrp", GENERATED);
    }

    /** The names of those that suit an instance. */
    public static List<String> suiting(Instance instance, InstanceOptions options) {
        List<RuleParameter> limits = instance.fields().stream()
                .filter(field -> !options.ignores(field.name()))
                .flatMap(field -> field.rules().stream())
                .map(RuleData::parameter)
                .filter(RuleParameter::isLimit)
                .toList();
        return !limits.isEmpty()
                ? forRules(limits.stream().anyMatch(RuleParameter::isOfKinds))
                : options.needsDemands(instance) ? forDemands() : ofThesis();
    }

    /** The names of those for unit demands. */
    public static List<String> ofThesis() {
        return lines("index.txt");
    }

    public static List<String> forDemands() {
        return lines("demands.txt").stream().map(line -> line.split(" ", 2)[0]).toList();
    }

    /** The formulation for any demands that is nearest to a model; null unless that is one of the thesis's. */
    static @Nullable String counterpart(Model model) {
        // Each line has a name, and then those that it stands in for.
        return lines("demands.txt").stream()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(names -> isBuiltIn(model) && names.lastIndexOf(model.name()) > 0)
                .map(names -> names.get(0))
                .findFirst()
                .orElse(null);
    }

    private static List<String> lines(String index) {
        return requireNonNull(TextFiles.resource("templates/formulations/" + index))
                .lines()
                .toList();
    }

    public static boolean isBuiltIn(Model model) {
        Source main = model.sources().get(0);
        Source shipped = main.path() == null ? ModelText.builtIn(main.name()) : null;
        return shipped != null && shipped.text().equals(main.text());
    }

    private static String header(String text, String key) {
        return text.lines()
                .filter(line -> line.startsWith("# " + key + ": "))
                .map(line -> line.substring(key.length() + 4))
                .findFirst()
                .orElse("");
    }

    /** The text of a built-in model, by our name or the thesis's. */
    public static Source builtIn(String name) {
        Source builtIn = ModelText.builtIn(name.toLowerCase(Locale.ROOT) + (name.endsWith(".mod") ? "" : ".mod"));
        if (builtIn != null) {
            return builtIn;
        }
        List<String> known = new ArrayList<>();
        for (Formulation formulation : all()) {
            if (!name.isEmpty() && plain(formulation.thesisName).equals(plain(name))) {
                return requireNonNull(ModelText.builtIn(formulation.name + ".mod"));
            }
            known.addAll(List.of(formulation.name, formulation.thesisName));
        }
        throw RoutingProblem.UNKNOWN_MODEL.failure(name).suggest(name, known);
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
