package mipc.language.check;

import java.util.List;
import java.util.StringJoiner;
import mipc.base.source.Span;
import mipc.language.ir.Entity;
import mipc.language.ir.Instruction;
import mipc.language.ir.Statement;
import mipc.language.syntax.Scanner;
import mipc.language.syntax.Tree;

/** Makes what {@code show} prints: the names of a model by their kind, or declarations as they were written. */
public record Listings(NameScope names) {
    private static final List<String> KINDS =
            List.of("parameters", "sets", "variables", "constraints", "objectives", "problems");

    String of(List<Tree> items) {
        StringJoiner lines = new StringJoiner(items.isEmpty() ? "\n\n" : "\n");
        for (String kind : items.isEmpty() ? KINDS : List.<String>of()) {
            if (!named(kind).isEmpty()) {
                lines.add(line(kind));
            }
        }
        for (Tree item : items) {
            String word = item.span().text();
            String kind = KINDS.stream()
                    .filter(known -> isShortFor(word, known))
                    .findFirst()
                    .orElse(null);
            Instruction.DeclareProblem problem = names.problems().get(word);
            lines.add(
                    problem != null
                            ? "problem " + written(problem.span())
                            : kind != null && !names.isKnown(word)
                                    ? line(kind)
                                    : of(names.finished(names.entity(word, item.span()))));
        }
        return lines.toString();
    }

    /** As {@code var} and {@code vars} are for {@code variables}. */
    private static boolean isShortFor(String word, String kind) {
        return kind.startsWith(word.length() > 2 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word);
    }

    private String line(String kind) {
        return kind + ":   " + String.join("   ", named(kind));
    }

    private List<String> named(String kind) {
        return kind.equals("problems")
                ? List.copyOf(names.problems().keySet())
                : names.entities().values().stream()
                        .filter(entity -> kind.startsWith(entity.kind().word()))
                        .map(Entity::name)
                        .sorted()
                        .toList();
    }

    /** As it was written, but for its keyword. */
    public static String of(Statement.Declaration declaration) {
        Entity entity = declaration.entity();
        String keyword =
                switch (entity.kind()) {
                    case SET -> "set";
                    case PARAMETER -> "param";
                    case VARIABLE -> "var";
                    case CONSTRAINT -> "subject to";
                    case OBJECTIVE -> ((Statement.Objective) declaration).maximize() ? "maximize" : "minimize";
                };
        return keyword + " " + written(entity.span());
    }

    /** The text from a name up to the end of its statement. A piecewise-linear term has a semicolon of its own. */
    private static String written(Span name) {
        String text = name.source().text();
        int at = name.end();
        for (int open = 0; at < text.length() && (text.charAt(at) != ';' || open > 0); ) {
            open += text.startsWith("<<", at) ? 1 : text.startsWith(">>", at) ? -1 : 0;
            at = Scanner.next(name.source(), at);
        }
        return text.substring(name.start(), Math.min(text.length(), at + 1));
    }
}
