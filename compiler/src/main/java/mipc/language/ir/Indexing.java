package mipc.language.ir;

import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Span;
import org.jspecify.annotations.Nullable;

/** Nested loops over sets, with a condition. Without entries it yields one empty tuple. */
public record Indexing(
        Span span, List<Entry> entries, @Nullable Expr condition) {
    /** The domain of a statement that has none. */
    public static Indexing none(Span span) {
        return new Indexing(span, List.of(), null);
    }

    /** The values of all its dummies. */
    public List<Expr> tuple() {
        return dummies().stream()
                .<Expr>map(dummy -> new Expr.Index(span, dummy))
                .toList();
    }

    /** One loop. A component is a {@link Expr.Binder} for a new dummy, or a value that members must match. */
    public record Entry(List<Expr> components, Expr set) {
        /** The components as they read inside the loop, where each new dummy has its value. */
        public List<Expr> tuple() {
            List<Expr> tuple = new ArrayList<>();
            for (Expr component : components) {
                tuple.add(
                        component instanceof Expr.Binder binder
                                ? new Expr.Index(binder.span(), binder.dummy())
                                : component);
            }
            return tuple;
        }

        public List<Dummy> dummies() {
            List<Dummy> dummies = new ArrayList<>();
            for (Expr component : components) {
                if (component instanceof Expr.Binder binder) {
                    dummies.add(binder.dummy());
                }
            }
            return dummies;
        }
    }

    public List<Dummy> dummies() {
        List<Dummy> dummies = new ArrayList<>();
        for (Entry entry : entries) {
            dummies.addAll(entry.dummies());
        }
        return dummies;
    }

    public int[] slots() {
        List<Dummy> dummies = dummies();
        int[] slots = new int[dummies.size()];
        for (int k = 0; k < slots.length; k++) {
            slots[k] = dummies.get(k).slot();
        }
        return slots;
    }

    /** Every expression in it. */
    public List<Expr> parts() {
        List<Expr> parts = new ArrayList<>();
        for (Entry entry : entries) {
            parts.addAll(entry.components());
            parts.add(entry.set());
        }
        if (condition != null) {
            parts.add(condition);
        }
        return parts;
    }
}
