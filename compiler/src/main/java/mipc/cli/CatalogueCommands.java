package mipc.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mipc.base.report.TextTable;
import mipc.base.source.Source;
import mipc.base.support.Json;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.formats.emit.Compression;
import mipc.formats.emit.Format;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.language.ir.Model;
import mipc.language.latex.LatexMatrix;
import mipc.language.latex.LatexModel;
import mipc.matrix.Matrix;
import mipc.matrix.formula.FormulaText;
import mipc.matrix.linearise.Linearisation;
import mipc.routing.Formulation;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.routing.benchmarks.VrplibWriter;
import mipc.tools.inputs.FileModel;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inputs.Variant;

/** {@code mipc list}, {@code show} and {@code generate}: what ships with the product. */
record CatalogueCommands(Arguments arguments, Console console) {
    static final int CAPACITY = 3;

    int list() {
        List<Formulation> all = Formulation.all();
        new SharedOptions(arguments, console)
                .print(
                        all.stream()
                                .map(each -> Json.object("name", each.name())
                                        .with("thesis", each.thesisName())
                                        .with("size", each.size())
                                        .with("description", each.summary()))
                                .toList(),
                        forPeople -> new TextTable(
                                List.of("name", "thesis", "order of size", "description"),
                                4,
                                all.stream()
                                        .map(each ->
                                                List.of(each.name(), each.thesisName(), each.size(), each.summary()))
                                        .toList(),
                                List.of(
                                        "The first 20 are from Godinho (2011), for unit demands. n is the number of customers, and Q the capacity.")));
        return 0;
    }

    int show() {
        SharedOptions shared = new SharedOptions(arguments, console);
        NamedModel model = shared.model(arguments.operands(1, 1).get(0));
        String text = model instanceof FileModel file
                ? text(file.compile(false, shared.settings(true).withoutBigM(console))
                        .matrix())
                : text(((Variant) model).model());
        console.print(
                arguments.has(Option.JSON)
                        ? Json.write(Json.object("model", model.stem()).with("text", text))
                        : text);
        return 0;
    }

    /** LP is the format that people can read. */
    private String text(Matrix matrix) {
        return arguments.has(Option.LATEX)
                ? LatexMatrix.document(matrix)
                : new ModelFile(new FileLayout(matrix), Format.LP.template(), console).text() + conditions(matrix);
    }

    /** Those that have no rows follow as comments. */
    private static String conditions(Matrix matrix) {
        if (!matrix.notes().contains(Linearisation.UNSTATED)) {
            return "";
        }
        FormulaText text = new FormulaText(matrix.formulas(), matrix.columns()::label, Integer.MAX_VALUE);
        return matrix.formulas().requirements().stream()
                .map(condition -> "\\ " + condition.origin().label() + ": " + text.ofTruth(condition.form()) + "\n")
                .collect(Collectors.joining());
    }

    /** The included files follow as comments, so that the output is still the model. */
    private String text(Model model) {
        if (arguments.has(Option.LATEX)) {
            return LatexModel.document(model);
        }
        StringBuilder text = new StringBuilder(model.sources().get(0).text());
        for (Source included : model.sources().subList(1, model.sources().size())) {
            text.append("\n# ---- ").append(included.name()).append(", which is included\n");
            included.text()
                    .lines()
                    .forEach(line -> text.append(("# " + line).stripTrailing()).append('\n'));
        }
        return text.toString();
    }

    int generate() {
        InstanceFamily family =
                arguments.choice("the family", arguments.operands(1, 1).get(0), List.of(InstanceFamily.values()));
        if (!arguments.has(Option.CUSTOMERS)) {
            throw arguments.usage("generate needs --customers N");
        }
        int customers = arguments.count(Option.CUSTOMERS, 0, InstanceFamily.MOST_CUSTOMERS);
        Instance instance = arguments.has(Option.DEMANDS)
                ? withDemands(family, customers)
                : family.generate(
                        customers,
                        arguments.seed(),
                        arguments.count(Option.STATED_CAPACITY, CAPACITY, Integer.MAX_VALUE));
        String text = VrplibWriter.write(instance, family.comment(arguments.seed()));
        String file = requireNonNullElse(
                arguments.text(Option.OUTPUT),
                Path.of("out", instance.name() + ".vrp").toString());
        if (file.equals("-")) {
            if (arguments.has(Option.JSON)) {
                throw arguments.usage("-o - and --json both need standard output");
            }
            console.print(text);
        } else {
            Compression.write(Path.of(file), text);
            console.print(
                    arguments.has(Option.JSON)
                            ? Json.write(Json.object("name", instance.name()).with("file", file))
                            : "Wrote " + file + "\n");
        }
        return 0;
    }

    private Instance withDemands(InstanceFamily family, int customers) {
        String text = arguments.all(Option.DEMANDS).get(0);
        Matcher range = Pattern.compile("(?:(\\d{1,8})(?:\\.\\.|-))?(\\d{1,8})").matcher(text.strip());
        int most = range.matches() ? Integer.parseInt(range.group(2)) : 0;
        int least = most > 0 && range.group(1) != null ? Integer.parseInt(range.group(1)) : 1;
        if (least > most) {
            throw arguments.bad(Option.DEMANDS, "a range of whole numbers such as 1..9", text);
        }
        int capacity = arguments.count(Option.STATED_CAPACITY, (CAPACITY * (least + most) + 1) / 2, Integer.MAX_VALUE);
        if (most > capacity) {
            throw arguments.usage("a demand of " + most + " would be above the capacity " + capacity);
        }
        return family.generate(customers, arguments.seed(), capacity, least, most);
    }
}
