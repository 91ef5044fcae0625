package mipc.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Statement;
import mipc.language.ir.Substitution;
import mipc.language.ir.Suffix;
import mipc.language.ir.Symbols;
import mipc.language.ir.Type;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.Clause;
import mipc.language.syntax.Clause.TableClause;
import mipc.language.syntax.Clause.TableDirection;
import mipc.language.syntax.Clause.TableField;
import mipc.language.syntax.Clause.TableHeadings;
import mipc.language.syntax.Clause.TableKey;
import mipc.language.syntax.Clause.TableKeys;
import mipc.language.syntax.Operator;
import mipc.language.syntax.ScriptClause.RestClause;
import mipc.language.syntax.ScriptClause.TransferClause;
import mipc.language.syntax.Tree;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Checks tables. One that a script reads or writes by a command is checked at that command; any other acts where it is declared. */
final class TableChecker {
    private final NameScope names;
    private final ExpressionChecker expressions;
    private final Map<String, TableClause> declared;
    private final List<Clause> text;

    TableChecker(NameScope names, ExpressionChecker expressions, Symbols earlier, List<Clause> text) {
        this.names = names;
        this.expressions = expressions;
        this.declared = new HashMap<>(earlier.tables());
        this.text = text;
    }

    Map<String, TableClause> all() {
        return declared;
    }

    List<Statement> declare(TableClause table) {
        String name = table.head().name().text();
        declared.put(name, table);
        boolean waits = table.direction() == TableDirection.INOUT
                || (table.keys() != null && table.head().domain() != null)
                || ModelText.isTyped(table.span().source())
                || isTransferred(name, text);
        return waits
                ? List.of()
                : List.of(table.direction() == TableDirection.IN ? input(table, false) : output(table));
    }

    private static boolean isTransferred(String name, List<Clause> clauses) {
        return Clause.any(
                clauses,
                clause -> clause instanceof TransferClause transfer
                        ? transfer.table().name().equals(name)
                        : clause instanceof RestClause later && isTransferred(name, later.rest()));
    }

    /** Without subscripts, every member of an indexed table is read or written. */
    Statement transfer(TransferClause clause) {
        NameNode name = clause.table();
        TableClause table = declared.get(name.name());
        if (table == null) {
            throw AmplProblem.NO_SUCH_NAME
                    .at(name.span(), "table", name.name())
                    .suggest(name.name(), declared.keySet());
        }
        if (table.keys() == null && !clause.writes()) {
            throw Problem.EXPECTED.at(name.span(), "a table with keys", "one that is only written");
        }
        List<Expr> subscripts = ExpressionChecker.each(name.subscripts(), expressions::member);
        return names.withoutDummies(() -> {
            Indexing members = expressions.domain(
                    table.keys() == null ? null : table.head().domain(), name.span());
            if (!subscripts.isEmpty() && subscripts.size() != members.dummies().size()) {
                throw Problem.SUBSCRIPT_COUNT.at(
                        name.span(), name.name(), members.dummies().size(), subscripts.size());
            }
            List<Expr> conditions = Expressions.conjuncts(members.condition());
            for (int k = 0; k < subscripts.size(); k++) {
                conditions.add(Expressions.test(Operator.EQ, members.tuple().get(k), subscripts.get(k)));
            }
            Statement transfer = clause.writes() ? output(table) : input(table, true);
            return members.entries().isEmpty()
                    ? transfer
                    : new Statement.For(
                            clause.span(),
                            new Indexing(members.span(), members.entries(), Expressions.all(conditions)),
                            List.of(transfer));
        });
    }

    /** Without a driver, the table is a file of its own name in AMPL's text form. A file's name alone tells its driver. */
    private List<Expr> driver(TableClause table) {
        List<Expr> driver = new ArrayList<>(ExpressionChecker.each(table.driver(), expressions::scalar));
        Span name = table.head().name();
        if (driver.size() < 2 && table.keys() == null) {
            throw Problem.EXPECTED.at(
                    driver.isEmpty() ? name : driver.get(0).span(), "a driver and a file name", "only a driver");
        }
        if (driver.isEmpty()) {
            driver.add(new Expr.Text(name, name.text() + ".tab"));
        }
        if (driver.size() == 1) {
            if (driver.get(0) instanceof Expr.Text only && !only.value().contains(".")) {
                throw Problem.EXPECTED.at(only.span(), "a driver and a file name", "only a driver");
            }
            driver.add(0, new Expr.Text(driver.get(0).span(), ""));
        }
        // The table's own name serves as that of a sheet, or of a table in a database.
        if (driver.size() == 2
                && driver.get(0) instanceof Expr.Text first
                && Set.of("amplxl", "ODBC", "SQL").contains(first.value())) {
            driver.add(new Expr.Text(name, name.text()));
        }
        return driver;
    }

    /** A loop with a dummy for each key. Those whose names are free come into scope. */
    private Indexing keyDummies(TableKeys keys, Expr set) {
        return dummies(keys.keys().stream().map(TableKey::dummy).toList(), set);
    }

    private Indexing dummies(List<Span> written, Expr set) {
        List<Expr> binders = new ArrayList<>();
        for (Span name : written) {
            Dummy dummy = names.newDummy(names.isKnown(name.text()) ? "" : name.text(), false);
            binders.add(new Expr.Binder(name, dummy));
            names.enter(dummy);
        }
        return new Indexing(set.span(), List.of(new Indexing.Entry(binders, set)), null);
    }

    private Statement input(TableClause table, boolean replaces) {
        List<Expr> driver = driver(table);
        TableKeys keys = requireNonNull(table.keys());
        int arity = keys.keys().size();
        Tree filled = keys.setDirection() == TableDirection.OUT ? null : keys.set();
        Entity set = filled(filled, arity);
        Indexing domain = keyDummies(keys, new Expr.Listing(table.span(), Type.set(arity, 0), List.of()));
        List<Statement.TableInput> fields = new ArrayList<>();
        for (TableField field : table.fields()) {
            if (field.direction() != TableDirection.OUT) {
                int mark = names.mark();
                fields.add(input(field, domain));
                names.leave(mark);
            }
        }
        return new Statement.TableIn(
                table.span(),
                domain,
                driver,
                set,
                keys.keys().stream()
                        .map(key -> new Statement.KeyColumn(key.column(), key.isText()))
                        .toList(),
                fields,
                replaces);
    }

    private @Nullable Entity filled(@Nullable Tree name, int dimension) {
        Entity set = name == null ? null : target(name.span(), EntityKind.SET, 0);
        if (set != null && set.type().dimension() != dimension) {
            throw Problem.TUPLE_SIZE.at(
                    requireNonNull(name).span(), dimension, set.type().dimension());
        }
        return set;
    }

    /** A parameter without subscripts takes the keys, and in a grid the heading after those. */
    private Statement.TableInput input(TableField field, Indexing keys) {
        Span span = field.value().span();
        TableHeadings across = field.headings();
        Statement.GridHeadings grid = across == null
                ? null
                : new Statement.GridHeadings(filled(across.set(), 1), across.first(), across.last(), across.isText());
        Indexing columns = across == null
                ? expressions.domain(field.columns(), span)
                : dummies(List.of(across.dummy()), new Expr.Listing(span, Type.set(1, 0), List.of()));
        List<Expr> subscripts = new ArrayList<>();
        Span name = span;
        if (field.value() instanceof NameNode named && !named.subscripts().isEmpty()) {
            name = span.source().span(span.start(), span.start() + named.name().length());
            subscripts.addAll(ExpressionChecker.each(named.subscripts(), expressions::member));
        } else if (grid != null) {
            subscripts.addAll(keys.tuple());
            subscripts.addAll(columns.tuple());
        }
        Entity parameter = target(
                name,
                EntityKind.PARAMETER,
                subscripts.isEmpty() ? keys.dummies().size() : subscripts.size());
        if (field.isText() && parameter.type().isNumber()) {
            throw Problem.ATTRIBUTE_CLASH
                    .at(span, "text", "param " + parameter.name())
                    .note("declare it symbolic");
        }
        return new Statement.TableInput(
                columns,
                expressions.scalar(field.name()),
                new Expr.Reference(span, parameter.type(), parameter, subscripts, Suffix.NONE),
                field.isText(),
                grid);
    }

    private Entity target(Span name, EntityKind kind, int arity) {
        Entity entity = names.entity(name.text(), name);
        if (entity.kind() != kind) {
            throw Problem.WRONG_KIND.at(name, entity.name(), entity.kind().word(), kind.word());
        }
        if (entity.arity() != arity) {
            throw Problem.SUBSCRIPT_COUNT.at(name, entity.name(), entity.arity(), arity);
        }
        return entity;
    }

    private Statement output(TableClause table) {
        List<Expr> driver = driver(table);
        TableKeys keys = table.keys();
        Span span = table.span();
        if (table.direction() == TableDirection.OUT
                && table.fields().stream().anyMatch(field -> field.headings() != null)) {
            throw Problem.EXPECTED
                    .at(span, "a table that is read", "headings in brackets")
                    .note("a grid is written by {w in Week} <x[i,w] ~ (w)>");
        }
        List<TableField> written = table.fields().stream()
                .filter(field -> field.direction() != TableDirection.IN)
                .toList();
        Indexing rows = keys == null ? expressions.domain(table.head().domain(), span) : rows(keys, written, span);
        List<Statement.TableOutput> fields = new ArrayList<>();
        for (int k = 0; keys != null && k < keys.keys().size(); k++) {
            fields.add(new Statement.TableOutput(
                    Indexing.none(span),
                    new Expr.Text(span, keys.keys().get(k).column()),
                    rows.tuple().get(k),
                    null));
        }
        for (TableField field : written) {
            int mark = names.mark();
            fields.add(output(field, rows, keys != null));
            names.leave(mark);
        }
        return new Statement.TableOut(
                span,
                table.head().name().text(),
                rows,
                driver,
                fields,
                keys == null ? 0 : keys.keys().size(),
                keys != null && table.direction() == TableDirection.INOUT);
    }

    /** The rows are those of the set that gives the keys, or else all that some field has. */
    private Indexing rows(TableKeys keys, List<TableField> fields, Span span) {
        int arity = keys.keys().size();
        Tree given = keys.setDirection() == TableDirection.IN ? null : keys.set();
        if (given instanceof BracesNode braces) {
            Indexing rows = expressions.domain(braces, span);
            if (rows.dummies().size() != arity) {
                throw Problem.TUPLE_SIZE.at(braces.span(), arity, rows.dummies().size());
            }
            return rows;
        }
        Expr all = given == null ? null : expressions.set(given, arity);
        for (TableField field : given == null ? fields : List.<TableField>of()) {
            Expr own = ownRows(field);
            if (own != null) {
                TypeRules.withDimension(own, arity);
                all = all == null ? own : new Expr.Operation(span, own.type(), Operator.UNION, List.of(all, own));
            }
        }
        if (all == null && keys.set() == null) {
            throw Problem.EXPECTED.at(span, "a set and '->' before the keys", "no field that tells the rows");
        }
        return keyDummies(keys, all == null ? expressions.set(requireNonNull(keys.set()), arity) : all);
    }

    private @Nullable Expr ownRows(TableField field) {
        if (field.rows() != null) {
            return expressions.set(field.rows());
        }
        Indexing domain = wholeDomain(field);
        return domain == null
                ? null
                : names.copy(new Expr.Iterated(
                        field.value().span(),
                        Type.set(domain.dummies().size(), 0),
                        Operator.COLLECT,
                        domain,
                        domain.tuple()));
    }

    /** The domain of an indexed declaration that a field names without subscripts; else null. */
    private @Nullable Indexing wholeDomain(TableField field) {
        Entity entity =
                field.value() instanceof NameNode name && name.subscripts().isEmpty()
                        ? names.entities().get(name.name())
                        : null;
        return entity == null || entity.arity() == 0
                ? null
                : names.finished(entity).domain();
    }

    private Statement.TableOutput output(TableField field, Indexing rows, boolean keyed) {
        Span span = field.value().span();
        Indexing columns = expressions.domain(field.columns(), span);
        Expr name = expressions.scalar(field.name());
        Indexing whole = keyed ? wholeDomain(field) : null;
        if (whole == null && field.rows() == null) {
            return new Statement.TableOutput(columns, name, expressions.scalar(field.value()), null);
        }
        Indexing own = whole != null ? whole : expressions.domain(field.rows(), span);
        if (own.dummies().size() != rows.dummies().size()) {
            throw Problem.TUPLE_SIZE.at(
                    span, own.dummies().size(), rows.dummies().size());
        }
        Substitution keyedBy =
                new Substitution(own, rows.tuple(), dummy -> names.newDummy(dummy.name(), dummy.holdsSet()));
        Expr value = whole != null
                        && expressions.references().resolve((NameNode) field.value(), true)
                                instanceof Expr.Reference all
                ? TypeRules.scalar(new Expr.Reference(span, all.type(), all.entity(), rows.tuple(), all.suffix()))
                : keyedBy.of(expressions.scalar(field.value()));
        return new Statement.TableOutput(columns, name, value, Expressions.all(keyedBy.tests()));
    }
}
