package mipc.language.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Predefined;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.language.ir.Trait;
import mipc.language.ir.Type;
import mipc.language.syntax.Tree;
import mipc.language.syntax.Tree.IntervalNode;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.NumeralNode;
import org.jspecify.annotations.Nullable;

/** Resolves a name with its subscripts and suffix. What it stands for depends on where it stands. */
final class NameChecker {
    private static final List<String> OF_MATHPROG = List.of("lb", "ub", "status", "val", "dual");
    private static final List<String> OF_VARIABLES =
            List.of("sstatus", "rc", "lrc", "urc", "slack", "lslack", "uslack");
    private static final List<String> OF_CONSTRAINTS =
            List.of("sstatus", "body", "ldual", "udual", "slack", "lslack", "uslack");

    private final NameScope names;
    private final ExpressionChecker expressions;
    private final HiddenParameters hidden;
    private final ColumnwiseTerms columnwise;
    private final boolean isScript;
    /** The defined variables by id, and whether each stands for a formula. */
    private final Map<Integer, Boolean> defined = new HashMap<>();

    private boolean solved;
    private boolean commanding;

    NameChecker(NameScope names, ExpressionChecker expressions, boolean isScript) {
        this.names = names;
        this.expressions = expressions;
        this.isScript = isScript;
        this.hidden = new HiddenParameters(names);
        this.columnwise = new ColumnwiseTerms(names, expressions);
    }

    HiddenParameters hidden() {
        return hidden;
    }

    ColumnwiseTerms columnwise() {
        return columnwise;
    }

    /** From here on a variable stands for its value. */
    void passSolve() {
        solved = true;
    }

    boolean isSolved() {
        return solved;
    }

    /** In a script's commands before the solve, a variable stands for its initial value. */
    void setCommanding(boolean inCommand) {
        commanding = inCommand && isScript;
    }

    void markDefined(Entity variable, boolean byFormula) {
        defined.put(variable.id(), byFormula);
    }

    boolean isDefined(Entity variable) {
        return defined.containsKey(variable.id());
    }

    /** Whether an expression is not linear as written, or uses a variable that stands for such a one. */
    boolean restsOnFormula(Expr form) {
        return Expressions.holdsFormula(form)
                || Expressions.any(
                        form,
                        part -> part instanceof Expr.Reference used
                                && defined.getOrDefault(used.entity().id(), false));
    }

    /** One that may be {@code whole} can lack all its subscripts. */
    Expr resolve(NameNode name, boolean whole) {
        Dummy dummy = names.dummy(name.name());
        Span written = name.suffix();
        if (dummy != null || (name.name().equals("Infinity") && !names.isKnown("Infinity"))) {
            if (!name.subscripts().isEmpty()) {
                throw Problem.SUBSCRIPT_COUNT.at(
                        name.span(), name.name(), 0, name.subscripts().size());
            }
            if (written != null) {
                throw Problem.NO_SUCH_SUFFIX.at(written, name.name(), written.text());
            }
            return dummy == null
                    ? new Expr.Constant(name.span(), Double.MAX_VALUE)
                    : new Expr.Index(name.span(), dummy);
        }
        Expr builtIn = written != null || names.isTaken(name.name()) ? null : builtIn(name);
        if (builtIn != null) {
            return builtIn;
        }
        Predefined predefined = names.isTaken(name.name()) ? null : Predefined.named(name.name());
        if (predefined != null) {
            return predefined(name, predefined, whole);
        }
        Entity entity = names.entity(name.name(), name.span());
        if (written == null
                && !whole
                && entity.arity() == 0
                && names.declaration(entity) instanceof Statement.Datum set
                && set.computed()
                && set.entity().type().isSet()
                && Expressions.any(requireNonNull(set.formula()), Expressions::isInterval)
                && !set.ordering().sorted()
                && !set.ordering().circular()) {
            // Such a set cannot be stored, so its expression takes its place.
            return names.copy(set.formula());
        }
        return reference(name, entity, whole);
    }

    private @Nullable Expr builtIn(NameNode name) {
        Span span = name.span();
        List<Tree> ends = name.subscripts();
        if (ends.size() == 2 && (name.name().equals("interval") || name.name().equals("integer"))) {
            return expressions.any(
                    new IntervalNode(span, name.name().equals("integer"), ends.get(0), ends.get(1), false, false));
        }
        return !ends.isEmpty()
                ? null
                : switch (name.name()) {
                    case "Reals", "Integers" ->
                        expressions.any(new IntervalNode(
                                span,
                                name.name().equals("Integers"),
                                new NumeralNode(span, -Double.MAX_VALUE),
                                new NumeralNode(span, Double.MAX_VALUE),
                                false,
                                false));
                    case "to_come", "net_in", "net_out" ->
                        columnwise.placeholder(span, name.name().equals("net_out"));
                    default -> null;
                };
    }

    private Expr predefined(NameNode name, Predefined parameter, boolean whole) {
        if (!solved && !parameter.tellsStatus()) {
            throw Problem.VALUE_BEFORE_SOLVE.at(name.span(), name.name());
        }
        Span written = name.suffix();
        Suffix suffix = written == null
                ? Suffix.NONE
                : suffix(requireNonNullElse(parameter.kind(), EntityKind.PARAMETER), name.name(), written);
        Entity entity = hidden.of(parameter, suffix, name.span());
        return new Expr.Reference(name.span(), entity.type(), entity, subscripts(name, entity, whole), Suffix.NONE);
    }

    /** The subscripts of a name, of which one that may be {@code whole} can lack all. */
    List<Expr> subscripts(NameNode name, Entity entity, boolean whole) {
        if (entity.arity() != name.subscripts().size()
                && !(whole && name.subscripts().isEmpty())) {
            throw Problem.SUBSCRIPT_COUNT.at(
                    name.span(), name.name(), entity.arity(), name.subscripts().size());
        }
        return ExpressionChecker.each(name.subscripts(), expressions::member);
    }

    private Expr reference(NameNode name, Entity entity, boolean whole) {
        List<Expr> subscripts = subscripts(name, entity, whole);
        Span written = name.suffix();
        Entity stored = stored(entity, written);
        if (stored != null) {
            return new Expr.Reference(name.span(), stored.type(), stored, subscripts, Suffix.NONE);
        }
        // Before the solve, MathProg displays the bounds of a whole variable or constraint.
        Suffix suffix = whole && written == null && subscripts.isEmpty() && !solved
                ? Suffix.NONE
                : suffix(entity, written, name.span());
        return new Expr.Reference(
                name.span(),
                suffix == Suffix.NONE ? entity.type() : suffix == Suffix.SSTATUS ? Type.SYMBOL : Type.NUMBER,
                entity,
                subscripts,
                suffix);
    }

    /** The parameter that holds what a name with a suffix, or none, stands for; null if no parameter does. */
    @Nullable
    Entity stored(Entity entity, @Nullable Span written) {
        Statement.Declaration owner = names.declaration(entity);
        if (owner == null || owner instanceof Statement.Datum) {
            return null;
        }
        String word = written == null ? "val" : written.text();
        boolean variable = owner instanceof Statement.Variable;
        if (variable
                && (word.equals("init")
                        || word.equals("init0")
                        || (word.equals("val") && commanding && !solved && !isDefined(entity)))) {
            return hidden.of(owner, Trait.INIT.word());
        }
        return written != null && (hidden.isSuffix(word) || (variable && word.equals(Trait.RELAX.word())))
                ? hidden.of(owner, suffixKey(word))
                : null;
    }

    /** A model's own suffix must not be taken for a trait that only mipc sets. */
    static String suffixKey(String word) {
        return List.of(Trait.FIXED.word(), Trait.DROPPED.word(), Trait.ASSIGNED.word())
                        .contains(word)
                ? word + "."
                : word;
    }

    private Suffix suffix(Entity entity, @Nullable Span written, Span use) {
        EntityKind kind = entity.kind();
        boolean datum = kind == EntityKind.SET || kind == EntityKind.PARAMETER;
        Suffix suffix = datum || (kind == EntityKind.VARIABLE && !solved && !commanding)
                ? Suffix.NONE
                : kind == EntityKind.CONSTRAINT && isScript ? Suffix.DUAL : Suffix.VAL;
        suffix = written == null ? suffix : suffix(kind, entity.name(), written);
        suffix = suffix == Suffix.STATUS && isScript ? Suffix.SSTATUS : suffix;
        if (!solved && suffix != Suffix.NONE && suffix != Suffix.LB && suffix != Suffix.UB) {
            throw Problem.VALUE_BEFORE_SOLVE.at(use, entity.name());
        }
        return suffix;
    }

    /** Fails unless a declaration of a kind has a suffix. */
    static Suffix suffix(EntityKind kind, String owner, Span written) {
        boolean datum = kind == EntityKind.SET || kind == EntityKind.PARAMETER;
        List<String> words = new ArrayList<>(datum ? List.of() : OF_MATHPROG);
        words.addAll(
                kind == EntityKind.VARIABLE
                        ? OF_VARIABLES
                        : kind == EntityKind.CONSTRAINT ? OF_CONSTRAINTS : List.of());
        // mipc has no presolve, so the bounds before and after it are the same.
        String word = written.text().replaceFirst("^([lu]b)[012s]$", "$1");
        if (words.contains(word)) {
            return Suffix.valueOf(word.toUpperCase(Locale.ROOT));
        }
        Failure unknown = Problem.NO_SUCH_SUFFIX.at(written, owner, written.text());
        if (!datum && word.matches("up|down|current")) {
            throw unknown.note("mipc solve --results FOLDER --ranges gives the ranges");
        }
        throw !datum && (word.equals(Trait.SOSNO.word()) || word.equals(Trait.REF.word()))
                ? unknown.note("declare it first: suffix " + word + ";")
                : unknown.suggest(word, words);
    }

    /** Whether an expression with variables may turn out to be made of binaries, which only the data can tell. */
    boolean mayBeBinary(Expr form) {
        return Expressions.holdsFormula(form)
                || Expressions.any(
                        form,
                        part -> part instanceof Expr.Reference reference
                                && reference.type().isLinear()
                                && (isDefined(reference.entity())
                                        || !(names.declaration(reference.entity())
                                                instanceof Statement.Variable variable)
                                        || variable.values() != Statement.Values.REAL
                                        || variable.allowed() != null));
    }
}
