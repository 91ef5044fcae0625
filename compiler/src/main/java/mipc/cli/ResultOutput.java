package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.sql.Database;
import mipc.base.system.Deadline;
import mipc.base.system.FileLedger;
import mipc.base.template.Escapes;
import mipc.cli.options.Arguments;
import mipc.cli.options.Command;
import mipc.cli.options.Option;
import mipc.cli.report.OutcomeReport;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.FixedIntegers;
import mipc.pipeline.Outcome;
import mipc.solving.results.DatabaseResults;
import mipc.solving.results.Results;
import mipc.solving.sensitivity.Ranging;
import mipc.solving.sensitivity.SensitivityAnalysis;
import mipc.solving.solver.Solver;
import mipc.solving.verify.DualValues;
import mipc.solving.verify.Optimality;
import org.jspecify.annotations.Nullable;

/** The tables that {@code --results} asks of {@code solve} and {@code verify}. */
record ResultOutput(Arguments arguments, Console console, FileLedger files) {
    /** Values that are this close, of their size, are the same vertex. */
    private static final double SAME_VERTEX = 1e-5;

    /** Refuses what could not be written, before the solve. */
    void requirePossible(Matrix matrix) {
        Path place = arguments.path(Option.RESULTS);
        if (place == null) {
            return;
        }
        if (arguments.has(Option.RANGES)) {
            if (matrix.hasIntegers() && !arguments.has(Option.FIXED_DUALS)) {
                throw arguments.usage("--ranges needs a linear program, and this one has integers; add --relax"
                        + (arguments.command() == Command.SOLVE ? " or --fixed-duals" : ""));
            }
            Solver.EMBEDDED.requirePresent();
        }
        Results.requirePossible(matrix, place, arguments.all(Option.GRID));
        Database database = database(place);
        if (database != null) {
            DatabaseResults.requirePossible(matrix, database, files);
            return;
        }
        for (Path file : Results.files(matrix, place)) {
            if (!file.equals(place) && Files.exists(place) && !Files.isDirectory(place)) {
                throw Problem.CANNOT_WRITE.failure(place, "it is not a folder");
            }
            files.writes(file, Option.RESULTS.flag());
        }
    }

    private @Nullable Database database(Path place) {
        return DatabaseResults.at(place, arguments.connections());
    }

    /** The model is {@code compiled} already if the outcome has a matrix. */
    void write(OutcomeReport report, Supplier<Compilation> compiled, Deadline deadline) {
        Outcome outcome = report.outcome();
        Path place = arguments.path(Option.RESULTS);
        Matrix matrix = outcome.matrix();
        Solution.Point point = outcome.solution().point();
        if (place == null) {
            return;
        }
        if (matrix == null || point == null || !outcome.solvesModel()) {
            console.warn(SolverProblem.NO_RESULTS.warning(null, place));
            return;
        }
        // Cuts may have added families.
        requirePossible(matrix);
        console.progress("writing the results");
        Ranging ranging = null;
        DualValues dualValues = outcome.dualValues();
        FixedIntegers fixed = outcome.fixed();
        if (arguments.has(Option.RANGES) && (fixed != null || !matrix.hasIntegers())) {
            try (SensitivityAnalysis analysis = outcome.sensitivity(deadline)) {
                ranging = ranging(analysis, fixed == null ? matrix : fixed.matrix(), point, deadline);
                dualValues = ranging == null
                        ? dualValues
                        : DualValues.of(
                                matrix,
                                requireNonNull(requireNonNull(analysis).vertex().duals()));
            }
        }
        if (dualValues == null && !matrix.hasIntegers()) {
            console.warn(SolverProblem.EMPTY_CELLS.warning(
                    null, "dual", "the solution has no dual values that prove it optimal"));
        }
        Results.ResultExtras extras = new Results.ResultExtras(
                report.summary(compiled.get(), files.inputs(), modelOptions()),
                report.plugin().tables(outcome),
                arguments.all(Option.GRID));
        Results results = new Results(
                matrix, point.values(), outcome.comparisons(), dualValues, arguments.has(Option.RANGES), ranging);
        Database database = database(place);
        if (database == null) {
            results.write(place, extras, files, console);
        } else {
            DatabaseResults.write(results, database, extras);
        }
        console.printAside("Wrote " + place + "\n");
    }

    /** The options that say which model was solved, as a shell takes them. */
    private List<String> modelOptions() {
        List<String> typed = new ArrayList<>();
        for (Option option : Command.shared()) {
            if (option == Option.JSON || option == Option.CONNECTION || !arguments.has(option)) {
                continue;
            }
            if (option.label().isEmpty()) {
                typed.add(option.flag());
            } else {
                arguments.all(option).forEach(value -> typed.add(option.flag() + " " + Escapes.shell(value)));
            }
        }
        return typed;
    }

    private @Nullable Ranging ranging(
            @Nullable SensitivityAnalysis analysis, Matrix matrix, Solution.Point point, Deadline deadline) {
        Ranging ranging = analysis == null ? null : analysis.ranges(deadline);
        if (analysis == null || ranging == null) {
            console.warn(SolverProblem.EMPTY_CELLS.warning(null, "range", "HiGHS found no optimal basis"));
            return null;
        }
        Optimality optimality = Optimality.of(
                matrix,
                new Solution.Point(
                        point.values(), point.errors(), analysis.vertex().duals(), false));
        if (optimality == null || !optimality.proved()) {
            console.warn(SolverProblem.EMPTY_CELLS.warning(null, "range", "the solution is not optimal"));
            return null;
        }
        double[] vertex = analysis.vertex().values();
        if (IntStream.range(0, vertex.length)
                .anyMatch(k ->
                        Math.abs(vertex[k] - point.values()[k]) > SAME_VERTEX * Math.max(1, Math.abs(vertex[k])))) {
            console.warn(SolverProblem.OTHER_VERTEX.warning(null));
        }
        return ranging;
    }
}
