package mipc.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mipc.source.Failure;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.source.TextFiles;
import mipc.syntax.Clause.IncludeClause;
import org.jspecify.annotations.Nullable;

/** A model's statements with all includes spliced in, the files they came from, and its syntax errors. */
public record ModelText(List<Source> sources, List<Clause> clauses, List<Span> dataSections, List<Failure> failures) {
    public static ModelText parse(Source main) {
        ModelText text = new ModelText(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        text.splice(main, new ArrayList<>(), new HashSet<>());
        return text;
    }

    /** The model file that ships under this name, such as {@code pq.mod}, or null. */
    public static @Nullable Source builtIn(String file) {
        String text = file.contains("..") || !file.endsWith(".mod")
                ? null
                : TextFiles.resource("templates/formulations/" + file);
        return text == null ? null : Source.of(file, text);
    }

    private void splice(Source source, List<String> open, Set<String> seen) {
        seen.add(identity(source));
        open.add(identity(source));
        sources.add(source);
        Parser.Parsed parsed = new Parser(source, failures).parse();
        for (Clause clause : parsed.clauses()) {
            if (clause instanceof IncludeClause include) {
                Source included = find(include, source);
                if (open.contains(identity(included))) {
                    throw Problem.INCLUDE_CYCLE.at(include.span(), include.file());
                }
                if (open.size() > Limits.INCLUDE_DEPTH) {
                    throw Problem.INCLUDE_DEPTH.at(include.span(), Limits.INCLUDE_DEPTH);
                }
                if (!seen.contains(identity(included))) {
                    splice(included, open, seen);
                }
            } else {
                clauses.add(clause);
            }
        }
        if (parsed.data() != null) {
            dataSections.add(parsed.data());
        }
        open.remove(open.size() - 1);
    }

    private static Source find(IncludeClause include, Source from) {
        Path including = from.path();
        try {
            Path beside = including == null ? null : including.resolveSibling(include.file());
            if (beside != null && Files.exists(beside)) {
                return TextFiles.read(beside, include.span());
            }
        } catch (InvalidPathException e) {
            throw Problem.CANNOT_READ.at(include.span(), include.file(), e.getReason());
        }
        Source builtIn = builtIn(include.file());
        if (builtIn == null) {
            Failure missing = Problem.INCLUDE_MISSING.at(include.span(), include.file());
            throw builtIn(include.file() + ".mod") == null
                    ? missing
                    : missing.suggest(List.of(include.file() + ".mod"));
        }
        return builtIn;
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
