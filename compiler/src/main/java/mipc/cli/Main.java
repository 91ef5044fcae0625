package mipc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Json;
import mipc.base.support.Version;
import mipc.base.system.Cleanup;
import mipc.base.system.Memory;
import mipc.base.system.Workers;
import mipc.cli.glpsol.GlpsolRun;
import mipc.cli.options.Arguments;
import mipc.cli.options.Command;
import mipc.cli.options.CommandProblem;
import mipc.cli.options.Option;
import mipc.cli.python.PythonServer;
import mipc.solving.highs.HostPool;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point: it picks the command, and turns every failure into a message and an exit code. */
public final class Main {
    static final int NEGATIVE = 1;
    static final int BAD_INPUT = 2;
    private static final int SYSTEM = 3;

    private static volatile boolean ownsProcess;

    private Main() {}

    /** Whether mipc is the whole program, and so may decide what a signal means. */
    static boolean ownsProcess() {
        return ownsProcess;
    }

    /** Runs a command and exits. */
    public static void main(String[] arguments) {
        // Picocli would load converters for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
        System.setProperty("picocli.disable.closures", "true");
        ownsProcess = true;
        prepareHighs(arguments);
        if (arguments.length == 1 && arguments[0].equals(PythonServer.WORD)) {
            HostPool.prepare(1);
            PythonServer.serveAndExit();
        }
        int code = run(arguments, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        if (!Cleanup.isStopping()) {
            System.exit(code);
        }
    }

    /** Starts the processes of the embedded HiGHS before anything else, so that they are ready when the model is. */
    private static void prepareHighs(String[] words) {
        boolean validates = words.length > 1 && words[0].equals("validate");
        boolean solves = words.length > 1 && (words[0].equals("solve") || words[0].equals("shell"));
        boolean cuts = false;
        for (String word : words) {
            cuts |= word.startsWith("--cuts") && !words[0].equals("study") && !words[0].equals("verify");
        }
        if (GlpsolCommand.isNamedBy(words)
                ? GlpsolRun.solves(List.of(words).subList(1, words.length))
                : validates || solves || cuts) {
            HostPool.prepare(validates ? Math.min(2, Workers.cores()) : 1);
        }
    }

    /** Runs a command, and gives its exit code. */
    public static int run(String[] arguments, OutputStream out, OutputStream err) {
        Console console = new Console(out, err, Boolean.getBoolean("mipc.terminal"));
        try {
            int code = Workers.deep(() -> dispatch(arguments, console));
            console.close();
            return code;
        } catch (Failure failure) {
            return report(failure, arguments, console);
        } catch (InvalidPathException e) {
            return report(Problem.CANNOT_READ.failure(e.getInput(), e.getReason()), arguments, console);
        } catch (OutOfMemoryError e) {
            return report(Memory.exhausted(null, "running " + arguments[0]), arguments, console);
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            if (Boolean.getBoolean("mipc.trace")) {
                e.printStackTrace(new PrintStream(err, true, UTF_8));
            }
            return report(
                    CommandProblem.INTERNAL.systemFailure(e).note("MIPC_JAVA_OPTS=-Dmipc.trace=true shows where"),
                    arguments,
                    console);
        }
    }

    private static int dispatch(String[] words, Console console) {
        boolean helps = words.length == 2 && words[0].equals("help");
        if (GlpsolCommand.isNamedBy(words) || (helps && words[1].equals(Command.GLPSOL.spelling()))) {
            return new GlpsolCommand(console)
                    .run(helps ? List.of("--help") : List.of(words).subList(1, words.length));
        }
        for (Command command : Command.values()) {
            if (words.length > 0 && command.spelling().equals(words[helps ? 1 : 0])) {
                Arguments arguments =
                        helps ? null : Arguments.read(command, List.of(words).subList(1, words.length));
                if (arguments != null) {
                    return execute(arguments, console);
                }
                console.print(new CommandLine(command.spec()).getUsageMessage(CommandLine.Help.Ansi.OFF));
                return 0;
            }
        }
        if (words.length == 0) {
            console.printAside(everything().getUsageMessage(CommandLine.Help.Ansi.OFF));
            return BAD_INPUT;
        }
        if (!List.of("help", "-h", "--help", "-V", "--version").contains(words[0])) {
            throw CommandProblem.USAGE
                    .failure("there is no command '" + words[0] + "'")
                    .suggest(words[0], everything().getSubcommands().keySet())
                    .note("see: mipc --help");
        }
        console.print(
                words[0].contains("h")
                        ? everything().getUsageMessage(CommandLine.Help.Ansi.OFF)
                        : "mipc " + Version.text() + "\n");
        return 0;
    }

    private static int execute(Arguments arguments, Console console) {
        return switch (arguments.command()) {
            case COMPILE -> new CompileCommand(arguments, console).run();
            case SOLVE -> new SolveCommand(arguments, console).solve();
            case SHELL -> new ShellCommand(arguments, console).run();
            case VERIFY -> new SolveCommand(arguments, console).verify();
            case INSPECT -> new InspectCommand(arguments, console).run();
            case SIZES_OF -> new SizesCommand(arguments, console).run();
            case DIFF -> new DiffCommand(arguments, console).run();
            case STUDY -> new StudyCommand(arguments, console).run();
            case VALIDATE -> new ValidateCommand(arguments, console).run();
            case GENERATE -> new CatalogueCommands(arguments, console).generate();
            case LIST -> new CatalogueCommands(arguments, console).list();
            case SHOW -> new CatalogueCommands(arguments, console).show();
            case GLPSOL -> throw new IllegalArgumentException("glpsol reads its own arguments");
        };
    }

    /** All commands together, for help and completion. */
    static CommandLine everything() {
        CommandSpec spec = CommandSpec.create().name("mipc");
        spec.usageMessage()
                .customSynopsis("mipc COMMAND [ARGUMENTS]")
                .description(Command.ABOUT)
                .width(110)
                .footer("", Command.TERMS, Command.EXIT_CODES, "Each command has --help, with examples.");
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        for (Command command : Command.values()) {
            spec.addSubcommand(command.spelling(), command.spec());
        }
        return new CommandLine(spec);
    }

    private static int report(Failure failure, String[] arguments, Console console) {
        boolean glpsol = GlpsolCommand.isNamedBy(arguments);
        // A reader such as head may close the pipe; that needs no message.
        if (!Cleanup.isStopping() && !failure.getMessage().endsWith("standard output: Broken pipe")) {
            console.printAside(failure.getMessage() + "\n"
                    + (failure.diagnostics().size() > 1 ? failure.diagnostics().size() + " errors\n" : ""));
        }
        try (console) {
            if (!glpsol && Arrays.asList(arguments).contains(Option.JSON.flag())) {
                console.print(Json.write(Json.object("status", "error")
                        .with("objective", Double.NaN)
                        .with("verified", false)
                        .with(
                                "errors",
                                failure.diagnostics().stream()
                                        .map(Diagnostic::headline)
                                        .toList())));
            }
        } catch (Failure | LinkageError unwritable) {
            // A full heap may have spoilt a class that JSON needs, as Message.text explains.
            return glpsol ? GlpsolCommand.FAILED : SYSTEM;
        }
        return glpsol ? GlpsolCommand.FAILED : failure.blame() == Failure.Blame.INPUT ? BAD_INPUT : SYSTEM;
    }
}
