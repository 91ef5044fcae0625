package mipc.language.ground.context;

import mipc.language.ground.context.Closures.Num;
import mipc.language.ir.Expr;

/** Compiles references to declarations. It is an interface because declarations are themselves made of expressions. */
public interface ReferenceCompiler {
    /** What the reference yields: a number, a member, or the handle of a set. */
    Num compile(Scope scope, Expr.Reference reference);
}
