package mipc.language.ir;

import java.util.List;
import mipc.base.source.Span;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** A checked expression. Conversions between numbers, symbols and conditions are left implicit. */
public sealed interface Expr {
    Span span();

    Type type();

    /** The expressions directly inside it. */
    default List<Expr> parts() {
        return List.of();
    }

    /** A number. */
    record Constant(Span span, double value) implements Expr {
        @Override
        public Type type() {
            return Type.NUMBER;
        }
    }

    /** A string. */
    record Text(Span span, String value) implements Expr {
        @Override
        public Type type() {
            return Type.SYMBOL;
        }
    }

    /** The place in an indexing entry that introduces a dummy. */
    record Binder(Span span, Dummy dummy) implements Expr {
        @Override
        public Type type() {
            return Type.SYMBOL;
        }
    }

    /** The value of a dummy. */
    record Index(Span span, Dummy dummy) implements Expr {
        @Override
        public Type type() {
            return dummy.holdsSet() ? Type.PLAIN_SET : Type.SYMBOL;
        }
    }

    /** A member of a declaration, with its subscripts as parts. In {@code display} it may lack them. */
    record Reference(Span span, Type type, Entity entity, List<Expr> parts, Suffix suffix) implements Expr {}

    /** The subscripts at which a parameter differs from its default. No model can spell it; the planner makes it. */
    record Support(Span span, Entity entity) implements Expr {
        @Override
        public Type type() {
            return Type.set(entity.arity(), 0);
        }
    }

    /** An operator. For {@code in}, the parts are the components and then the set. */
    record Operation(Span span, Type type, Operator operator, List<Expr> parts) implements Expr {}

    /** A built-in function. */
    record Call(Span span, Type type, Builtin function, List<Expr> parts) implements Expr {}

    /** Terms that are added or subtracted. */
    record Sum(Span span, Type type, List<Expr> parts, List<Boolean> subtracted) implements Expr {}

    /** A literal set; the parts are the components of one member after another. In {@code display} it may be one tuple. */
    record Listing(Span span, Type type, List<Expr> parts) implements Expr {}

    /** A choice; a missing {@code else} gives zero. */
    record Conditional(
            Span span,
            Type type,
            Expr condition,
            Expr then,
            @Nullable Expr otherwise) implements Expr {
        @Override
        public List<Expr> parts() {
            return otherwise == null ? List.of(condition, then) : List.of(condition, then, otherwise);
        }
    }

    /** An operator over an indexing; the body has several expressions only where it is a tuple. */
    record Iterated(Span span, Type type, Operator operator, Indexing indexing, List<Expr> body) implements Expr {
        @Override
        public List<Expr> parts() {
            List<Expr> parts = indexing.parts();
            parts.addAll(body);
            return parts;
        }
    }
}
