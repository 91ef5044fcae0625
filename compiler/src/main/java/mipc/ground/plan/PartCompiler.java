package mipc.ground.plan;

import java.util.List;
import mipc.ground.context.Closures.Cond;
import mipc.ground.context.Closures.Num;
import mipc.ground.context.Closures.SetOf;
import mipc.ground.context.Scope;
import mipc.ground.context.TupleSlots;
import mipc.ir.Expr;

/** Compiles the parts of an indexing for its plan. It is an interface because expressions themselves hold loops. */
public interface PartCompiler {
    SetOf set(Scope scope, Expr set);

    Cond condition(Scope scope, Expr condition);

    Num number(Scope scope, Expr number);

    TupleSlots tuple(Scope scope, List<Expr> components);
}
