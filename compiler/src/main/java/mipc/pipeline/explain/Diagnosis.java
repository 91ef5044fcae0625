package mipc.pipeline.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.system.Workers;
import mipc.base.template.Escapes;
import mipc.language.ground.Grounding;
import mipc.language.ground.SolvedData;
import mipc.language.syntax.StatementText;
import mipc.pipeline.Cause;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.solve.Solving;
import mipc.solving.conflict.ConflictText;
import mipc.solving.conflict.Iis;
import mipc.solving.conflict.IisSearch;
import mipc.solving.conflict.Runaway;
import mipc.solving.proof.Evidence;
import mipc.solving.session.SolverSession;
import org.jspecify.annotations.Nullable;

/**
 * Why a solve has no optimum.
 *
 * @param lines for people
 * @param fields the same in full, to be added to a JSON document
 * @param iis the conflict of an infeasible model, if one was found
 */
public record Diagnosis(
        List<String> lines,
        Supplier<Map<String, Object>> fields,
        @Nullable Iis iis) {
    public static final Diagnosis NONE = new Diagnosis(List.of(), Map::of, null);

    /** The whole answer to a solve keeps within so many lines, of which the verdict takes a few. */
    public static final int LINES = 40;

    private static final int VERDICT_LINES = 4;
    private static final int RUNAWAYS_SHOWN = 10;

    /** The outcome of a solve, with the lines of any diagnosis among its notes. */
    public static Outcome explained(Solving.Solved solved, Monitor monitor) {
        Patience patience = new Patience(solved.deadline(), solved.seconds(), false);
        return solved.outcome().noting(of(solved, patience, LINES - VERDICT_LINES, monitor).lines);
    }

    /** It takes at {@code most} so many lines, and none for a solve that is neither infeasible nor unbounded. */
    public static Diagnosis of(Solving.Solved solved, Patience patience, int most, Monitor monitor) {
        Grounding grounding = solved.compilation().grounding();
        return of(solved, grounding == null ? null : grounding.solvedData(), patience, most, monitor);
    }

    /** The same from the data that the solve had, although another matrix has been built since. */
    public static Diagnosis of(
            Solving.Solved solved, @Nullable SolvedData data, Patience patience, int most, Monitor monitor) {
        Outcome outcome = solved.outcome();
        if (outcome.evidence() instanceof Evidence.UnboundedRay ray && outcome.result() == OutcomeStatus.UNBOUNDED) {
            return ofUnbounded(Runaway.of(ray.matrix(), ray.direction(), patience.deadline()));
        }
        if (outcome.result() != OutcomeStatus.INFEASIBLE
                || solved.compilation().matrix().rowCount() == 0) {
            return NONE;
        }
        return Workers.deep(() -> ofInfeasible(
                new Variation(solved.compilation(), data, unchanged -> {}),
                outcome.evidence(),
                patience.suiting(solved.compilation().matrix()),
                most,
                monitor));
    }

    private static Diagnosis ofInfeasible(
            Variation model, Evidence evidence, Patience patience, int most, Monitor monitor) {
        monitor.progress("looking for a conflict");
        Compilation compilation = model.compilation();
        SolvedData data = model.data();
        Cause cause = data == null
                ? null
                : compilation.plugin().cause(data.declarations().model(), patience.forFirstRepair());
        // A conflict among some generated columns need be none among all.
        boolean whole = compilation.generation() == null;
        if (cause == null && !whole) {
            return NONE;
        }
        if (cause != null) {
            Iis iis = patience.insists() && whole
                    ? IisSearch.of(model.matrix(), evidence, patience.forDeletion(), patience.deadline())
                            .iis()
                    : null;
            List<Repair> repairs =
                    SolverSession.isAvailable() && !cause.remedies().isEmpty()
                            ? new RepairSearch(patience).of(model, cause)
                            : null;
            return of(cause.sentences(), cause.sentences(), iis, List::of, repairs);
        }
        IisSearch search = IisSearch.of(model.matrix(), evidence, patience.forDeletion(), patience.deadline());
        Iis iis = search.iis();
        if (iis == null) {
            return new Diagnosis(List.of(search.excuse()), Map::of, null);
        }
        Examination examined =
                Examination.of(model, data == null ? null : data.declarations(), search, patience.deadline());
        monitor.progress("looking for a repair");
        // A model whose cuts stand in for some of its rows would pass for feasible without them.
        List<Repair> repairs = compilation.cutting() == null ? new RepairSearch(patience).of(examined) : null;
        ParameterText parameters = new ParameterText(
                model.matrix().members(), requireNonNull(examined.data()).uses(), examined.suspects());
        int room = Math.max(
                LINES / 4, most - (repairs == null ? 0 : Repair.lines(repairs).size()));
        List<String> lines = new ArrayList<>(text(iis).lines(room - Math.min(parameters.leastLines() + 2, room / 2)));
        lines.addAll(parameters.lines(Math.min(LINES / 2, room - lines.size())));
        return of(lines, List.of(), iis, parameters::fields, repairs);
    }

    private static ConflictText text(Iis iis) {
        boolean isFile = iis.matrix().columns().givenNames() != null;
        return new ConflictText(iis, family -> isFile ? "" : StatementText.gist(family.span()));
    }

    /** The {@code repairs} are null if none were looked for. */
    private static Diagnosis of(
            List<String> opening,
            List<String> cause,
            @Nullable Iis iis,
            Supplier<List<Json.JsonObject>> parameters,
            @Nullable List<Repair> repairs) {
        List<String> lines = Stream.concat(
                        opening.stream(), repairs == null ? Stream.empty() : Repair.lines(repairs).stream())
                .map(Escapes::printable)
                .toList();
        return new Diagnosis(
                lines,
                () -> Json.object(
                        "conflict",
                        Json.object("cause", cause)
                                .with("irreducible", iis != null && iis.isIrreducible())
                                .with("needsIntegrality", iis != null && iis.needsIntegrality())
                                .with(
                                        "families",
                                        iis == null ? List.of() : text(iis).fields())
                                .with("parameters", parameters.get())
                                .with(
                                        "repairs",
                                        repairs == null
                                                ? List.of()
                                                : repairs.stream()
                                                        .map(Repair::fields)
                                                        .toList())),
                iis);
    }

    private static Diagnosis ofUnbounded(List<Runaway> runaways) {
        List<String> lines = new ArrayList<>();
        for (Runaway one : runaways.subList(0, Math.min(RUNAWAYS_SHOWN, runaways.size()))) {
            String source = source(one);
            lines.add("  " + one.folded() + (one.falls() ? " falls" : " rises") + " without end"
                    + (one.improves() ? ", which improves the objective" : ""));
            lines.add("    " + (source.isEmpty() ? "it has" : "its declaration gives it") + " no "
                    + (one.falls() ? "lower" : "upper") + " bound" + (source.isEmpty() ? "" : ": " + source) + "  ("
                    + one.place().fileAndLine() + ")");
        }
        if (runaways.size() > RUNAWAYS_SHOWN) {
            lines.add("  and " + (runaways.size() - RUNAWAYS_SHOWN) + " more variables, which --json lists");
        }
        if (!lines.isEmpty()) {
            lines.add(
                    0,
                    runaways.size() == 1
                            ? "This variable runs away, and no constraint stops it:"
                            : "These variables run away together, and no constraint stops them:");
        }
        return new Diagnosis(
                lines.stream().map(Escapes::printable).toList(),
                () -> Json.object(
                        "runaway",
                        runaways.stream()
                                .map(one -> Json.object("family", one.family().name())
                                        .with("direction", one.falls() ? "down" : "up")
                                        .with("improves", one.improves())
                                        .with("place", one.place().fileAndLine())
                                        .with("source", source(one))
                                        .with("folded", one.folded())
                                        .with(
                                                "members",
                                                one.columns().stream()
                                                        .map(one.matrix().columns()::label)
                                                        .toList()))
                                .toList()),
                null);
    }

    private static String source(Runaway one) {
        return one.matrix().columns().givenNames() != null
                ? ""
                : StatementText.gist(one.family().span());
    }
}
