package mipc.cli.python;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.TupleSet;
import mipc.base.source.Problem;
import mipc.base.system.Deadline;
import mipc.language.data.Data;
import mipc.language.ground.declared.DataChanges.Assignment;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Instruction;
import mipc.language.ir.Instruction.Marking;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.language.ir.Type;
import mipc.language.syntax.AmplProblem;

/** The calls that change data, or what the problem holds. Each takes effect whole or not at all. */
record DataCalls(ModelCalls model) {
    private static final Indexing EVERYWHERE = Indexing.none(PythonPipe.CALL);

    private Data data() {
        return model.open().declarations().context().data();
    }

    /**
     * Gives some parameters, or variables, a column of values each.
     *
     * @param set takes the keys as its members, unless the name is empty
     * @param isSquare as for {@link DataChanges#load}
     */
    Object assign(String set, List<?> keyColumns, List<?> names, List<?> columns, boolean isSquare) {
        MemberColumns reader = model.columns();
        model.toChange().load(changes -> {
            TupleSet keys = null;
            if (!set.isEmpty()) {
                Entity entity = data().assignable(set, EntityKind.SET);
                reader.keys(entity, List.of(), entity.arity());
                keys = reader.keys(entity, keyColumns, entity.type().dimension());
                changes.assign(entity, List.of(new Assignment(new int[0], 0, keys, keys)), null);
            }
            for (int k = 0; k < names.size(); k++) {
                Entity entity = holder((String) names.get(k));
                keys = keys != null && keys.dimension() == entity.arity()
                        ? keys
                        : reader.keys(entity, keyColumns, entity.arity());
                changes.load(entity, keys, reader.values(entity, columns.get(k), keys), isSquare);
            }
        });
        return PipeCodec.NONE;
    }

    /** The parameter that takes the values of a name, which may have a suffix. The checker of {@code let} knows which can be assigned. */
    private Entity holder(String name) {
        int dot = name.indexOf('.');
        Entity owner = data().declared(
                        dot < 0 || data().model().names().containsKey(name) ? name : name.substring(0, dot), null);
        if (owner.name().equals(name) && owner.kind() != EntityKind.CONSTRAINT) {
            return data().assignable(name, EntityKind.PARAMETER);
        }
        if (!name.matches("\\w+(\\.\\w+)?")) {
            throw AmplProblem.NOT_ASSIGNABLE.failure(name);
        }
        String subscripts = owner.arity() == 0 ? "" : "[0" + ",0".repeat(owner.arity() - 1) + "]";
        String let =
                "let " + owner.name() + subscripts + name.substring(owner.name().length()) + " := 0;";
        return ((Instruction.Let) model.check(let)).target().entity();
    }

    /** Gives each of some sets of one family its members, as columns. */
    Object assignSets(String name, List<?> keyColumns, List<?> sets) {
        MemberColumns reader = model.columns();
        Entity entity = data().assignable(name, EntityKind.SET);
        TupleSet keys = reader.keys(entity, keyColumns, entity.arity());
        List<Assignment> assignments = new ArrayList<>();
        for (int row = 0; row < keys.size(); row++) {
            TupleSet members =
                    reader.keys(entity, (List<?>) sets.get(row), entity.type().dimension());
            assignments.add(new Assignment(keys.tuple(row), 0, members, members));
        }
        model.toChange().load(changes -> changes.assign(entity, assignments, null));
        return PipeCodec.NONE;
    }

    /** Fixes, drops or puts back one member, or all if there are no subscripts. */
    Object mark(String name, Marking marking, List<?> subscripts) {
        model.toChange()
                .submit(
                        new Instruction.Mark(PythonPipe.CALL, EVERYWHERE, marking, part(name, subscripts)),
                        Deadline.never());
        return PipeCodec.NONE;
    }

    /** Prints the terms of one member, or of all. */
    Object expand(String name, List<?> subscripts) {
        model.open()
                .submit(
                        new Statement.Expand(PythonPipe.CALL, EVERYWHERE, List.of(part(name, subscripts)), null),
                        Deadline.never());
        return PipeCodec.NONE;
    }

    private Expr.Reference part(String name, List<?> subscripts) {
        Entity entity = data().declared(name, null);
        if (entity.kind() == EntityKind.SET || entity.kind() == EntityKind.PARAMETER) {
            throw Problem.WRONG_KIND.failure(name, entity.kind().word(), "variable, a constraint or an objective");
        }
        if (!subscripts.isEmpty() && subscripts.size() != entity.arity()) {
            throw Problem.SUBSCRIPT_COUNT.failure(name, entity.arity(), subscripts.size());
        }
        List<Expr> parts = new ArrayList<>();
        for (Object member : subscripts) {
            parts.add(
                    member instanceof String text
                            ? new Expr.Text(PythonPipe.CALL, text)
                            : new Expr.Constant(PythonPipe.CALL, (Double) member));
        }
        return new Expr.Reference(PythonPipe.CALL, Type.NUMBER, entity, parts, Suffix.MEMBER);
    }
}
