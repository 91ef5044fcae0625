package mipc.cli;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.system.Deadline;
import mipc.base.system.Interruption;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.cli.shell.EditedPrompt;
import mipc.cli.shell.Prompt;
import mipc.cli.shell.TypedStatements;
import mipc.language.check.ModelChecker;
import mipc.language.ground.script.Interpreter.Pause;
import mipc.language.text.ModelText;
import mipc.pipeline.BoundModel;
import mipc.pipeline.workspace.OpenModel;
import mipc.pipeline.workspace.SolverChoice;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Variant;
import org.jspecify.annotations.Nullable;

/** {@code mipc shell}. */
record ShellCommand(Arguments arguments, Console console) {
    int run() {
        List<String> operands = arguments.operands(0, Integer.MAX_VALUE);
        for (Option other : List.of(Option.JSON, Option.CUTS)) {
            if (arguments.has(other)) {
                throw arguments.usage("the shell has no " + other.flag() + "; mipc solve runs a script with it");
            }
        }
        SharedOptions shared = new SharedOptions(arguments, console);
        Variant model = operands.isEmpty()
                ? new Variant("shell", ModelChecker.parse(ModelText.typed("")), Set.of())
                : shared.variant(operands.get(0));
        BoundModel bound = model.bind(
                shared.inputs(operands.subList(Math.min(1, operands.size()), operands.size()), List.of(model)));
        SolverOptions options = shared.solverOptions(Double.POSITIVE_INFINITY, 0);
        SolverChoice solvers = new SolverChoice(
                arguments.has(Option.SOLVER) ? shared.solver() : null, options, arguments.has(Option.GAP), console);
        boolean interactive = Main.ownsProcess() && Prompt.hasTerminal();
        try (OpenModel open = OpenModel.forInput(
                        bound,
                        arguments.has(Option.RELAX),
                        shared.settings(false),
                        solvers,
                        new OpenModel.SolveListener() {});
                Prompt prompt = interactive
                        ? EditedPrompt.open(() -> open.declarations().model())
                        : Prompt.plain(System.in)) {
            // A user who types a solve wants to hear how it ended.
            open.printSolves();
            shared.catchInterruption();
            boolean failed = false;
            Pause pause = timed(open, options, deadline -> open.run(Integer.MAX_VALUE, deadline));
            TypedStatements typed = new TypedStatements(prompt);
            for (TypedStatements.Input input; pause != Pause.QUIT && (input = next(typed)) != null; ) {
                Source text = ModelText.typed(input.text());
                boolean asData = input.isData();
                try {
                    shared.catchInterruption();
                    pause = timed(open, options, deadline -> open.submit(text, asData, deadline));
                } catch (Failure failure) {
                    console.printAside(failure.getMessage() + "\n");
                    failed = true;
                }
            }
            return failed && !interactive ? Main.BAD_INPUT : 0;
        }
    }

    private TypedStatements.@Nullable Input next(TypedStatements typed) {
        console.rest();
        return typed.next();
    }

    /** The time limit, and Ctrl-C, concern one input. */
    private Pause timed(OpenModel open, SolverOptions options, Function<Deadline, Pause> work) {
        Deadline deadline = Deadline.in(options.timeLimit());
        try {
            Pause pause = work.apply(deadline);
            if (pause == Pause.STOPPED) {
                console.warn(open.stoppedBy(deadline));
            }
            return pause;
        } finally {
            Interruption.clear();
        }
    }
}
