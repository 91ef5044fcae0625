package mipc.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.base.source.Passwords;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.sql.Connections;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.system.Workers;
import mipc.base.template.Escapes;
import mipc.base.workbook.Workbooks;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.cli.report.Summaries;
import mipc.language.data.ParameterValue;
import mipc.routing.Formulation;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;
import mipc.tools.scenarios.ScenarioPlan;
import mipc.tools.scenarios.ScenarioReport;
import mipc.tools.scenarios.ScenarioTable;
import mipc.tools.scenarios.Varied;
import mipc.tools.study.KnownFigures;
import mipc.tools.study.Measurement;
import mipc.tools.study.OwnOptima;
import mipc.tools.study.ResultRow;
import mipc.tools.study.SlurmScripts;
import mipc.tools.study.StudyPlan;
import mipc.tools.study.StudyPlan.KeyedRun;
import mipc.tools.study.StudyProblem;
import mipc.tools.study.StudyReport;
import mipc.tools.study.StudyRunner;

/** {@code mipc study}. */
record StudyCommand(Arguments arguments, Console console) {
    private static final double RUN_SECONDS = 3600;
    private static final int MOST_TASKS = 100;

    /** Jobs share the heap, and each must first start Java. */
    private static final int MOST_USUAL_JOBS = 4;

    private static final int RUNS_WORTH_A_JOB = 20;

    private static final List<Option> OF_SCENARIOS =
            List.of(Option.VARY, Option.SCENARIOS, Option.REPORT, Option.VARIABLES);

    /** What a study of routing instances has no use for. */
    private static final List<Option> OF_DATA =
            List.of(Option.GAP, Option.RELAX, Option.STRICT_TOLERANCE, Option.TEXT, Option.SEED);

    /** Writes the report, and gives what is to be printed. */
    private interface Reporter {
        String report(Map<String, Measurement> results, StudyRunner runner);
    }

    int run() {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        arguments.exclude(Option.SHARD, Option.SLURM);
        SharedOptions shared = new SharedOptions(arguments, console);
        List<Variant> named = shared.variants(operands.get(0), Formulation.ofThesis());
        List<String> names = operands.stream().skip(1).distinct().toList();
        List<Source> files = shared.read(names);
        boolean hasScenarios = OF_SCENARIOS.stream().anyMatch(arguments::has);
        if (files.isEmpty()
                && !arguments.has(Option.SCENARIOS)
                && named.stream().anyMatch(variant -> Formulation.isBuiltIn(variant.model()))) {
            throw arguments.usage("a study of a built-in formulation needs instances");
        }
        boolean hasData = files.isEmpty() || files.stream().anyMatch(file -> !file.isBlank() && Inputs.isData(file));
        return hasScenarios || hasData ? ofScenarios(shared, named, names) : ofInstances(shared, named, files);
    }

    private Path folder() {
        return requireNonNullElse(arguments.path(Option.FOLDER), Path.of("out", "study"));
    }

    /** One thread for each run keeps their times comparable. */
    private static SolverOptions options(SharedOptions shared) {
        return shared.solverOptions(RUN_SECONDS, 1);
    }

    private void refuse(List<Option> options, String why) {
        options.stream().filter(arguments::has).findFirst().ifPresent(option -> {
            throw arguments.usage(option.flag() + " " + why);
        });
    }

    private int ofInstances(SharedOptions shared, List<Variant> named, List<Source> files) {
        refuse(OF_DATA, "is for a study of scenarios, and not of routing instances");
        Path optima = arguments.path(Option.OPTIMA);
        Path gaps = arguments.path(Option.PUBLISHED);
        KnownFigures published = gaps == null ? KnownFigures.NONE : KnownFigures.published(shared.read(gaps), console);
        StudyPlan.Setup setup = new StudyPlan.Setup(
                arguments.positives(Option.CAPACITIES),
                arguments.pairs(Option.PARAMETER),
                shared.instanceOptions(),
                shared.solver(),
                options(shared),
                optima == null ? KnownFigures.NONE : KnownFigures.optima(shared.read(optima), console));
        if (setup.parameters().containsKey("Q")) {
            throw arguments.usage("give a study's capacities with -Q");
        }
        List<StudyPlan.Subject> subjects = StudyPlan.subjects(files, setup, console);
        // The fewer formulations suit an instance, the more they can do.
        List<String> all = subjects.stream()
                .map(each -> Formulation.suiting(each.instance(), each.options()))
                .min(Comparator.comparingInt(List::size))
                .orElse(Formulation.ofThesis());
        StudyPlan plan = StudyPlan.of(
                !all.equals(Formulation.ofThesis())
                        ? shared.variants(arguments.operands().get(0), all)
                        : named,
                subjects,
                setup,
                console);
        setup.optima().warnOfUnmatched(plan, console);
        published.warnOfUnmatched(plan, console);
        return run(shared, plan.cells(), 1, (bounds, runner) -> {
            Map<String, Measurement> results = new HashMap<>(bounds);
            List<KeyedRun> own = OwnOptima.of(plan, bounds);
            if (!own.isEmpty()) {
                results.putAll(runner.run(own));
            }
            StudyReport report = new StudyReport(
                    plan, ResultRow.all(plan, results, published, console), facts(shared, runner.jobs()));
            report.write(folder());
            return arguments.has(Option.JSON)
                    ? Json.write(
                            report.entries().stream().map(ResultRow::fields).toList())
                    : report.summary().text() + written("");
        });
    }

    private int ofScenarios(SharedOptions shared, List<Variant> named, List<String> files) {
        refuse(List.of(Option.OPTIMA, Option.PUBLISHED), "is for a study of routing instances, and not of scenarios");
        List<Varied> varied = new ArrayList<>(
                arguments.all(Option.VARY).stream().map(Varied::parse).toList());
        if (arguments.has(Option.CAPACITIES)) {
            varied.add(new Varied(
                    "Q",
                    arguments.positives(Option.CAPACITIES).stream()
                            .map(ParameterValue::of)
                            .toList()));
        }
        String table = arguments.text(Option.SCENARIOS);
        String kept = arguments.text(Option.VARIABLES);
        Map<String, String> reports = arguments.pairs(Option.REPORT);
        if (reports.size() < arguments.all(Option.REPORT).size()
                || !reports.keySet().stream().allMatch(name -> name.matches("[^\\[\\]{}()<>]+"))) {
            throw arguments.usage("each --report needs a name of its own, as in 'sites=sum{s in S} open[s]'");
        }
        ScenarioPlan plan = Workers.deep(() -> ScenarioPlan.of(
                named,
                table == null
                        ? ScenarioTable.NONE
                        : ScenarioTable.read(
                                sheet(shared, table),
                                named.stream().map(Variant::model).toList(),
                                console),
                varied,
                new ScenarioPlan.ScenarioSetup(
                        files,
                        arguments.pairs(Option.PARAMETER),
                        reports,
                        kept == null
                                ? List.of()
                                : Arrays.stream(kept.split(",", -1))
                                        .map(String::strip)
                                        .sorted()
                                        .distinct()
                                        .toList(),
                        shared.instanceOptions(),
                        shared.conventions(),
                        shared.settings(true),
                        shared.solver(),
                        options(shared),
                        arguments.has(Option.RELAX))));
        plan.dataFiles().forEach(file -> shared.files().reads(Path.of(file)));
        return run(shared, plan.cells(), usualJobs(plan), (results, runner) -> {
            ScenarioReport report = new ScenarioReport(plan, results);
            report.requireSuccess();
            report.warnOfOtherOptima(console);
            report.write(folder(), facts(shared, runner.jobs()), shared.files());
            return arguments.has(Option.JSON)
                    ? Json.write(report.fields())
                    : report.text() + written(kept == null ? "" : "variables/, ");
        });
    }

    /** A CSV file, or a sheet of a workbook: the one after a colon, or else the first. */
    private Source sheet(SharedOptions shared, String name) {
        Matcher named = Pattern.compile("(?is)(.*\\.xls[xm]):(.+)").matcher(name);
        boolean hasSheet = named.matches();
        Path file = Path.of(hasSheet ? named.group(1) : name);
        shared.files().reads(file);
        byte[] bytes = TextFiles.bytes(file, null);
        Source source = Workbooks.recognises(bytes)
                ? Workbooks.sheet(bytes, file, hasSheet ? named.group(2) : null, null, console)
                : TextFiles.decode(bytes, file, shared.conventions());
        source.warnings().forEach(console::warn);
        return source;
    }

    private String written(String more) {
        return "Wrote results.csv, " + more + "summary.md, summary.tex and report.html in " + folder() + "\n";
    }

    /** Models whose times are compared run alone, and a cluster gives a task only the cores that were asked for. */
    private int usualJobs(ScenarioPlan plan) {
        boolean isAlone = plan.compares()
                || Stream.of(Option.SHARD, Option.SLURM, Option.THREADS).anyMatch(arguments::has);
        return isAlone
                ? 1
                : Math.max(
                        1,
                        Math.min(
                                Math.min(Workers.cores(), MOST_USUAL_JOBS),
                                plan.cases().size() / RUNS_WORTH_A_JOB));
    }

    private int run(SharedOptions shared, List<KeyedRun> cells, int usualJobs, Reporter reporter) {
        int jobs = arguments.count(Option.JOBS, usualJobs, 4096);
        Stream.concat(
                        StudyReport.FILES.stream(),
                        arguments.has(Option.SLURM) ? SlurmScripts.SCRIPTS.stream() : Stream.empty())
                .forEach(name -> shared.files().writes(folder().resolve(name), "the study"));
        if (arguments.has(Option.SLURM)) {
            return slurm(cells, jobs, options(shared));
        }
        StudyRunner runner = new StudyRunner(
                folder(),
                jobs,
                arguments.connections(),
                console,
                line -> console.printAside(Escapes.printable(line) + "\n"));
        if (arguments.has(Option.SHARD)) {
            int done = runner.run(shard(cells)).size();
            console.print(
                    arguments.has(Option.JSON)
                            ? Json.write(Json.object("runs", done))
                            : "This shard's " + Summaries.counted(done, "run")
                                    + " are stored. The same command without --shard merges all shards.\n");
        } else {
            console.print(reporter.report(runner.run(cells), runner));
        }
        return 0;
    }

    /** The words of the command, without some options and their values. */
    private List<String> words(BiPredicate<Option, String> isLeftOut) {
        List<String> kept = new ArrayList<>();
        List<String> words = arguments.words();
        for (int k = 0; k < words.size(); k++) {
            String[] parts = words.get(k).split("=", 2);
            Option option = Stream.of(Option.SLURM, Option.TASKS, Option.CONNECTION)
                    .filter(one -> one.flag().equals(parts[0]))
                    .findFirst()
                    .orElse(null);
            int end = option == null || option.label().isEmpty() || parts.length > 1 ? k : k + 1;
            if (option == null || !isLeftOut.test(option, end > k ? words.get(end) : parts[parts.length - 1])) {
                kept.addAll(words.subList(k, end + 1));
            }
            k = end;
        }
        return kept;
    }

    private List<KeyedRun> shard(List<KeyedRun> cells) {
        String text = arguments.all(Option.SHARD).get(0);
        Matcher shard = Pattern.compile("([1-9]\\d{0,8})/(\\d{1,9})").matcher(text);
        if (!shard.matches() || Integer.parseInt(shard.group(1)) > Integer.parseInt(shard.group(2))) {
            throw arguments.bad(Option.SHARD, "K/N with K from 1 to N", text);
        }
        return StudyPlan.shard(cells, Integer.parseInt(shard.group(1)), Integer.parseInt(shard.group(2)));
    }

    private Map<String, String> facts(SharedOptions shared, int jobs) {
        SolverOptions options = options(shared);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "command",
                "mipc study "
                        + words((option, value) -> option == Option.CONNECTION).stream()
                                .map(Escapes::shell)
                                .collect(Collectors.joining(" ")));
        facts.put(
                "options",
                shared.solver().title() + ", method " + options.method().name().toLowerCase(Locale.ROOT) + ", "
                        + Summaries.counted(options.threads(), "thread") + " and " + Numerals.brief(options.timeLimit())
                        + " s for each run, " + jobs + " at once");
        facts.put(
                "report made on",
                "Java " + Runtime.version() + ", " + System.getProperty("os.name") + " " + System.getProperty("os.arch")
                        + ", " + Summaries.counted(Workers.cores(), "core"));
        return facts;
    }

    private int slurm(List<KeyedRun> cells, int jobs, SolverOptions options) {
        String launcher = System.getProperty("mipc.launcher");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                launcher != null
                        ? List.of(launcher)
                        : List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.add("study");
        command.addAll(words((option, value) ->
                option != Option.CONNECTION || !Passwords.in(value).isEmpty()));
        arguments.pairs(Option.CONNECTION).forEach((name, url) -> {
            if (!Passwords.in(url).isEmpty()) {
                console.warn(StudyProblem.PASSWORD_LEFT_OUT
                        .warning(null, name)
                        .withNote("export " + Connections.variable(name) + " before you submit"));
            }
        });
        int runs = cells.size();
        int tasks = Math.min(runs, arguments.count(Option.TASKS, MOST_TASKS, 1_000_000));
        if (tasks > SlurmScripts.USUAL_MOST_TASKS) {
            console.warn(StudyProblem.LARGE_ARRAY
                    .warning(null, SlurmScripts.USUAL_MOST_TASKS)
                    .withNote("its default is 1001; with fewer --tasks, each does more runs"));
        }
        double patience = StudyRunner.patience(options.timeLimit());
        Path script = SlurmScripts.write(
                folder(),
                command,
                tasks,
                jobs * options.threads(),
                Math.ceil(Math.ceil((double) runs / tasks) / jobs) * patience + 120,
                Math.ceil((double) cells.stream()
                                        .filter(cell -> cell.optimum() != null)
                                        .count()
                                / jobs)
                        * patience);
        console.print(
                arguments.has(Option.JSON)
                        ? Json.write(
                                Json.object("runs", runs).with("tasks", tasks).with("script", script.toString()))
                        : "Wrote a job array of " + Summaries.counted(tasks, "task") + " for "
                                + Summaries.counted(runs, "run") + ", and its merge job. Submit both with:\n  "
                                + Escapes.shell(script.toString()) + " [SBATCH OPTIONS]\n");
        return 0;
    }
}
