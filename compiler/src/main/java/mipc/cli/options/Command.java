package mipc.cli.options;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, as data. Picocli's annotations would cost a tenth of a second at every start. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists come from List.of.
public enum Command {
    COMPILE(
            "MODEL [DATA...]",
            "Write a model as an MPS or LP file.",
            true,
            Option.OF_COMPILE,
            "pq instances/tc20-1.vrp -Q 5 -o out/pq.mps",
            "plan.mod week.dat -p budget=90 -o out/plan.lp.gz",
            "theirs.mps -o out/theirs.lp"),
    SOLVE(
            "MODEL [DATA...]",
            "Compile, solve and verify.",
            true,
            Option.OF_SOLVE,
            "pq-plus instances/tc20-1.vrp -Q 3 --plot out/routes.svg",
            "cut instances/te40-1.vrp -Q 5 --cuts capacity --relax"),
    SHELL(
            "[MODEL [DATA...]]",
            "Keep a model open at a prompt, to change it and solve it again.",
            true,
            Option.OF_SHELL,
            "plan.mod week.dat"),
    VERIFY(
            "MODEL [DATA...]",
            "Check a solution that a solver wrote, a file of routes, or results that were edited.",
            true,
            Option.OF_VERIFY,
            "pq instances/tc20-1.vrp -Q 5 --solution out/pq.sol",
            "plan.mod week.dat --solution edited.xlsx --complete"),
    INSPECT(
            "MODEL [DATA...]",
            "Show a model's families, scaling and rows, or write a page about it.",
            true,
            Option.OF_INSPECT,
            "plan.mod week.dat -o out/plan.html",
            "plan.mod week.dat --rows \"balance['Oslo',*]\""),
    SIZES_OF(
            "MODEL[,MODEL...]|all [DATA...]",
            "Compare the sizes of models, and write no model file.",
            true,
            Option.OF_SIZES,
            "all instances/tc40-1.vrp -Q 5",
            "scf,mcf,pq --family tc --customers 10,20,40 -Q 5"),
    DIFF(
            "MODEL MODEL [DATA...] | PLAN PLAN [MODEL [DATA...]]",
            "Show the families in which two models differ, or the values and terms in which two plans do.",
            true,
            Option.OF_DIFF,
            "pq pq-plus instances/tc20-1.vrp -Q 5",
            "old.mps new.lp --entries --exit-code",
            "out/plan.xlsx edited.xlsx plan.mod week.dat"),
    STUDY(
            "MODEL[,MODEL...]|all [DATA...|INSTANCE...]",
            "Solve many scenarios, or compare models by bounds, gaps and times, and write a report. A model may name cuts, as in pq-plus+capacity.",
            false,
            Option.OF_STUDY,
            "sites.mod sites.dat --vary fixed=1..100:1 --vary far=1,2 --variables open -o out/sites",
            "scf-plus,pq,pq-plus+capacity instances/t?20-?.vrp -Q 3,5 -o out/study --jobs 2"),
    VALIDATE(
            "MODEL",
            "Test a routing formulation against enumeration.",
            false,
            Option.OF_VALIDATE,
            "my.mod",
            "pq --dominates mcf"),
    GENERATE(
            "tc|te|trs|tra",
            "Write a random instance as a VRPLIB file.",
            false,
            Option.OF_GENERATE,
            "tc --customers 20 --seed 7 -o out/tc20-7.vrp"),
    LIST("", "List the built-in formulations.", false, Option.OF_LIST, "--markdown"),
    SHOW(
            "MODEL",
            "Print a model with the files that it includes, or an MPS or LP file as LP.",
            false,
            Option.OF_SHOW,
            "pq-plus",
            "FCircComb --latex"),
    GLPSOL(
            "FILE",
            "Stand in for glpsol, with its flags, files and exit codes.",
            false,
            List.of(),
            "--check -m plan.mod -d week.dat --wlp plan.lp",
            "--cpxlp plan.lp -o report.txt --tmlim 60");

    public static final String ABOUT =
            "Compiles optimisation models in GNU MathProg or linear AMPL to MPS and LP files, solves them, and verifies solutions.";
    public static final String TERMS =
            "MODEL is a built-in name, or a MathProg, AMPL, MPS or LP file. DATA is any number of data files and scripts, or one instance file, with or without a table of demands.";
    public static final String EXIT_CODES =
            "Exit codes: 0 success; 1 a negative answer; 2 bad usage or input; 3 a failure of the solver or the system.";

    private final String operands;
    private final String summary;
    private final boolean takesData;
    private final List<Option> own;
    private final List<String> examples;

    Command(String operands, String summary, boolean takesData, List<Option> own, String... examples) {
        this.operands = operands;
        this.summary = summary;
        this.takesData = takesData;
        this.own = own;
        this.examples = List.of(examples);
    }

    /** The options of every command that takes a model and its data. */
    public static List<Option> shared() {
        return Option.OF_ANY_MODEL;
    }

    public String spelling() {
        return this == SIZES_OF ? "sizes" : name().toLowerCase(Locale.ROOT);
    }

    public String operands() {
        return operands;
    }

    public String summary() {
        return summary;
    }

    public boolean takesData() {
        return takesData;
    }

    public List<Option> own() {
        return own;
    }

    public List<String> examples() {
        List<String> lines = new ArrayList<>();
        for (String example : examples) {
            lines.add("mipc " + spelling() + " " + example);
        }
        return lines;
    }

    private List<Option> options() {
        List<Option> options = new ArrayList<>(own);
        options.addAll(takesData ? shared() : List.of());
        return options;
    }

    /** The option that this command takes under a flag, or null. */
    @Nullable
    Option option(String flag) {
        for (Option option : options()) {
            if (option.flag().equals(flag)) {
                return option;
            }
        }
        return null;
    }

    public CommandSpec spec() {
        CommandSpec spec = CommandSpec.create().name(spelling());
        spec.usageMessage()
                .customSynopsis("mipc " + spelling() + " " + operands + " [OPTIONS]")
                .description(summary)
                .sortOptions(false)
                .width(110)
                .footerHeading("%nExamples:%n")
                .footer("  " + String.join("%n  ", examples()));
        for (Option option : options()) {
            spec.addOption(option.spec());
        }
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        if (!operands.isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(takesData ? "MODEL DATA" : "OPERAND")
                    .description(takesData ? TERMS : operands)
                    .arity("0..*")
                    .type(File[].class)
                    .hidden(!takesData)
                    .build());
        }
        return spec;
    }
}
