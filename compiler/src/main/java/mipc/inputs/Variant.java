package mipc.inputs;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.ir.Model;
import mipc.routing.Formulation;
import mipc.routing.cuts.CutFamily;
import mipc.source.Conventions;

/**
 * A model with the cuts that it is to get, as in {@code pq-plus+capacity}.
 *
 * @param source what names the model: a file or a built-in name
 */
public record Variant(String source, Model model, Set<CutFamily> cuts) {
    /** A built-in model, even if a file has its name. */
    public static Variant builtIn(String name, Set<CutFamily> cuts) {
        return new Variant(name, Model.parse(Formulation.builtIn(name)), cuts);
    }

    /** A thesis name may itself end in a plus, so only the names of cut families are split off. */
    public static Variant parse(String spelling, Set<CutFamily> more, Conventions conventions) {
        Set<CutFamily> cuts = new TreeSet<>(more);
        String rest = spelling;
        for (int plus = rest.lastIndexOf('+'); plus > 0 && !new File(rest).isFile(); plus = rest.lastIndexOf('+')) {
            CutFamily family = CutFamily.named(rest.substring(plus + 1));
            if (family == null) {
                break;
            }
            cuts.add(family);
            rest = rest.substring(0, plus);
        }
        return new Variant(rest, Model.parse(Formulation.source(rest, conventions)), cuts);
    }

    /** The cuts that the spelling of a built-in model names. */
    public static Set<CutFamily> cutsOf(String spelling) {
        return Arrays.stream(spelling.split("\\+", -1))
                .map(CutFamily::named)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The models of a list with commas, in which {@code all} stands for the built-in ones. */
    public static List<Variant> parseAll(String list, Set<CutFamily> more, Conventions conventions) {
        List<String> names = new File(list).isFile()
                ? List.of(list)
                : Arrays.stream(list.split(",", -1)).map(String::strip).toList();
        return names.stream()
                .flatMap(name -> name.equals("all") ? Formulation.names().stream() : Stream.of(name))
                .distinct()
                .map(name -> names.contains(name) ? parse(name, more, conventions) : builtIn(name, more))
                .toList();
    }

    /** A built-in model goes by our name and a file by its own, unless that could be taken for a built-in one. */
    public String name() {
        boolean clashes = !Formulation.isBuiltIn(model) && Formulation.names().contains(model.name());
        return (clashes ? source : model.name()) + suffix();
    }

    /** What {@link #parse} reads back as this. */
    public String spelling() {
        return source + suffix();
    }

    private String suffix() {
        return cuts.stream().sorted().map(family -> "+" + family.spelling()).collect(Collectors.joining());
    }
}
