package mipc.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import mipc.base.support.Json;
import mipc.base.support.Version;
import mipc.base.system.AtomicFile;
import mipc.base.template.Template;
import mipc.cli.options.Command;
import mipc.cli.options.Option;
import mipc.routing.Formulation;
import picocli.AutoComplete;

/** Writes the man page, the shell completion and docs/commands.md from the table of commands, when the archive is built. */
public final class Manuals {
    private Manuals() {}

    /** Takes the folder to write to. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        AtomicFile.write(
                folder.resolve("man/man1/mipc.1"),
                render("mipc.1.vm", text -> text.replace("\\", "\\e").replace("-", "\\-")));
        AtomicFile.write(folder.resolve("commands.md"), markdown());
        AtomicFile.write(folder.resolve("completion/_mipc"), render("mipc.zsh.vm", text -> text.replace("'", "'\\''")));
        AtomicFile.write(folder.resolve("completion/mipc.bash"), AutoComplete.bash("mipc", Main.everything()));
    }

    /** The text of docs/commands.md. */
    static String markdown() {
        return render("commands.md.vm", text -> text);
    }

    private static String render(String template, UnaryOperator<String> escape) {
        List<Json.JsonObject> commands = Arrays.stream(Command.values())
                .map(command -> Json.object("name", command.spelling())
                        .with("operands", command.operands())
                        .with("summary", command.summary())
                        .with("takesData", command.takesData())
                        .with("options", options(command.own()))
                        .with("shown", shown(command))
                        .with("examples", command.examples()))
                .toList();
        return Template.builtIn("reports/" + template)
                .render(
                        Json.object("version", Version.text())
                                .with("about", Command.ABOUT)
                                .with("terms", Command.TERMS)
                                .with("exitCodes", Command.EXIT_CODES)
                                .with("models", String.join(" ", Formulation.names()))
                                .with("commands", commands)
                                .with("shared", options(Command.shared())),
                        escape);
    }

    /** A command's section of the file of examples with their output. */
    private static String shown(Command command) {
        String heading = "## " + command.spelling() + "\n";
        String all = Template.builtInSource("reports/command-examples.md").text() + "\n## ";
        int start = all.indexOf(heading);
        if (start < 0) {
            throw new IllegalStateException("command-examples.md has no section for " + command.spelling());
        }
        return all.substring(start + heading.length(), all.indexOf("\n## ", start))
                .strip();
    }

    private static List<Json.JsonObject> options(List<Option> options) {
        return options.stream()
                .map(option -> Json.object("usage", (option.flag() + " " + option.label()).strip())
                        .with("help", option.help())
                        .with(
                                "zsh",
                                (option.repeats() ? "*" : "") + option.flag() + "[" + option.help() + "]"
                                        + (option.label().isEmpty()
                                                ? ""
                                                : ":" + option.label() + ":" + (option.namesFile() ? "_files" : " "))))
                .toList();
    }
}
