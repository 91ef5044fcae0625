package mipc.cli.options;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** Every option of every command. One with no label is a flag. */
public enum Option {
    CAPACITY(
            "-Q",
            "N",
            "The most customers on a route, or its most load in a model with demands. Overrides the file's capacity."),
    CAPACITIES("-Q", "N,N...", "The capacities to study. Default: each file's own."),
    PARAMETER(
            "-p",
            "NAME=VALUE",
            "Set a parameter, or a member such as \"cost['a',3]\", overriding the data. May be repeated."),
    INSTANCE("--instance", "NAME", "Which instance of a joined OR-Library file, or which sheet of a workbook."),
    DEPOT("--depot", "LABEL", "The vertex that is the depot, in place of the file's."),
    VEHICLES("--vehicles", "K", "The most routes. Overrides the file's VEHICLES."),
    UNIT_DEMAND("--unit-demand", "", "Count every customer as 1, whatever the file's demands."),
    DEMAND_COLUMN("--demand-column", "HEADING", "The column of a table that holds the demands. Default: demand."),
    ROUND(
            "--round",
            "HOW",
            "Round an instance's distances: none, nearest, or dimacs, which cuts off after one decimal."),
    PLAIN("--plain", "", "Use an instance file as data alone: no search, no added row, no check of routes."),
    IGNORE("--ignore", "FIELD", "Drop a field of the instance that would change the problem. May be repeated."),
    ENCODING("--encoding", "NAME", "The encoding of files that are not Unicode, such as cp1251, gbk, cp932 or cp949."),
    DECIMAL_MARK("--decimal-mark", "MARK", "point or comma, for CSV files. The other sign then separates thousands."),
    TEXT(
            "--text",
            "COLUMN",
            "Read this column of a model's tables as text, so that 00417 stays a code. May be repeated."),
    CONNECTION(
            "--connection",
            "NAME=URL",
            "The JDBC URL of a database that tables name. Default: $MIPC_CONNECTION_NAME. May be repeated."),
    DRIVER("--driver", "FILE.jar", "A JDBC driver besides those of SQLite and PostgreSQL. May be repeated."),
    RELAX("--relax", "", "Drop integrality."),
    STRICT_TOLERANCE("--strict-tolerance", "AMOUNT", "Let x > y mean x >= y + AMOUNT where the values are continuous."),
    CUTS("--cuts", "FAMILIES", "Add violated rows: capacity, layered, jump or subset-row, or several with commas."),
    SEED("--seed", "S", "The seed of random numbers. Default: 1."),
    ALLOW_WRITE("--allow-write", "", "Let the model write files outside the working directory."),
    JSON("--json", "", "Print one JSON document and nothing else."),
    CSV("--csv", "", "Print CSV."),
    MARKDOWN("--markdown", "", "Print a Markdown table."),
    OUTPUT("-o", "FILE", "The file to write, or - for standard output. Default: a name under out/."),
    FOLDER("-o", "FOLDER", "The folder to write to. Default: one under out/."),
    FORMAT("--format", "FORMAT", "mps, fixed-mps or lp. Default: by the file's extension, else mps."),
    TEMPLATE("--template", "FILE", "Write through this Velocity template."),
    PROFILE("--profile", "", "Report the time, steps and size of each statement, and name loops that scan."),
    SOLVER("--solver", "SOLVER", "embedded, highs, cbc, glpk or scip. Default: embedded."),
    TIME_LIMIT("--time-limit", "SECONDS", "Stop solving, cutting and looking for a conflict after this time."),
    RUN_LIMIT("--time-limit", "SECONDS", "The limit for each run. Default: 3600."),
    GAP("--gap", "FRACTION", "Stop within this relative gap. Default: 0."),
    THREADS("--threads", "N", "The solver's threads. GLPK has one."),
    METHOD("--method", "METHOD", "simplex or barrier, for linear programs."),
    SOLVER_OPTION("--solver-option", "NAME=VALUE", "An option in the solver's own terms. May be repeated."),
    START(
            "--start",
            "FILE",
            "Begin from a solution file, routes or results, as verify reads them. With none, no routes are searched for."),
    REDUCE("--reduce", "", "Drop the columns that cannot be in a solution better than the start."),
    SOLVE(
            "--solve",
            "N",
            "Which solve of a script gives the model: a number, or last. Those before it are run. Default: 1."),
    KEEP("--keep", "FOLDER", "Leave the model, the log and the solution here."),
    SOLUTION("--solution", "FILE", "A solver's solution file, CVRPLIB routes, or results as a folder or a workbook."),
    COMPLETE("--complete", "", "Solve for the variables that the solution leaves out, which otherwise are 0."),
    RESULTS(
            "--results",
            "FOLDER",
            "Write a summary, and a CSV file for each variable and constraint; a name in .xlsx gives a workbook, and one in .db or a connection gives SQL tables."),
    GRID("--grid", "VARIABLE", "In the results, lay out this variable with two subscripts as a grid. May be repeated."),
    RANGES("--ranges", "", "Add the ranges of costs and right-hand sides to the results of a linear program."),
    FIXED_DUALS(
            "--fixed-duals",
            "",
            "Give an integer program the dual values that it has with its integers held at their values."),
    CONFLICT("--conflict", "FILE", "If the model is infeasible, write its conflict as an MPS or LP file."),
    ROUTES("--routes", "FILE", "Write the routes in CVRPLIB's form."),
    PLOT("--plot", "FILE.svg", "Draw the routes, or a relaxation's arcs."),
    PLOT_LAYERS("--plot-layers", "FILE.svg", "Draw the solution in the layered graph."),
    PAGE("-o", "FILE", "Solve the model, and write one HTML page about it and its solution. - is standard output."),
    NO_SOLVE("--no-solve", "", "Write the page without solving."),
    PAGE_LIMIT("--time-limit", "SECONDS", "The limit for the solve of the page. Default: 20."),
    ROWS(
            "--rows",
            "PATTERN",
            "Write out the rows that a pattern such as \"balance['Oslo',*]\" selects. May be repeated."),
    FAMILIES("--families", "", "Give a line for each variable and constraint."),
    ENTRIES(
            "--entries",
            "",
            "Also list the rows, columns, coefficients, bounds, integers and costs that differ. Of plans, list every value that moved."),
    EXIT_CODE("--exit-code", "", "Exit with 1 unless the two are the same model, or the same plan."),
    FAMILY("--family", "FAMILY", "Show growth on generated instances: tc, te, trs or tra."),
    SIZES("--customers", "N,N...", "The sizes for --family. Default: 10,20,40."),
    CUSTOMERS("--customers", "N", "The number of customers."),
    MOST_CUSTOMERS("--customers", "N", "The largest instance to try. Default: 5, and 9 with --dominates."),
    STATED_CAPACITY("-Q", "N", "The capacity to state in the file. Default: 3, or room for three mean demands."),
    DEMANDS("--demands", "LOW..HIGH", "Draw whole demands from this range. HIGH alone means 1..HIGH."),
    DOMINATES("--dominates", "MODEL", "Search for an instance where this other model has the better bound."),
    TRIALS("--trials", "N", "How many instances --dominates tries. Default: 240."),
    OPTIMA("--optima", "FILE", "Known optima, as CSV with the columns instance, Q and optimum."),
    PUBLISHED(
            "--published", "FILE", "Gaps to show beside ours, as CSV with instance, Q, formulation and published_gap."),
    VARY(
            "--vary",
            "NAME=VALUES",
            "Solve for each value of a parameter or a member: a range such as 1..9:2, or a list. May be repeated."),
    SCENARIOS(
            "--scenarios",
            "FILE",
            "A CSV file or a workbook with a row for each scenario. FILE.xlsx:SHEET names a sheet."),
    REPORT("--report", "NAME=EXPRESSION", "Add a column with this value in each solution. May be repeated."),
    VARIABLES("--variables", "NAMES", "Keep the values of these variables, with commas, or of all."),
    JOBS("--jobs", "N", "How many runs at once. Default: 1, or up to 4 for many scenarios of one model."),
    SHARD("--shard", "K/N", "Do only the K-th of N shares, and write no report."),
    SLURM("--slurm", "", "Run nothing; write a Slurm job array and its merge job."),
    TASKS("--tasks", "N", "The most tasks in the job array. Default: 100."),
    LATEX("--latex", "", "Typeset the model as a LaTeX document.");

    private static final List<Option> OUTPUTS = List.of(RESULTS, GRID, RANGES, ROUTES, PLOT, PLOT_LAYERS, ALLOW_WRITE);
    private static final List<Option> READING = List.of(INSTANCE, DEPOT, VEHICLES, UNIT_DEMAND, DEMAND_COLUMN, ROUND);

    // The options of each command, in the order of its help.
    static final List<Option> OF_COMPILE =
            List.of(OUTPUT, FORMAT, TEMPLATE, SOLVE, REDUCE, START, ALLOW_WRITE, PROFILE, TIME_LIMIT);
    static final List<Option> OF_SOLVE = joined(List.of(
            List.of(
                    SOLVER,
                    TIME_LIMIT,
                    GAP,
                    THREADS,
                    METHOD,
                    SOLVER_OPTION,
                    START,
                    REDUCE,
                    KEEP,
                    CONFLICT,
                    FIXED_DUALS),
            OUTPUTS));
    static final List<Option> OF_SHELL = List.of(SOLVER, TIME_LIMIT, GAP, THREADS, METHOD, SOLVER_OPTION, ALLOW_WRITE);
    static final List<Option> OF_VERIFY =
            joined(List.of(List.of(SOLUTION, COMPLETE, TIME_LIMIT, SOLVE, REDUCE, START), OUTPUTS));
    static final List<Option> OF_INSPECT =
            List.of(ROWS, PAGE, NO_SOLVE, SOLUTION, SOLVE, SOLVER, PAGE_LIMIT, GAP, METHOD);
    static final List<Option> OF_SIZES = List.of(FAMILIES, FAMILY, SIZES, TIME_LIMIT, CSV, MARKDOWN);
    static final List<Option> OF_DIFF = List.of(ENTRIES, EXIT_CODE, COMPLETE, TIME_LIMIT, CSV, MARKDOWN);
    static final List<Option> OF_STUDY = joined(List.of(
            List.of(
                    VARY,
                    SCENARIOS,
                    REPORT,
                    VARIABLES,
                    CAPACITIES,
                    FOLDER,
                    OPTIMA,
                    PUBLISHED,
                    JOBS,
                    RUN_LIMIT,
                    SHARD,
                    SLURM,
                    TASKS),
            List.of(SOLVER, GAP, THREADS, METHOD, SOLVER_OPTION, CUTS, PARAMETER, RELAX, STRICT_TOLERANCE),
            READING,
            List.of(IGNORE, ENCODING, DECIMAL_MARK, TEXT, CONNECTION, DRIVER, SEED, JSON)));
    static final List<Option> OF_VALIDATE =
            List.of(DOMINATES, MOST_CUSTOMERS, TRIALS, SEED, PARAMETER, FOLDER, ENCODING, DECIMAL_MARK, JSON);
    static final List<Option> OF_GENERATE = List.of(CUSTOMERS, SEED, STATED_CAPACITY, DEMANDS, OUTPUT, JSON);
    static final List<Option> OF_LIST = List.of(JSON, CSV, MARKDOWN);
    static final List<Option> OF_SHOW = List.of(LATEX, ENCODING, JSON);
    static final List<Option> OF_ANY_MODEL = joined(List.of(
            List.of(CAPACITY, PARAMETER, RELAX, STRICT_TOLERANCE, CUTS),
            READING,
            List.of(PLAIN, IGNORE, ENCODING, DECIMAL_MARK, TEXT, CONNECTION, DRIVER, SEED, JSON)));

    private final String flag;
    private final String label;
    private final String help;

    Option(String flag, String label, String help) {
        this.flag = flag;
        this.label = label;
        this.help = help;
    }

    public String flag() {
        return flag;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public boolean repeats() {
        return this == PARAMETER
                || this == IGNORE
                || this == SOLVER_OPTION
                || this == ROWS
                || this == TEXT
                || this == GRID
                || this == CONNECTION
                || this == DRIVER
                || this == VARY
                || this == REPORT;
    }

    public boolean namesFile() {
        return label.startsWith("FILE") || label.equals("FOLDER");
    }

    OptionSpec spec() {
        OptionSpec.Builder spec =
                (flag.equals("-o") ? OptionSpec.builder(flag, "--output") : OptionSpec.builder(flag)).description(help);
        if (label.isEmpty()) {
            return spec.type(boolean.class).build();
        }
        spec.paramLabel(label).arity("1");
        if (this == SEED) {
            return spec.type(long.class).build();
        }
        // Completion offers file names for an option whose type is a file.
        return spec.type(repeats() ? String[].class : namesFile() ? File.class : String.class)
                .build();
    }

    private static List<Option> joined(List<List<Option>> groups) {
        List<Option> all = new ArrayList<>();
        groups.forEach(all::addAll);
        return List.copyOf(all);
    }
}
