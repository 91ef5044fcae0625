package mipc.cli.python;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mipc.base.source.Problem;
import mipc.language.check.Listings;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.display.DataQuery;
import mipc.language.ground.display.DataQuery.QueriedColumn;
import mipc.language.ground.display.DataQuery.QueriedTable;
import mipc.language.ground.display.Snapshot;
import mipc.language.ground.numbering.Domain;
import mipc.language.ground.script.Attempts;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.StatementText;

/**
 * The calls that read declarations and values.
 *
 * @param isLikeAmpl whether rows come as {@code display} sorts them, and values from before a solve that found no solution get only a warning
 */
record QueryCalls(ModelCalls model, boolean isLikeAmpl) {
    private Declarations declarations() {
        return model.open().declarations();
    }

    private Statement.Declaration declaration(String name) {
        return declarations().declaration(declarations().context().data().declared(name, null));
    }

    /** Those of one kind, in their order. */
    Object names(String kind) {
        Model declared = declarations().model();
        return declared.declarations().stream()
                .map(Statement.Declaration::entity)
                .filter(entity -> entity.kind().word().equals(kind) && !entity.isHidden() && declared.isLive(entity))
                .map(Entity::name)
                .toList();
    }

    /** The fields of {@code Declaration} in {@code _client.py}. */
    Object describe(String name) {
        Statement.Declaration declaration = declaration(name);
        Entity entity = declaration.entity();
        List<String> sets = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        for (Indexing.Entry entry : declaration.domain().entries()) {
            String set = StatementText.ofExpression(entry.set().span());
            sets.add(set);
            for (Dummy dummy : entry.dummies()) {
                headings.add(
                        entry.components().size() == 1 && entry.set() instanceof Expr.Reference ? set : dummy.name());
            }
        }
        List<String> traits = new ArrayList<>();
        if (declaration instanceof Statement.Datum datum) {
            traits.add(datum.values() == Statement.Values.SYMBOLIC ? "symbolic" : "");
            traits.add(datum.formula() != null && !datum.computed() && !datum.isEquated() ? "default" : "");
        }
        traits.add(declaration instanceof Statement.Objective objective && objective.maximize() ? "maximize" : "");
        traits.add(declaration instanceof Statement.Constraint constraint && constraint.isLogical() ? "logical" : "");
        return List.of(
                name,
                entity.kind().word(),
                entity.arity(),
                entity.type().isSet() ? entity.type().dimension() : 0,
                sets,
                headings,
                traits,
                Listings.of(declaration));
    }

    /** The declarations, the data, or both with all else that a solve depends on, as text. */
    Object snapshot(boolean withModel, boolean withData) {
        Snapshot snapshot = new Snapshot(declarations());
        return (withModel ? snapshot.model() : "")
                + (withData ? snapshot.data() : "")
                + (withModel && withData ? snapshot.commands() : "");
    }

    /** All subscripts that a declaration takes, whether they have values or not. */
    Object index(String name) {
        Statement.Declaration declaration = declaration(name);
        return model.columns()
                .of(answer(
                        declaration, () -> new QueriedTable(domain(declaration).enumerate(), List.of())));
    }

    private Domain domain(Statement.Declaration declaration) {
        return new Domain(declarations().context(), declaration, false);
    }

    /** Fails unless a declaration takes some subscripts. */
    Object require(String name, List<?> keyColumns) {
        Statement.Declaration declaration = declaration(name);
        Entity entity = declaration.entity();
        int[] key = model.columns().keys(entity, keyColumns, entity.arity()).tuple(0);
        Domain domain = entity.kind() == EntityKind.VARIABLE
                ? declarations().variables(entity).domain()
                : domain(declaration);
        if (!domain.contains(key)) {
            throw Problem.OUT_OF_DOMAIN.failure(
                    declarations().context().members().subscripted(name, key), name);
        }
        return PipeCodec.NONE;
    }

    /** The values of what {@code display} takes. */
    Object table(String items) {
        return model.columns().of(evaluate(items, PipeCodec.NONE));
    }

    /** The same for one member of a name, which may have a suffix. */
    Object member(String name, List<?> keyColumns) {
        return model.columns().of(evaluate(name, keyColumns));
    }

    /** Either of those, if it is a single value. */
    Object value(String item, Object keyColumns) {
        QueriedTable table = evaluate(item, keyColumns);
        if (table.columns().size() != 1 || table.keys().size() != 1) {
            throw Problem.EXPECTED.failure("a single number or string", "'" + item.replace("\n", "") + "'");
        }
        QueriedColumn column = table.columns().get(0);
        return column.isSymbolic()
                ? model.columns().value((int) column.values()[0])
                : MemberColumns.unclamped(column.values()[0]);
    }

    private QueriedTable evaluate(String items, Object keyColumns) {
        Statement.Display display = display(items);
        DataQuery query = new DataQuery(declarations());
        if (keyColumns instanceof List<?> key && display.items().get(0) instanceof Expr.Reference whole) {
            return answer(
                    display,
                    () -> query.at(
                            whole,
                            model.columns()
                                    .keys(whole.entity(), key, whole.entity().arity())));
        }
        return answer(display, () -> query.table(display.items(), isLikeAmpl));
    }

    private Statement.Display display(String items) {
        if (model.check("display " + items + "\n;") instanceof Statement.Display display
                && display.target() == null
                && display.domain().entries().isEmpty()) {
            return display;
        }
        throw Problem.EXPECTED.failure("expressions", "'" + items + "'");
    }

    private QueriedTable answer(Statement statement, Supplier<QueriedTable> query) {
        List<QueriedTable> table = new ArrayList<>();
        int stale;
        try {
            Attempts.run(declarations(), statement, () -> table.add(query.get()));
        } finally {
            stale = declarations().current().takeStale();
        }
        if (stale > 0 && !isLikeAmpl) {
            throw AmplProblem.NO_SOLUTION_TO_READ.failure(stale).note("explain() says why");
        } else if (stale > 0) {
            model.monitor().warn(AmplProblem.OLD_VALUES.warning(null, stale));
        }
        return table.get(0);
    }
}
