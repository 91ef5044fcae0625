package mipc.cli.python;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.base.system.FileLedger;
import mipc.base.system.Interruption;
import mipc.formats.emit.Format;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.SolverStatus;
import mipc.language.check.ModelChecker;
import mipc.language.data.Data;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.script.Interpreter.Pause;
import mipc.language.ground.state.Environment;
import mipc.language.ir.Expr;
import mipc.language.ir.Instruction;
import mipc.language.ir.Model;
import mipc.language.ir.ScriptOption;
import mipc.language.ir.Statement;
import mipc.language.syntax.AmplProblem;
import mipc.language.text.ModelText;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.pipeline.solve.Preparation;
import mipc.pipeline.workspace.OpenModel;
import mipc.pipeline.workspace.ScriptSolve;
import mipc.pipeline.workspace.SolverChoice;
import mipc.routing.Formulation;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.cuts.CutFamily;
import mipc.routing.files.InstanceFiles;
import mipc.routing.plugin.OpenRouting;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inputs.Variant;

/** The calls that give the model text and files, set its options and solve it. */
final class ModelCalls implements OpenModel.SolveListener {
    private static final int MOST_CHECKED = 256;

    private final GroundingOptions settings;
    private final SolverChoice solvers;

    /** The statements of texts that a loop gives again and again. They hold until any other text has run. */
    private final Map<String, Statement> checked = new HashMap<>();

    private OpenModel open;
    private Set<CutFamily> cuts = Set.of();
    private boolean isAsSolved;

    ModelCalls(PythonPipe pipe, boolean printsSolves, boolean writesAnywhere) {
        settings =
                GroundingOptions.of(GroundingOptions.DEFAULT_SEED, pipe::print, writesAnywhere, new FileLedger(), pipe);
        solvers = new SolverChoice(null, SolverOptions.DEFAULT, false, pipe);
        open = opened(ModelChecker.parse(Source.of("model", "")), Set.of());
        if (printsSolves) {
            open.printSolves();
        }
    }

    OpenModel open() {
        return open;
    }

    MemberColumns columns() {
        return new MemberColumns(open.declarations().context().members());
    }

    Monitor monitor() {
        return settings.monitor();
    }

    /** Whether nothing has been changed by a call since the last solve. */
    boolean isAsSolved() {
        return isAsSolved;
    }

    /** The model, for a call that is about to change it. */
    OpenModel toChange() {
        isAsSolved = false;
        return open;
    }

    @Override
    public void after(ScriptSolve solve) {
        isAsSolved = true;
    }

    private OpenModel opened(Model model, Set<CutFamily> families) {
        Data data = Inputs.of(List.of(), Map.of(), InstanceOptions.NONE, monitor())
                .bind(model)
                .data();
        return OpenModel.forInput(
                new BoundModel(data, new OpenRouting(null, families)), false, settings, solvers, this);
    }

    /** The first model is opened as the shell opens it, so that one in MathProg keeps its meaning. Any further one is more text. */
    Object open(String name) {
        if (!open.declarations().model().names().isEmpty()) {
            return submit(
                    new File(name).isFile()
                            ? TextFiles.read(Path.of(name), Conventions.UNKNOWN)
                            : Formulation.builtIn(name),
                    false);
        }
        Variant variant = NamedModel.parse(name, Set.of(), Conventions.UNKNOWN).variant("Python");
        OpenModel fresh = opened(variant.model(), variant.cuts());
        fresh.declarations()
                .state()
                .options()
                .takeOver(open.declarations().state().options());
        Pause pause;
        try {
            pause = fresh.run(Integer.MAX_VALUE, Deadline.never());
        } catch (Failure failure) {
            fresh.close();
            throw failure;
        }
        open.close();
        open = fresh;
        cuts = variant.cuts();
        checked.clear();
        return keepsInterrupt(pause, 0);
    }

    Object eval(String text) {
        return submit(ModelText.typed(text), false);
    }

    Object include(String file) {
        return submit(TextFiles.read(Path.of(file), Conventions.UNKNOWN), false);
    }

    /** Takes one file of MathProg data, or all those of a routing instance. */
    Object readData(List<?> files) {
        // A program may assign Q after it has read the file.
        List<Source> texts = new ArrayList<>();
        for (Object file : files) {
            texts.addAll(
                    InstanceFiles.texts(Path.of((String) file), Conventions.UNKNOWN, InstanceOptions.WITH_CAPACITY));
        }
        // Data for any other model may begin in ways that an instance does too.
        Inputs inputs = Routing.takesInstance(open.declarations().model())
                        || texts.get(0).sheet() != null
                ? Inputs.of(texts, Map.of(), InstanceOptions.WITH_CAPACITY, monitor())
                : null;
        boolean answered = false;
        for (Source text : inputs == null ? texts : inputs.data()) {
            answered |= submit(text, true);
        }
        if (inputs != null && inputs.instance() != null) {
            settings.files().reads(texts);
            toChange().supply(OpenRouting.supplying(inputs.instance(), cuts, monitor()));
        }
        return answered;
    }

    private boolean submit(Source text, boolean asData) {
        boolean was = isAsSolved;
        int solves = open.solves();
        checked.clear();
        Pause pause = toChange().submit(text, asData, Deadline.never());
        Model model = open.declarations().model();
        isAsSolved |= was
                && model.data().isEmpty()
                && !model.statements().isEmpty()
                && model.statements().stream().allMatch(Statement.Output.class::isInstance);
        return keepsInterrupt(pause, solves);
    }

    /** Whether a Ctrl-C has had its answer, since it ended the last solve early and cut nothing else short. */
    private boolean keepsInterrupt(Pause pause, int solvesBefore) {
        ScriptSolve last = open.last();
        if (!Interruption.isRequested()
                || pause == Pause.STOPPED
                || last == null
                || last.number() <= solvesBefore
                || last.outcome().solution().status() != SolverStatus.STOPPED) {
            return false;
        }
        monitor().warn(AmplProblem.SOLVE_STOPPED.warning(null, last.outcome().spelling()));
        return true;
    }

    /** The statement that a call stands for. */
    Statement check(String text) {
        if (checked.size() == MOST_CHECKED) {
            checked.clear();
        }
        return checked.computeIfAbsent(text, unknown -> open.check(PythonPipe.ofCall(text)));
    }

    Object solve(double seconds) {
        int solves = open.solves();
        Pause pause = open.submit(check("solve;"), Deadline.in(seconds));
        return keepsInterrupt(pause, solves);
    }

    Object write(String name) {
        Path file = Path.of(name);
        Compilation compilation = Preparation.forFile(open.compile(), Double.POSITIVE_INFINITY, monitor());
        settings.files().writes(file, "write");
        new ModelFile(new FileLayout(compilation.matrix()), Format.of(name).template(), monitor()).write(file);
        return PipeCodec.NONE;
    }

    /** A number, a string, or none if it has never been set. */
    Object option(String name) {
        Environment options = open.declarations().state().options();
        double number = Numerals.parse(options.text(name).strip());
        return !options.names().contains(name)
                ? PipeCodec.NONE
                : Double.isNaN(number) ? options.text(name) : (Object) number;
    }

    /** Says whether the option has any effect. */
    Object setOption(String name, String value) {
        toChange()
                .submit(
                        new Instruction.SetOption(
                                PythonPipe.CALL, null, name, List.of(new Expr.Text(PythonPipe.CALL, value))),
                        Deadline.never());
        return ScriptOption.named(name) != null || name.endsWith(ScriptOption.DIRECTIVES);
    }
}
