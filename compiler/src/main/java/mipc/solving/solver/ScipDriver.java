package mipc.solving.solver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.formats.solution.NameValueFiles;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.matrix.Bounds;

/** Drives the program {@code scip}, whose solution file has no dual values. */
final class ScipDriver {
    /** SCIP tells a start by the ending of its name. */
    static final String START = "mipc-start.sol";

    private static final Pattern BOUND = Pattern.compile("^Dual Bound *: +(\\S+)");
    private static final Pattern COMPLAINT =
            Pattern.compile("unknown parameter|invalid parameter value|nvalid value|input error in file");

    private ScipDriver() {}

    static Solution solve(SolverRun program) {
        SolverOptions options = program.options();
        for (Map.Entry<String, String> option : options.extra().entrySet()) {
            program.requireAccepted(option, COMPLAINT, folder -> settings(Map.ofEntries(option), folder, "quit"));
        }
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("limits/gap", Numerals.exact(options.gap()));
        if (options.timeLimit() < Bounds.HUGE) {
            settings.put("limits/time", Numerals.exact(options.timeLimit()));
        }
        if (options.method() == SolverOptions.Method.BARRIER) {
            settings.put("lp/initalgorithm", "c");
            program.monitor().warn(SolverProblem.NO_BARRIER.warning(null));
        }
        settings.putAll(options.extra());
        double[] start = options.start();
        if (start != null) {
            AtomicFile.write(program.folder().resolve(START), NameValueFiles.write(program.layout(), start));
        }
        String commands = "read " + Solver.MODEL + (start == null ? "" : " read " + START) + " optimize write solution "
                + Solver.SOLUTION + " quit";
        return program.withLoggedBound(program.run(settings(settings, program.folder(), commands), () -> null), BOUND);
    }

    /** The arguments that run some commands under some settings. Those stand in a file, so that none can become a command. */
    private static List<String> settings(Map<String, String> settings, Path folder, String commands) {
        StringBuilder text = new StringBuilder();
        settings.forEach((name, value) ->
                text.append(name).append(" = ").append(spelt(value.strip())).append('\n'));
        AtomicFile.write(folder.resolve(HighsDriver.OPTIONS), text.toString());
        return List.of("-s", HighsDriver.OPTIONS, "-c", commands);
    }

    /** A string needs quotes, which a number, a truth value or a letter must not have. */
    private static String spelt(String value) {
        return !Double.isNaN(Numerals.parse(value)) || value.matches("(?i)true|false|.|\".*\"")
                ? value
                : '"' + value + '"';
    }
}
