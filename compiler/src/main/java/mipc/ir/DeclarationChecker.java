package mipc.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.ir.Entity.EntityKind;
import mipc.source.Diagnostic;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.syntax.Clause;
import mipc.syntax.Clause.ConstraintClause;
import mipc.syntax.Clause.DeclarationClause;
import mipc.syntax.Clause.DeclarationHead;
import mipc.syntax.Clause.ObjectiveClause;
import mipc.syntax.Operator;
import mipc.syntax.Tree;
import mipc.syntax.Tree.CallNode;
import mipc.syntax.Tree.NumeralNode;
import org.jspecify.annotations.Nullable;

/** Checks the five kinds of declaration and enters their names. */
final class DeclarationChecker {
    private final NameScope names;
    private final ExpressionChecker expressions;
    private final int id;
    private final List<Diagnostic> warnings;

    DeclarationChecker(NameScope names, ExpressionChecker expressions, int id, List<Diagnostic> warnings) {
        this.warnings = warnings;
        this.names = names;
        this.expressions = expressions;
        this.id = id;
    }

    Statement.Declaration check(Clause clause, DeclarationHead head) {
        names.requireNew(head.name());
        Indexing domain = expressions.domain(head.domain(), head.name());
        if (domain.dummies().size() > Limits.DIMENSION) {
            throw Problem.DIMENSION_RANGE.at(domain.span(), Limits.DIMENSION);
        }
        if (clause instanceof DeclarationClause declaration
                && !declaration.keyword().equals("var")) {
            return declaration.keyword().equals("set") ? set(declaration, domain) : parameter(declaration, domain);
        }
        if (expressions.isSolved()) {
            throw Problem.AFTER_SOLVE.at(head.name(), head.name().text());
        }
        if (clause instanceof ConstraintClause constraint) {
            // Declared at once, since a row may use the bounds of another in its family.
            Entity entity = declare(head, EntityKind.CONSTRAINT, domain, Type.NUMBER);
            List<Expr> sides = ExpressionChecker.each(constraint.sides(), expressions::linear);
            for (int k = 0; sides.size() == 3 && k < 3; k += 2) {
                if (sides.get(k).type().isLinear()) {
                    throw Problem.RANGE_WITH_VARIABLES.at(sides.get(k).span());
                }
            }
            return new Statement.Constraint(entity, domain, constraint.relation(), sides);
        }
        if (clause instanceof ObjectiveClause objective) {
            Expr body = expressions.linear(objective.body());
            return new Statement.Objective(
                    declare(head, EntityKind.OBJECTIVE, domain, Type.NUMBER), domain, objective.maximize(), body);
        }
        return variable((DeclarationClause) clause, domain);
    }

    private Entity declare(DeclarationHead head, EntityKind kind, Indexing domain, Type type) {
        Entity entity = new Entity(
                id,
                kind,
                head.name().text(),
                head.alias(),
                head.name(),
                domain.dummies().size(),
                type);
        names.declare(entity);
        return entity;
    }

    private Statement.Datum set(DeclarationClause clause, Indexing domain) {
        Clause.Attribute dimen = only(clause, "dimen");
        Type type = null;
        if (dimen != null) {
            Tree value = requireNonNull(dimen.value());
            type = Type.set(
                    IndexingChecker.requireDimension(value instanceof NumeralNode n ? n.value() : 0, value.span()), 0);
        }
        Statement.Projection projection = projection(clause);
        if (projection != null) {
            int rest = projection.places().length - domain.dummies().size();
            if (rest < 1 || (type != null && type.dimension() != rest)) {
                throw Problem.SET_DIMENSION.at(
                        projection.span(),
                        projection.places().length,
                        domain.dummies().size() + (type == null ? 1 : type.dimension()));
            }
            type = Type.set(rest, 0);
        }
        // Declared at once so that it may refer to itself; without other evidence its members are single.
        declare(clause.head(), EntityKind.SET, domain, type == null ? Type.PLAIN_SET : type);
        List<Statement.Restriction> restrictions = new ArrayList<>();
        Clause.Attribute definition = only(clause, ":=", "default");
        Expr formula = null;
        for (Clause.Attribute attribute : clause.attributes()) {
            if (!attribute.word().equals("dimen") && !attribute.word().equals("data")) {
                Tree tree = requireNonNull(attribute.value());
                Expr value = type == null ? expressions.set(tree) : expressions.set(tree, type.dimension());
                if (type == null && value.type().dimension() > 1 && Expressions.refersTo(value, id)) {
                    throw Problem.SET_DIMENSION
                            .at(value.span(), value.type().dimension(), 1)
                            .note("a set that refers to itself needs 'dimen'");
                }
                type = type == null || type.nested() == 0 ? value.type() : type;
                declare(clause.head(), EntityKind.SET, domain, type);
                if (attribute.word().equals("within") || attribute.word().equals("in")) {
                    restrictions.add(new Statement.Restriction(Operator.WITHIN, value));
                } else {
                    formula = value;
                }
            }
        }
        Entity entity = names.entity(clause.head().name().text(), clause.span());
        return new Statement.Datum(
                entity, domain, Statement.Values.SYMBOLIC, restrictions, formula, isComputed(definition), projection);
    }

    /** "data" name "(" place { "," place } ")", where the places are 1 to the dimension of that set, in any order. */
    private Statement.@Nullable Projection projection(DeclarationClause clause) {
        Clause.Attribute attribute = only(clause, ":=", "data");
        if (attribute == null || !attribute.word().equals("data")) {
            return null;
        }
        Tree value = requireNonNull(attribute.value());
        if (!(value instanceof CallNode call)) {
            throw Problem.EXPECTED.at(
                    value.span(),
                    "a set and the order of its components, as in S(2,1)",
                    "'" + value.span().text() + "'");
        }
        Entity source = names.entity(call.name(), call.span());
        if (source.kind() != EntityKind.SET) {
            throw Problem.WRONG_KIND.at(
                    call.span(), source.name(), source.kind().word(), "set");
        }
        if (source.arity() > 0) {
            throw Problem.SUBSCRIPT_COUNT.at(call.span(), source.name(), source.arity(), 0);
        }
        int[] places = call.arguments().stream()
                .mapToInt(place ->
                        place instanceof NumeralNode n && n.value() == (int) n.value() ? (int) n.value() - 1 : -1)
                .toArray();
        int dimension = source.type().dimension();
        if (!Arrays.equals(
                Arrays.stream(places).sorted().toArray(),
                IntStream.range(0, dimension).toArray())) {
            throw Problem.EXPECTED.at(
                    call.span(),
                    "each number from 1 to " + dimension + " once",
                    "'" + call.span().text() + "'");
        }
        return new Statement.Projection(call.span(), source, places);
    }

    /** glpsol takes some words for others, and says so. */
    private String understood(Clause.Attribute attribute, String word, String meaning) {
        if (!attribute.word().equals(word)) {
            return attribute.word();
        }
        warnings.add(Problem.UNDERSTOOD_AS.warning(attribute.span(), word, meaning));
        return meaning;
    }

    private Statement.Datum parameter(DeclarationClause clause, Indexing domain) {
        Statement.Values values = values(clause);
        Entity entity = declare(
                clause.head(),
                EntityKind.PARAMETER,
                domain,
                values == Statement.Values.SYMBOLIC ? Type.SYMBOL : Type.NUMBER);
        List<Statement.Restriction> restrictions = new ArrayList<>();
        for (Clause.Attribute attribute : clause.attributes()) {
            String word = understood(attribute, "within", "in");
            for (Operator relation : Operator.values()) {
                if (relation.spelling().equals(word)) {
                    Tree bound = requireNonNull(attribute.value());
                    restrictions.add(new Statement.Restriction(
                            relation, relation == Operator.IN ? expressions.set(bound, 1) : expressions.scalar(bound)));
                }
            }
        }
        Clause.Attribute definition = only(clause, ":=", "default");
        return new Statement.Datum(
                entity, domain, values, restrictions, scalar(definition), isComputed(definition), null);
    }

    private Statement.Variable variable(DeclarationClause clause, Indexing domain) {
        Clause.Attribute below = only(clause, ">=", "=");
        Clause.Attribute above = only(clause, "<=", "=");
        clause.attributes().forEach(attribute -> understood(attribute, "logical", "binary"));
        // Declared first, since a bound may use the bounds of other members.
        Entity entity = declare(clause.head(), EntityKind.VARIABLE, domain, Type.LINEAR);
        Expr lower = scalar(below);
        Expr upper = above != null && above.word().equals("=") ? lower : scalar(above);
        return new Statement.Variable(entity, domain, values(clause), lower, upper, only(clause, "sparse") != null);
    }

    private @Nullable Expr scalar(Clause.@Nullable Attribute attribute) {
        return attribute == null ? null : expressions.scalar(requireNonNull(attribute.value()));
    }

    private static boolean isComputed(Clause.@Nullable Attribute definition) {
        return definition != null && definition.word().equals(":=");
    }

    private static Statement.Values values(DeclarationClause clause) {
        Clause.Attribute binary = only(clause, "binary", "logical", "symbolic");
        Clause.Attribute integer = only(clause, "integer", "symbolic");
        if (binary != null) {
            return binary.word().equals("symbolic") ? Statement.Values.SYMBOLIC : Statement.Values.BINARY;
        }
        return integer == null ? Statement.Values.REAL : Statement.Values.INTEGER;
    }

    /** The one attribute among some that exclude each other, or null. */
    private static Clause.@Nullable Attribute only(DeclarationClause clause, String... words) {
        Clause.Attribute found = null;
        for (Clause.Attribute attribute : clause.attributes()) {
            if (Arrays.asList(words).contains(attribute.word())) {
                if (found != null) {
                    throw Problem.ATTRIBUTE_CLASH.at(attribute.span(), attribute.word(), found.word());
                }
                found = attribute;
            }
        }
        return found;
    }
}
