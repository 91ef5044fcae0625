package mipc.language.ground.statement;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.References;
import mipc.language.ground.declared.RowForm;
import mipc.language.ground.declared.VariableMembers;
import mipc.language.ground.expr.ConditionCompiler;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SetCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Suffix;
import mipc.language.ir.Type.TypeKind;

/** Compiles the items of a {@code display} statement, in glpsol's layout. A script's name each value, as AMPL does. */
record DisplayItems(Declarations declarations, Scope scope, Consumer<String> out) {
    private boolean isScript() {
        return declarations.context().data().model().isScript();
    }

    private String number(double value, String plain) {
        return isScript() ? spelt(value, plain) : plain;
    }

    /** A number as a script shows it, where MathProg would show the largest double for infinity. */
    static String spelt(double value, String plain) {
        return Math.abs(value) >= RowForm.INFINITE ? (value < 0 ? "-Infinity" : "Infinity") : plain;
    }

    Body compile(Expr item) {
        Members members = scope.members();
        FailureSite site = scope.site(item.span());
        if (item instanceof Expr.Reference reference) {
            return reference(reference, site);
        }
        if (item instanceof Expr.Listing && !item.type().isSet()) {
            TupleSlots tuple = SymbolCompiler.tuple(scope, item.parts());
            return f -> {
                tuple.fill(f);
                return line(members.tuple(tuple.tuple(f)));
            };
        }
        if (item.type().isSet() && !(item instanceof Expr.Index)) {
            SetOf set = SetCompiler.compile(scope, item);
            return f -> set.of(f).count() == 0 ? line("set is empty") : list(site.listable(f, set.of(f)));
        }
        if (item.type().kind() == TypeKind.LOGICAL) {
            Cond condition = ConditionCompiler.compile(scope, item);
            return f -> line(String.valueOf(condition.holds(f)));
        }
        if (item.type().isLinear()) {
            return f -> line(item.span().text());
        }
        String named = isScript() && !(item instanceof Expr.Constant || item instanceof Expr.Text)
                ? item.span().text().replaceAll("\\s+", " ") + " = "
                : "";
        if (item.type().isNumber()) {
            Num number = NumberCompiler.compile(scope, item);
            return f -> {
                double value = number.of(f);
                return line(named + number(value, Numerals.mathProg(value)));
            };
        }
        Mem member = SymbolCompiler.compile(scope, item);
        String prefix = item instanceof Expr.Index index ? index.dummy().name() + " = " : named;
        return f -> line(prefix + members.quoted(member.of(f)));
    }

    private Body reference(Expr.Reference reference, FailureSite site) {
        Entity entity = reference.entity();
        TupleSlots key = SymbolCompiler.tuple(scope, reference.parts());
        return f -> {
            key.fill(f);
            List<int[]> keys = reference.parts().isEmpty() ? subscripts(entity) : List.of(key.tuple(f));
            if (reference.parts().isEmpty()
                    && entity.arity() > 0
                    && entity.kind() == EntityKind.VARIABLE
                    && reference.suffix() != Suffix.NONE
                    && scope.context().options().isGlpsol()) {
                keys = columnsAmong(keys, entity, f);
            }
            for (int[] tuple : keys) {
                member(reference, Frame.of(tuple, f.scratch), new FailureSite(site.span(), null, site.members()));
            }
            return !keys.isEmpty() || line(entity.name() + " has empty content");
        };
    }

    /** Of a whole variable after {@code solve}, glpsol shows only the members that the model uses. */
    private List<int[]> columnsAmong(List<int[]> keys, Entity variable, Frame f) {
        VariableMembers members = declarations.variables(variable);
        int[] at = TupleSet.inOrder(variable.arity());
        return keys.stream()
                .filter(tuple -> members.isColumn(Frame.of(tuple, f.scratch), at))
                .toList();
    }

    List<int[]> subscripts(Entity entity) {
        if (entity.kind() == EntityKind.SET || entity.kind() == EntityKind.PARAMETER) {
            return declarations.values(entity).subscripts();
        }
        TupleSet all = (entity.kind() == EntityKind.VARIABLE
                        ? declarations.variables(entity).domain()
                        : declarations.rows(entity).domain())
                .enumerate();
        return IntStream.range(0, all.size()).mapToObj(all::tuple).toList();
    }

    private void member(Expr.Reference reference, Frame f, FailureSite site) {
        EvaluationContext context = scope.context();
        Entity entity = reference.entity();
        int[] at = TupleSet.inOrder(entity.arity());
        String label = context.members().subscripted(entity.name(), f.slots);
        if (reference.suffix() != Suffix.NONE) {
            double value =
                    References.lookup(declarations, entity, reference.suffix()).get(f, at, site);
            boolean bare = isScript() && reference.suffix() == Suffix.VAL;
            line(label + (bare ? "" : "." + reference.suffix().word()) + " = "
                    + (reference.suffix() == Suffix.SSTATUS
                            ? context.members().text((int) value)
                            : number(value, Numerals.general(value, 15))));
        } else if (entity.kind() == EntityKind.SET) {
            TupleSet set =
                    site.listable(f, context.set(declarations.values(entity).get(f, at, site)));
            line(label + (set.size() == 0 ? " is empty" : ":"));
            list(set);
        } else if (entity.kind() == EntityKind.PARAMETER) {
            double value = declarations.values(entity).get(f, at, site);
            line(label + " = "
                    + (entity.type().isNumber()
                            ? number(value, Numerals.mathProg(value))
                            : context.members().quoted((int) value)));
        } else {
            double lower = References.lookup(declarations, entity, Suffix.LB).get(f, at, site);
            double upper = References.lookup(declarations, entity, Suffix.UB).get(f, at, site);
            line((lower > -RowForm.INFINITE ? Numerals.general(lower, 15) + " <= " : "")
                    + label
                    + (upper < RowForm.INFINITE ? " <= " + Numerals.general(upper, 15) : ""));
        }
    }

    private boolean list(TupleSet set) {
        for (int position = 0; position < set.size(); position++) {
            line("   " + scope.members().tuple(set.tuple(position)));
        }
        return true;
    }

    private boolean line(String text) {
        out.accept(text + "\n");
        return true;
    }
}
