package mipc.language.syntax;

import java.util.List;
import mipc.base.source.Span;
import mipc.language.syntax.Clause.Redirection;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.NameNode;
import org.jspecify.annotations.Nullable;

/** A command of AMPL as written. None is valid in MathProg, so a text that has one is a script. */
public sealed interface ScriptClause extends Clause {
    /** {@code let}. */
    record LetClause(Span span, @Nullable BracesNode domain, NameNode target, Tree value) implements ScriptClause {}

    /** {@code fix}, {@code unfix}, {@code drop}, {@code restore} or {@code objective}, which is the text of its span. */
    record MarkClause(Span span, @Nullable BracesNode domain, List<MarkTarget> targets) implements ScriptClause {}

    /** One of the things that such a command names, with a loop and a value of its own. */
    record MarkTarget(
            @Nullable BracesNode domain,
            NameNode name,
            @Nullable Tree value) {}

    /** {@code if}. */
    record IfClause(Span span, Tree condition, List<Clause> then, List<Clause> otherwise) implements ScriptClause {}

    /** {@code repeat}, with the conditions under which it goes on, before and after its body. */
    record RepeatClause(
            Span span,
            String name,
            @Nullable Tree before,
            List<Clause> body,
            @Nullable Tree after) implements ScriptClause {}

    /** {@code break}, {@code continue}, {@code quit} or {@code exit}, and the name of the loop if it gives one. */
    record JumpClause(Span span, String loop) implements ScriptClause {}

    /** {@code option}; one that is only asked for has no value. */
    record OptionClause(Span span, List<OptionSetting> settings) implements ScriptClause {}

    /** The name of an option, and its value if that is a number or an expression. */
    record OptionSetting(Span name, @Nullable Tree value) {}

    /** {@code print} or {@code expand}, which is the text of its span. */
    record PrintClause(
            Span span,
            @Nullable BracesNode domain,
            List<Tree> items,
            @Nullable Redirection output) implements ScriptClause {}

    /** {@code model}, {@code data} or {@code include} with a file. */
    record ReadClause(Span span, String file, boolean isData) implements ScriptClause {}

    /** {@code reset}; or {@code reset data} or {@code update data}, with the names that they list. */
    record ResetClause(Span span, boolean ofData, List<Span> names) implements ScriptClause {}

    /** A command that does nothing here; the user is told if that may matter. */
    record IdleClause(Span span, boolean warns) implements ScriptClause {}
}
