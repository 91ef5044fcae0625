package mipc.language.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.language.syntax.Clause.DataClause;
import mipc.language.syntax.Clause.ForClause;
import mipc.language.syntax.Clause.IncludeClause;
import mipc.language.syntax.Clause.SolveClause;
import mipc.language.syntax.DataStep.DataAction;
import mipc.language.syntax.ScriptClause.IdleClause;
import mipc.language.syntax.ScriptClause.IfClause;
import mipc.language.syntax.ScriptClause.LetClause;
import mipc.language.syntax.ScriptClause.OptionClause;
import mipc.language.syntax.ScriptClause.ReadClause;
import mipc.language.syntax.ScriptClause.RepeatClause;
import mipc.language.syntax.ScriptClause.ResetClause;

/** Joins a file and those that it reads into one list of statements, and sets their data apart. */
final class Splicer {
    private final List<Source> sources = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();
    private final List<DataStep> data = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private final List<String> open = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private boolean isScript;
    private boolean solved;

    ModelText text(Source main, List<Source> further) {
        splice(main, false);
        // As plain data files do, these take the place of the model's own data, and come before its solve.
        int solve = 0;
        while (solve < clauses.size() && !(clauses.get(solve) instanceof SolveClause)) {
            solve++;
        }
        List<Clause> rest = List.copyOf(clauses.subList(solve, clauses.size()));
        clauses.subList(solve, clauses.size()).clear();
        solved = false;
        int own = data.size();
        further.forEach(file -> splice(file, true));
        if (data.size() > own && data.stream().skip(own).anyMatch(step -> !isBlank(step.span()))) {
            data.subList(0, own).removeIf(step -> step.action() == DataAction.SECTION);
        }
        clauses.addAll(rest);
        return new ModelText(sources, clauses, data, isScript, failures);
    }

    private static boolean isBlank(Span span) {
        return Scanner.skipBlanks(span.source(), span.start()) >= span.end();
    }

    private void splice(Source source, boolean asData) {
        seen.add(identity(source));
        open.add(identity(source));
        sources.add(source);
        boolean afterData = false;
        for (Clause clause : new Parser(source, failures).parse(asData)) {
            isScript |= afterData || isCommand(clause);
            if (clause instanceof IncludeClause include) {
                read(include.span(), find(include.span(), include.file(), true), false, true);
            } else if (clause instanceof ReadClause file) {
                read(file.span(), find(file.span(), file.file(), false), file.isData(), false);
            } else if (clause instanceof DataClause) {
                afterData = true;
                addData(new DataStep(asData ? DataAction.FILE : DataAction.SECTION, clause.span(), List.of()));
            } else if (clause instanceof ResetClause reset) {
                reset(reset);
            } else {
                solved |= clause instanceof SolveClause;
                clauses.add(clause);
            }
        }
        open.remove(open.size() - 1);
    }

    private static boolean isCommand(Clause clause) {
        return clause instanceof ScriptClause
                || (clause instanceof ForClause loop && loop.body().stream().anyMatch(Splicer::isCommand));
    }

    /** MathProg's own section stands after everything. Any other data after the solve could only be meant for a second one. */
    private void addData(DataStep step) {
        if (!solved || step.action() == DataAction.SECTION) {
            data.add(step);
        } else if (step.action() == DataAction.FILE && !isBlank(step.span())) {
            int start = Scanner.skipBlanks(step.span().source(), step.span().start());
            failures.add(AmplProblem.UNREAD.at(step.span().source().span(start, start), "reading data after 'solve'"));
        }
    }

    /** What a reset undoes is left out, since nothing of it was solved. */
    private void reset(ResetClause reset) {
        if (reset.ofData()) {
            boolean updates = reset.span().text().equals("update");
            if (!solved && clauses.stream().anyMatch(clause -> assigns(clause, reset.names()))) {
                failures.add(
                        AmplProblem.UNREAD.at(reset.span(), "'" + reset.span().text() + " data' after 'let'"));
            }
            addData(new DataStep(updates ? DataAction.UPDATE : DataAction.RESET, reset.span(), reset.names()));
        } else if (solved) {
            clauses.add(reset);
        } else {
            clauses.removeIf(clause -> !(clause instanceof OptionClause || clause instanceof IdleClause));
            data.clear();
            seen.retainAll(open);
        }
    }

    private static boolean assigns(Clause clause, List<Span> names) {
        if (clause instanceof LetClause let) {
            return names.isEmpty()
                    || names.stream()
                            .anyMatch(name -> name.text().equals(let.target().name()));
        }
        Stream<Clause> inner = clause instanceof ForClause loop
                ? loop.body().stream()
                : clause instanceof RepeatClause loop
                        ? loop.body().stream()
                        : clause instanceof IfClause choice
                                ? Stream.concat(choice.then().stream(), choice.otherwise().stream())
                                : Stream.empty();
        return inner.anyMatch(part -> assigns(part, names));
    }

    private void read(Span place, Source file, boolean asData, boolean once) {
        if (open.contains(identity(file))) {
            throw Problem.INCLUDE_CYCLE.at(place, place.text().replaceAll("^[\"']|[\"']$", ""));
        }
        if (open.size() > Limits.INCLUDE_DEPTH) {
            throw Problem.INCLUDE_DEPTH.at(place, Limits.INCLUDE_DEPTH);
        }
        if (!once || !seen.contains(identity(file))) {
            splice(file, asData);
        }
    }

    /** Looks beside the file that asks, among the built-in models, and in the working directory, where AMPL does. */
    private static Source find(Span place, String name, boolean isInclude) {
        Path asking = place.source().path();
        try {
            // Scripts from Windows have its separator.
            for (String spelling : List.of(name, name.replace('\\', '/'))) {
                Path beside = asking == null ? null : asking.resolveSibling(spelling);
                if (beside != null && Files.exists(beside)) {
                    return TextFiles.read(beside, place);
                }
                Source builtIn = isInclude ? ModelText.builtIn(spelling) : null;
                if (builtIn != null || (asking != null && Files.exists(Path.of(spelling)))) {
                    return builtIn != null ? builtIn : TextFiles.read(Path.of(spelling), place);
                }
            }
        } catch (InvalidPathException e) {
            throw Problem.CANNOT_READ.at(place, name, e.getReason());
        }
        Failure missing =
                isInclude ? Problem.INCLUDE_MISSING.at(place, name) : AmplProblem.FILE_MISSING.at(place, name);
        throw isInclude && ModelText.builtIn(name + ".mod") != null ? missing.suggest(List.of(name + ".mod")) : missing;
    }

    private static String identity(Source source) {
        Path path = source.path();
        try {
            return path == null ? source.name() : path.toRealPath().toString();
        } catch (IOException e) {
            // A pipe has no real path.
            return source.name();
        }
    }
}
