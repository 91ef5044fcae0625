package mipc.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.emit.Packing;
import mipc.ir.Model;
import mipc.latex.LatexModel;
import mipc.report.TextTable;
import mipc.routing.Formulation;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.routing.files.VrplibWriter;
import mipc.source.Source;
import mipc.support.Json;

/** {@code mipc list}, {@code show} and {@code generate}: what ships with the product. */
record CatalogueCommands(Arguments arguments, Console console) {
    static final int CAPACITY = 3;

    int list() {
        List<Formulation> all = Formulation.all();
        new SharedOptions(arguments, console)
                .print(
                        all.stream()
                                .map(each -> Json.object(
                                        "name",
                                        each.name(),
                                        "thesis",
                                        each.thesisName(),
                                        "size",
                                        each.size(),
                                        "description",
                                        each.summary()))
                                .toList(),
                        forPeople -> new TextTable(
                                List.of("name", "thesis", "order of size", "description"),
                                4,
                                all.stream()
                                        .map(each ->
                                                List.of(each.name(), each.thesisName(), each.size(), each.summary()))
                                        .toList(),
                                List.of(
                                        "From Godinho (2011). n is the number of customers, and Q the most on a route.")));
        return 0;
    }

    int show() {
        Model model = Model.parse(Formulation.source(
                arguments.operands(1, 1).get(0), new SharedOptions(arguments, console).conventions()));
        model.warnings().forEach(console::warn);
        String text = arguments.has(Option.LATEX) ? LatexModel.document(model) : source(model);
        console.print(arguments.has(Option.JSON) ? Json.write(Json.object("model", model.name(), "text", text)) : text);
        return 0;
    }

    /** The included files follow as comments, so that the output is still the model. */
    private static String source(Model model) {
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
        Instance instance = family.generate(
                arguments.count(Option.CUSTOMERS, 0, InstanceFamily.MOST_CUSTOMERS),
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
            Packing.write(Path.of(file), text);
            console.print(
                    arguments.has(Option.JSON)
                            ? Json.write(Json.object("name", instance.name(), "file", file))
                            : "Wrote " + file + "\n");
        }
        return 0;
    }
}
