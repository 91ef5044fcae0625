package mipc.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.system.FileLedger;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.cli.report.Summaries;
import mipc.routing.Fleet;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.routing.Routing;
import mipc.routing.benchmarks.RouteFile;
import mipc.routing.benchmarks.VrplibWriter;
import mipc.solving.solver.Solver;
import mipc.tools.inputs.Variant;
import mipc.tools.validate.Counterexample;
import mipc.tools.validate.Dominance;
import mipc.tools.validate.Dominance.DominanceReport;
import mipc.tools.validate.Validator;
import mipc.tools.validate.Validator.ValidationReport;
import org.jspecify.annotations.Nullable;

/** {@code mipc validate}. */
record ValidateCommand(Arguments arguments, Console console) {
    /** There are 4.6 million sets of routes through 9 customers. */
    private static final int MOST_ENUMERATED = 8;

    int run() {

        SharedOptions shared = new SharedOptions(arguments, console);
        Variant variant = shared.variant(arguments.operands(1, 1).get(0));
        String other = arguments.text(Option.DOMINATES);
        Solver.EMBEDDED.requirePresent();
        arguments.exclude(Option.DOMINATES, Option.PARAMETER);
        if (other != null) {
            int customers = arguments.count(Option.MOST_CUSTOMERS, Dominance.CUSTOMERS, InstanceFamily.MOST_CUSTOMERS);
            Variant weaker = shared.variant(other);
            DominanceReport report = Dominance.run(
                    variant,
                    weaker,
                    customers,
                    arguments.count(Option.TRIALS, Dominance.TRIALS, 1_000_000),
                    arguments.seed(),
                    console);
            return finish(
                    shared.files(),
                    variant.model().name() + "-vs-" + weaker.model().name(),
                    report.counterexample(),
                    variant.name() + "'s bound was never below " + weaker.name() + "'s.",
                    "Tried " + Summaries.counted(report.instances(), "random instance") + " of up to " + customers
                            + " customers, at Q from 2 to 5"
                            + (Dominance.triesDemands(variant, weaker) ? " and with other demands" : "") + ". "
                            + variant.name() + " had the better bound on "
                            + report.better() + ".");
        }
        if (!variant.cuts().isEmpty()) {
            throw arguments.usage("cuts can be named only with --dominates");
        }
        int customers = arguments.count(Option.MOST_CUSTOMERS, Validator.CUSTOMERS, MOST_ENUMERATED);
        ValidationReport report =
                Validator.run(variant.model(), customers, arguments.seed(), arguments.pairs(Option.PARAMETER), console);
        return finish(
                shared.files(),
                variant.model().name(),
                report.counterexample(),
                variant.name() + " agreed with enumeration in both directions.",
                "Tried " + Summaries.counted(report.instances(), "instance") + " of up to "
                        + (report.counterexample() == null
                                ? customers
                                : report.counterexample().instance().size() - 1)
                        + " customers, at Q from 1 to more than all of them"
                        + (Routing.takesDemands(variant.model()) ? ", with unit and other demands" : "")
                        + (Inheritance.hasTimes(variant.model()) ? ", and with windows and limits on routes" : "")
                        + (Inheritance.hasFleet(variant.model()) ? " for two kinds of vehicle" : "") + ".\n"
                        + Summaries.counted(report.routeSets(), "set")
                        + " of valid routes extended to a solution of the same cost"
                        + (customers > Validator.EXHAUSTIVE
                                ? " (a sample beyond " + Validator.EXHAUSTIVE + " customers)"
                                : "")
                        + ".\n"
                        + Summaries.counted(report.searches(), "solve")
                        + " looked for an integer solution that breaks a rule.");
    }

    private int finish(FileLedger ledger, String name, @Nullable Counterexample found, String success, String tried) {
        List<String> lines = new ArrayList<>();
        Map<String, Object> json =
                Json.object("status", found == null ? "passed" : "failed").with("tried", tried);
        if (found == null) {
            lines.addAll(List.of("Passed: " + success, tried, "This is evidence, not proof."));
        } else {
            Instance instance = found.instance();
            Path folder = requireNonNullElse(arguments.path(Option.FOLDER), Path.of("out"));
            List<String> files = new ArrayList<>(
                    List.of(folder.resolve(name + "-counterexample.vrp").toString()));
            ledger.writes(Path.of(files.get(0)), "validate");
            AtomicFile.write(
                    Path.of(files.get(0)),
                    VrplibWriter.write(instance, found.rules(), "counterexample: " + found.finding()));
            if (found.routes() != null) {
                files.add(folder.resolve(name + "-counterexample.sol").toString());
                ledger.writes(Path.of(files.get(1)), "validate");
                AtomicFile.write(
                        Path.of(files.get(1)),
                        RouteFile.write(
                                found.routes(),
                                instance,
                                found.rules() == null
                                        ? Fleet.plain(instance.capacity())
                                        : found.rules().fleet()));
            }
            lines.add("Failed: " + found.finding() + ", with " + Summaries.counted(instance.size() - 1L, "customer")
                    + " at Q = " + Numerals.brief(instance.capacity()) + " (the depot is "
                    + instance.labels().get(instance.depot()) + ").");
            found.details().forEach(detail -> lines.add("  " + detail));
            lines.addAll(List.of("Wrote " + String.join(" and ", files), tried));
            json.putAll(Json.object("finding", found.finding())
                    .with("customers", instance.size() - 1)
                    .with("Q", instance.capacity())
                    .with("details", found.details())
                    .with("files", files));
        }
        console.print(arguments.has(Option.JSON) ? Json.write(json) : String.join("\n", lines) + "\n");
        return found == null ? 0 : Main.NEGATIVE;
    }
}
