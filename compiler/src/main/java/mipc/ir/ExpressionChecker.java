package mipc.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import mipc.ir.Entity.EntityKind;
import mipc.ir.Type.TypeKind;
import mipc.source.Failure;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.syntax.Operator;
import mipc.syntax.Tree;
import mipc.syntax.Tree.BracesNode;
import mipc.syntax.Tree.CallNode;
import mipc.syntax.Tree.ConditionalNode;
import mipc.syntax.Tree.IteratedNode;
import mipc.syntax.Tree.NameNode;
import mipc.syntax.Tree.NumeralNode;
import mipc.syntax.Tree.OperationNode;
import mipc.syntax.Tree.SumNode;
import mipc.syntax.Tree.TextNode;
import mipc.syntax.Tree.TupleNode;
import org.jspecify.annotations.Nullable;

/** Resolves the names in an expression and checks its types, dimensions and linearity. */
final class ExpressionChecker {
    private final NameScope names;
    private final IndexingChecker indexings;
    private boolean solved;
    private boolean isVolatile;

    ExpressionChecker(NameScope names) {
        this.names = names;
        this.indexings = new IndexingChecker(names, this);
    }

    /** From here on a variable stands for its value. */
    void passSolve() {
        solved = true;
    }

    boolean isSolved() {
        return solved;
    }

    boolean isVolatile() {
        return isVolatile;
    }

    /** Checks a statement's domain and leaves its dummies visible. */
    Indexing domain(@Nullable BracesNode braces, Span statement) {
        return braces == null ? new Indexing(statement, List.of(), null) : indexings.open(braces);
    }

    Expr scalar(Tree tree) {
        return scalar(any(tree));
    }

    private static Expr scalar(Expr expr) {
        return require(expr, expr.type().isScalar(), "a number or symbol");
    }

    Expr linear(Tree tree) {
        Expr expr = any(tree);
        return require(expr, expr.type().isScalar() || expr.type().isLinear(), "a number or linear expression");
    }

    Expr condition(Tree tree) {
        Expr expr = any(tree);
        return require(expr, expr.type().isScalar() || expr.type().kind() == TypeKind.LOGICAL, "a condition");
    }

    Expr set(Tree tree) {
        Expr expr = any(tree);
        return require(expr, expr.type().isSet(), "a set");
    }

    /** A set whose members have the given number of components. */
    Expr set(Tree tree, int dimension) {
        return withDimension(set(tree), dimension);
    }

    private static Expr withDimension(Expr set, int dimension) {
        if (isEmptyListing(set)) {
            return new Expr.Listing(set.span(), Type.set(dimension, 0), List.of());
        }
        if (set.type().dimension() != dimension) {
            throw Problem.SET_DIMENSION.at(set.span(), set.type().dimension(), dimension);
        }
        return set;
    }

    private static boolean isEmptyListing(Expr set) {
        return set instanceof Expr.Listing && set.parts().isEmpty();
    }

    /** A subscript or component: a number, a symbol or a subset. */
    Expr member(Tree tree) {
        Expr expr = any(tree);
        return require(expr, expr.type().isScalar() || isPlainSet(expr), "a number or symbol");
    }

    /** A tuple's members, or any single expression. */
    List<Expr> components(Tree tree) {
        return tree instanceof TupleNode tuple ? each(tuple.components(), this::member) : List.of(any(tree));
    }

    private List<Expr> tuple(Tree tree) {
        return tree instanceof TupleNode ? components(tree) : List.of(member(tree));
    }

    static boolean isPlainSet(Expr expr) {
        return expr.type().isSet()
                && expr.type().dimension() == 1
                && expr.type().nested() == 0;
    }

    static Expr require(Expr expr, boolean holds, String wanted) {
        if (!holds) {
            throw expr.type().isLinear()
                    ? Problem.VARIABLE_NOT_ALLOWED.at(expr.span())
                    : Problem.EXPECTED.at(expr.span(), wanted, expr.type().describe());
        }
        return expr;
    }

    static List<Expr> each(List<Tree> trees, Function<Tree, Expr> check) {
        List<Expr> checked = new ArrayList<>(trees.size());
        for (Tree tree : trees) {
            checked.add(check.apply(tree));
        }
        return checked;
    }

    Expr any(Tree tree) {
        if (tree instanceof NameNode name) {
            return name(name);
        }
        if (tree instanceof NumeralNode numeral) {
            return new Expr.Constant(tree.span(), numeral.value());
        }
        if (tree instanceof TextNode text) {
            return new Expr.Text(tree.span(), text.value());
        }
        if (tree instanceof OperationNode operation) {
            return operation(operation);
        }
        if (tree instanceof SumNode sum) {
            List<Expr> terms = each(sum.terms(), this::linear);
            return new Expr.Sum(tree.span(), arithmetic(terms), terms, sum.subtracted());
        }
        if (tree instanceof BracesNode braces) {
            return indexings.asSet(braces);
        }
        if (tree instanceof IteratedNode iterated) {
            return iterated(iterated);
        }
        if (tree instanceof ConditionalNode conditional) {
            return conditional(conditional);
        }
        if (tree instanceof CallNode call) {
            return call(call);
        }
        throw Problem.EXPECTED.at(tree.span(), "a single value", "a tuple");
    }

    private static Type arithmetic(List<Expr> operands) {
        for (Expr operand : operands) {
            if (operand.type().isLinear()) {
                return Type.LINEAR;
            }
        }
        return Type.NUMBER;
    }

    private Expr name(NameNode name) {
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
        Entity entity = names.entity(name.name(), name.span());
        if (entity.arity() != name.subscripts().size()) {
            throw Problem.SUBSCRIPT_COUNT.at(
                    name.span(), name.name(), entity.arity(), name.subscripts().size());
        }
        Suffix suffix = suffix(entity, written, name.span());
        return new Expr.Reference(
                name.span(),
                suffix == Suffix.NONE ? entity.type() : Type.NUMBER,
                entity,
                each(name.subscripts(), this::member),
                suffix);
    }

    Suffix suffix(Entity entity, @Nullable Span written, Span use) {
        boolean datum = entity.kind() == EntityKind.SET || entity.kind() == EntityKind.PARAMETER;
        Suffix suffix = datum || (entity.kind() == EntityKind.VARIABLE && !solved) ? Suffix.NONE : Suffix.VAL;
        if (written != null) {
            List<String> words = datum ? List.of() : List.of("lb", "ub", "status", "val", "dual");
            if (!words.contains(written.text())) {
                throw Problem.NO_SUCH_SUFFIX
                        .at(written, entity.name(), written.text())
                        .suggest(written.text(), words);
            }
            suffix = Suffix.valueOf(written.text().toUpperCase(Locale.ROOT));
        }
        if (!solved && suffix != Suffix.NONE && suffix != Suffix.LB && suffix != Suffix.UB) {
            throw Problem.VALUE_BEFORE_SOLVE.at(use, entity.name());
        }
        return suffix;
    }

    private Expr operation(OperationNode tree) {
        Operator operator = tree.operator();
        List<Tree> operands = tree.operands();
        List<Expr> parts;
        Type type = Type.LOGICAL;
        switch (operator) {
            case OR, AND, NOT -> parts = each(operands, this::condition);
            case LT, LE, GE, GT -> parts = each(operands, this::scalar);
            case EQ, NE -> {
                parts = each(operands, this::member);
                if (parts.get(0).type().isSet() != parts.get(1).type().isSet()) {
                    parts.forEach(ExpressionChecker::scalar);
                }
            }
            case IN -> {
                parts = new ArrayList<>(tuple(operands.get(0)));
                Expr set = set(operands.get(1), parts.size());
                for (int k = 0; k < parts.size(); k++) {
                    if ((set.type().nested() >> k & 1) == 0 && !isEmptyListing(set)) {
                        scalar(parts.get(k));
                    }
                }
                parts.add(set);
            }
            case WITHIN, UNION, DIFF, SYMDIFF, INTER -> {
                parts = alike(set(operands.get(0)), set(operands.get(1)));
                type = operator == Operator.WITHIN ? Type.LOGICAL : common(parts);
            }
            case CROSS -> {
                parts = each(operands, this::set);
                Type left = parts.get(0).type();
                Type right = parts.get(1).type();
                type = Type.set(
                        IndexingChecker.requireDimension(left.dimension() + right.dimension(), tree.at()),
                        left.nested() | right.nested() << left.dimension());
            }
            case RANGE, CONCAT -> {
                parts = each(operands, this::scalar);
                type = operator == Operator.RANGE ? Type.PLAIN_SET : Type.SYMBOL;
            }
            default -> {
                parts = each(operands, this::linear);
                type = arithmetic(parts);
                boolean linear = operator == Operator.NEGATE
                        || (operator == Operator.TIMES && !parts.get(0).type().isLinear())
                        || ((operator == Operator.TIMES || operator == Operator.DIVIDE)
                                && !parts.get(1).type().isLinear());
                if (type.isLinear() && !linear) {
                    throw Problem.NOT_LINEAR.at(tree.at(), tree.at().text());
                }
            }
        }
        return new Expr.Operation(tree.span(), type, operator, parts);
    }

    private static List<Expr> alike(Expr left, Expr right) {
        int dimension = (isEmptyListing(left) ? right : left).type().dimension();
        return List.of(withDimension(left, dimension), withDimension(right, dimension));
    }

    private static Type common(List<Expr> sets) {
        Expr left = sets.get(0);
        Expr right = sets.get(1);
        require(
                right,
                isEmptyListing(left)
                        || isEmptyListing(right)
                        || left.type().nested() == right.type().nested(),
                left.type().describe());
        return (isEmptyListing(left) ? right : left).type();
    }

    private Expr conditional(ConditionalNode tree) {
        Expr condition = condition(tree.condition());
        Expr then = any(tree.then());
        Tree otherwise = tree.otherwise();
        if (then.type().isSet()) {
            if (otherwise == null) {
                throw Problem.SET_NEEDS_ELSE.at(tree.span());
            }
            List<Expr> branches = alike(then, set(otherwise));
            return new Expr.Conditional(tree.span(), common(branches), condition, branches.get(0), branches.get(1));
        }
        require(then, then.type().kind() != TypeKind.LOGICAL, "a value");
        Expr other = otherwise == null ? null : linear(otherwise);
        Type type = arithmetic(other == null ? List.of(then) : List.of(then, other));
        boolean symbolic = !type.isLinear()
                && !(then.type().isNumber() && (other == null || other.type().isNumber()));
        return new Expr.Conditional(tree.span(), symbolic ? Type.SYMBOL : type, condition, then, other);
    }

    private Expr iterated(IteratedNode tree) {
        int mark = names.mark();
        Indexing indexing = indexings.open(tree.indexing());
        List<Expr> body =
                switch (tree.operator()) {
                    case SUM -> List.of(linear(tree.body()));
                    case SETOF -> tuple(tree.body());
                    case FORALL, EXISTS -> List.of(condition(tree.body()));
                    default -> List.of(scalar(tree.body()));
                };
        names.leave(mark);
        Type type =
                switch (tree.operator()) {
                    case SETOF -> IndexingChecker.setOf(body, tree.span());
                    case FORALL, EXISTS -> Type.LOGICAL;
                    default -> arithmetic(body);
                };
        return new Expr.Iterated(tree.span(), type, tree.operator(), indexing, body);
    }

    private Expr call(CallNode call) {
        for (Builtin function : Builtin.values()) {
            if (function.spelling().equals(call.name())) {
                if (!function.takes(call.arguments().size())) {
                    throw Problem.ARGUMENT_COUNT.at(
                            call.span(), call.name(), call.arguments().size());
                }
                List<Expr> arguments = new ArrayList<>();
                for (Tree tree : call.arguments()) {
                    Expr argument = function.argument(arguments.size()) == 'S' ? set(tree) : scalar(tree);
                    arguments.add(require(
                            argument, function != Builtin.SUBSETS || isPlainSet(argument), "a set of single members"));
                }
                isVolatile |= function.isVolatile() && function != Builtin.GMTIME;
                return new Expr.Call(call.span(), function.type(), function, arguments);
            }
        }
        Failure unknown = Problem.NO_SUCH_FUNCTION.at(call.span(), call.name());
        throw names.isKnown(call.name())
                ? unknown.note("subscripts go in square brackets")
                : unknown.suggest(
                        call.name(),
                        Arrays.stream(Builtin.values()).map(Builtin::spelling).toList());
    }
}
