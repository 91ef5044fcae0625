package mipc.language.ground.plan;

import java.util.List;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ir.Expr;

/** Compiles the parts of an indexing for its plan. It is an interface because expressions themselves hold loops. */
public interface PartCompiler {
    SetOf set(Scope scope, Expr set);

    Cond condition(Scope scope, Expr condition);

    Num number(Scope scope, Expr number);

    TupleSlots tuple(Scope scope, List<Expr> components);
}
