package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import mipc.base.support.Json;
import mipc.base.system.AtomicFile;
import mipc.base.template.Escapes;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.cli.report.Summaries;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.RowLayout;
import mipc.matrix.linearise.Linearisation;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.explain.Diagnosis;
import mipc.pipeline.explain.Patience;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Solving;
import mipc.tools.inputs.GivenSolutionFile;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inspect.FamilyProfile;
import mipc.tools.inspect.InspectionPage;
import mipc.tools.inspect.RowPattern;
import mipc.tools.inspect.WrittenRows.WrittenRow;
import org.jspecify.annotations.Nullable;

/** {@code mipc inspect}. */
record InspectCommand(Arguments arguments, Console console) {
    private static final double SOLVE_SECONDS = 20;

    int run() {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        arguments.exclude(Option.SOLUTION, Option.NO_SOLVE);
        if (arguments.has(Option.SOLUTION) && !arguments.has(Option.PAGE)) {
            throw arguments.usage("--solution needs -o FILE");
        }
        boolean streams = "-".equals(arguments.text(Option.PAGE));
        if (streams && (arguments.has(Option.JSON) || arguments.has(Option.ROWS))) {
            throw arguments.usage("-o - needs standard output for itself");
        }
        List<RowPattern> patterns =
                arguments.all(Option.ROWS).stream().map(RowPattern::new).toList();
        SharedOptions shared = new SharedOptions(arguments, console);
        NamedModel model = shared.model(operands.get(0));
        Compilable input =
                ChosenSolve.of(shared, model.bind(shared.inputs(operands.subList(1, operands.size()), List.of(model))));
        Path given = arguments.path(Option.SOLUTION);
        GivenSolutionFile solution = given == null ? null : shared.solution(given);
        if (!streams) {
            shared.writes(Option.PAGE);
        }
        // Looking at a model prints none of its own output, and writes none of its files.
        GroundingOptions settings =
                shared.settings(true).silenced().withoutBigM(console).laidOut(RowLayout.BOTH_WAYS);
        boolean solves = arguments.has(Option.PAGE) && !arguments.has(Option.NO_SOLVE) && solution == null;
        Compilation compilation =
                solves ? input.compile(arguments.has(Option.RELAX), settings) : shared.compile(input, settings);
        List<WrittenRow> rows = patterns.stream()
                .flatMap(pattern -> pattern.select(compilation.matrix()).stream())
                .toList();
        InspectionPage page = solution != null
                ? page(model, compilation, solution.check(input, () -> compilation, true, null, console), List.of())
                : solves && !compilation.matrix().notes().contains(Linearisation.UNSTATED)
                        ? solved(shared, model, compilation)
                        : page(model, compilation, null, List.of());
        List<FamilyProfile> families = FamilyProfile.of(page.compilation().matrix());
        if (streams) {
            console.print(page.html(families));
            return 0;
        }
        if (arguments.has(Option.PAGE)) {
            AtomicFile.write(requireNonNull(arguments.path(Option.PAGE)), page.html(families));
        }
        report(page, families, rows);
        return 0;
    }

    private InspectionPage solved(SharedOptions shared, NamedModel model, Compilation compilation) {
        shared.catchInterruption();
        Solving.Solved solved = new Solving(shared.solver(), shared.solverOptions(SOLVE_SECONDS, 0), null, console)
                .solve(compilation, MipStrategy.DEFAULT);
        Diagnosis diagnosis = Diagnosis.of(
                solved,
                new Patience(solved.deadline(), console.elapsed(), false),
                InspectionPage.DIAGNOSIS_LINES,
                console);
        return page(model, solved.compilation(), solved.outcome(), diagnosis.lines());
    }

    private InspectionPage page(
            NamedModel model, Compilation compilation, @Nullable Outcome outcome, List<String> diagnosis) {
        return InspectionPage.of(
                model.name(), Summaries.line(compilation.size()), compilation, outcome, diagnosis, console);
    }

    private void report(InspectionPage page, List<FamilyProfile> families, List<WrittenRow> rows) {
        Outcome outcome = page.outcome();
        if (arguments.has(Option.JSON)) {
            Json.JsonObject json = Json.object("model", page.name());
            json.putAll(Summaries.json(page.compilation().size()));
            json.with("families", families.stream().map(FamilyProfile::fields).toList())
                    .with(
                            "selected",
                            rows.stream()
                                    .map(row -> Json.object("name", row.label().get())
                                            .with("text", row.text().apply(Integer.MAX_VALUE)))
                                    .toList());
            if (arguments.has(Option.PAGE)) {
                json.with("file", requireNonNull(arguments.text(Option.PAGE)))
                        .with("status", outcome == null ? "not-solved" : outcome.spelling());
            }
            console.print(Json.write(json));
            return;
        }
        rows.forEach(row -> console.println(
                Escapes.printable(row.label().get() + ": " + row.text().apply(Integer.MAX_VALUE))));
        if (arguments.has(Option.PAGE)) {
            console.println("Wrote " + arguments.text(Option.PAGE) + ": " + page.size()
                    + (outcome == null ? "" : "; " + outcome.spelling()));
        } else if (rows.isEmpty()) {
            console.println("Model: " + page.name() + "; " + page.size());
            console.print(FamilyProfile.table(families).text());
        }
    }
}
