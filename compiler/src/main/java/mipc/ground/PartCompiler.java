package mipc.ground;

import java.util.List;
import mipc.ground.Closures.Cond;
import mipc.ground.Closures.SetOf;
import mipc.ir.Expr;

/** Compiles the parts of an indexing for its plan. It is an interface because expressions themselves hold loops. */
interface PartCompiler {
    SetOf set(Scope scope, Expr set);

    Cond condition(Scope scope, Expr condition);

    TupleSlots tuple(Scope scope, List<Expr> components);
}
