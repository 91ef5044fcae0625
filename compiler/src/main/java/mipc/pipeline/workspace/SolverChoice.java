package mipc.pipeline.workspace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Diagnostic;
import mipc.base.support.Ascii;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.language.ground.state.Environment;
import mipc.language.ground.state.Environment.OptionValue;
import mipc.language.ir.ScriptOption;
import mipc.language.syntax.AmplProblem;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/** Picks the solver and its options for a solve, from what the user has asked for, and then from the script's options. */
public final class SolverChoice {
    /** The directives that mean the same to every solver, by the names that AMPL's solvers have for them. */
    private static final Set<String> TIME =
            Ascii.wordSet("timelim timelimit time_limit lim:time time maxtime seconds sec tmlim");

    private static final Set<String> GAP =
            Ascii.wordSet("mipgap mip:gap mip_rel_gap mip:rel_gap ratiogap relgap miprelstop");

    /** Those that ask for a log, or for suffixes that mipc gives in any case. */
    private static final Set<String> NEEDLESS = Ascii.wordSet(
            "outlev tech:outlev mipdisplay lpdisplay display logfreq timing version sensitivity "
                    + "solnsens sens alg:sens iisfind iis alg:iisfind rays alg:rays bestbound mip:bestbound return_mipgap mip:return_gap");

    /** A solver with its options. */
    record Chosen(Solver solver, SolverOptions options) {}

    private final @Nullable Solver named;
    private final SolverOptions options;
    private final boolean hasGap;
    private final Monitor monitor;
    private final Set<String> noticed = new HashSet<>();
    private List<String> lastTexts = List.of();
    private @Nullable Chosen last;

    /** A {@code named} solver outranks the script's, and so does the gap of the options if the user {@code hasGap}. */
    public SolverChoice(@Nullable Solver named, SolverOptions options, boolean hasGap, Monitor monitor) {
        this.named = named;
        this.options = options;
        this.hasGap = hasGap;
        this.monitor = monitor;
    }

    Chosen of(Environment environment) {
        OptionValue asked = environment.given(ScriptOption.SOLVER.spelling());
        String name = program(environment.text(ScriptOption.SOLVER.spelling()));
        OptionValue directives = joined(
                environment.given("mp" + ScriptOption.DIRECTIVES), environment.given(name + ScriptOption.DIRECTIVES));
        List<String> texts = List.of(name, directives == null ? "" : directives.text());
        if (last == null || !texts.equals(lastTexts)) {
            lastTexts = texts;
            last = choose(name, asked, directives);
        }
        return last;
    }

    /** AMPL's solvers read the directives that they share first, and then their own. */
    private static @Nullable OptionValue joined(@Nullable OptionValue shared, @Nullable OptionValue own) {
        return shared == null
                ? own
                : own == null ? shared : new OptionValue(shared.text() + " " + own.text(), own.place());
    }

    /** A script may name a solver by the path of its program. */
    private static String program(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .strip()
                .toLowerCase(Locale.ROOT);
        return name.endsWith(".exe") ? name.substring(0, name.length() - ".exe".length()) : name;
    }

    private Chosen choose(String name, @Nullable OptionValue asked, @Nullable OptionValue directives) {
        Solver own =
                switch (name) {
                    case "highs" -> Solver.automatic();
                    case "cbc" -> Solver.CBC;
                    case "glpk", "glpsol" -> Solver.GLPK;
                    case "scip" -> Solver.SCIP;
                    default -> null;
                };
        boolean lacks = named == null && (own == null || !own.isPresent());
        Solver solver = named != null ? named : lacks ? Solver.automatic() : requireNonNull(own);
        List<String> passed = new ArrayList<>();
        SolverOptions given = directives == null ? options : directed(directives.text(), passed);
        passed.removeIf(word -> !noticed.add(name + " " + word));
        Diagnostic unused = AmplProblem.DIRECTIVES_PASSED.warning(
                directives == null ? null : directives.place(),
                name + ScriptOption.DIRECTIVES,
                String.join(", ", passed));
        if (lacks && noticed.add(name)) {
            Diagnostic notice =
                    AmplProblem.OTHER_SOLVER.warning(asked == null ? null : asked.place(), name, solver.title());
            monitor.warn(passed.isEmpty() ? notice : notice.withNote(unused.text()));
        } else if (!passed.isEmpty()) {
            monitor.warn(unused);
        }
        return new Chosen(solver, given);
    }

    /** A directive is a word, with a value after a blank or an equals sign. */
    private SolverOptions directed(String text, List<String> passed) {
        double seconds = options.timeLimit();
        double gap = options.gap();
        Matcher directive = Pattern.compile("([^\\s=]+)(?:\\s*=\\s*(\\S+)|\\s+([-+.\\d]\\S*))?")
                .matcher(text);
        while (directive.find()) {
            String word = directive.group(1).toLowerCase(Locale.ROOT);
            double value =
                    Numerals.parse(requireNonNullElse(directive.group(2), requireNonNullElse(directive.group(3), "")));
            if (TIME.contains(word) && value > 0) {
                seconds = Math.min(options.timeLimit(), value);
            } else if (GAP.contains(word) && value >= 0) {
                gap = hasGap ? gap : value;
            } else if (!NEEDLESS.contains(word)) {
                passed.add(word);
            }
        }
        return new SolverOptions(seconds, gap, options.threads(), options.method(), options.extra());
    }
}
