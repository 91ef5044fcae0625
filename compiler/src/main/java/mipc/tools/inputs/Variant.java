package mipc.tools.inputs;

import java.io.File;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import mipc.base.source.Conventions;
import mipc.base.system.FileLedger;
import mipc.language.check.ModelChecker;
import mipc.language.ir.Model;
import mipc.language.text.ModelText;
import mipc.pipeline.BoundModel;
import mipc.routing.Formulation;
import mipc.routing.cuts.CutFamily;

/**
 * A model with the cuts that it is to get, as in {@code pq-plus+capacity}.
 *
 * @param source what names the model: a file or a built-in name
 */
public record Variant(String source, Model model, Set<CutFamily> cuts) implements NamedModel {
    /** A built-in model, even if a file has its name. */
    public static Variant builtIn(String name, Set<CutFamily> cuts) {
        return new Variant(name, ModelChecker.parse(Formulation.builtIn(name)), cuts);
    }

    public static Variant parse(String spelling, Set<CutFamily> more, Conventions conventions) {
        return NamedModel.parse(spelling, more, conventions).variant("routing");
    }

    /** The cuts that the spelling of a built-in model names. */
    public static Set<CutFamily> cutsOf(String spelling) {
        Set<CutFamily> cuts = new TreeSet<>();
        withoutCuts(spelling, cuts, false);
        return cuts;
    }

    /** Moves the cuts from the end of a spelling to a set. A thesis name may itself end in a plus, and a file in anything. */
    static String withoutCuts(String spelling, Set<CutFamily> cuts, boolean mayBeFile) {
        int plus = spelling.lastIndexOf('+');
        CutFamily family = plus <= 0 || (mayBeFile && new File(spelling).isFile())
                ? null
                : CutFamily.named(spelling.substring(plus + 1));
        if (family == null) {
            return spelling;
        }
        cuts.add(family);
        return withoutCuts(spelling.substring(0, plus), cuts, mayBeFile);
    }

    @Override
    public String stem() {
        return model.name();
    }

    @Override
    public void noteInputs(FileLedger files) {
        model.noteInputs(files);
    }

    @Override
    public BoundModel bind(Inputs inputs) {
        return inputs.bind(this);
    }

    @Override
    public Variant variant(String user) {
        return this;
    }

    /** A built-in model goes by our name and a file by its own, unless that could be taken for a built-in one. */
    @Override
    public String name() {
        boolean clashes = ModelText.builtIn(model.name() + ".mod") != null
                && !Formulation.isBuiltIn(model)
                && Formulation.names().contains(model.name());
        return (clashes ? source : model.name()) + suffix();
    }

    /** What {@link #parse} reads back as this. */
    public String spelling() {
        return source + suffix();
    }

    private String suffix() {
        return cuts.isEmpty()
                ? ""
                : cuts.stream().sorted().map(family -> "+" + family.spelling()).collect(Collectors.joining());
    }
}
