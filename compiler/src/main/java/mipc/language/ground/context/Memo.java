package mipc.language.ground.context;

import java.util.List;
import java.util.function.Function;
import mipc.base.sets.TupleTable;
import mipc.language.ir.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Remembers recent values of a costly expression that ignores some of the loops around it.
 *
 * <pre>{@code
 * r{i in I, t in T}: x[i,t] <= sum{j in J} a[i,j]
 * the sum    mentions i but not t, so i alone is its key
 * it runs    once for each i, and later values of t find it in the cell of that i
 * }</pre>
 */
public record Memo(
        int id, int[] key, int capacity, @Nullable DataSlots dataSlots) {
    /** Values that take little room may have so many cells. */
    public static final int MANY = 1 << 17;

    private static final int FIRST_CELLS = 1 << 8;

    /** One thread's cache; a new value evicts whatever held its cell. */
    static final class MemoTable {
        private final int owner;
        private final int run;
        private int[] keys = {};
        private @Nullable Object[] values = {};
        private int misses;

        MemoTable(int owner, int run) {
            this.owner = owner;
            this.run = run;
        }

        boolean serves(Memo memo) {
            return owner == memo.id && (memo.dataSlots == null || run == memo.dataSlots.run());
        }
    }

    /** A memo for an expression, or null if its value changes with every loop. */
    public static @Nullable Memo of(Scope scope, Expr expr, int capacity) {
        List<Expr> alone = List.of(expr);

        // Outside all loops an expression can still run often: in the index set of a declaration, once for each lookup.
        return scope.context().dummyAnalysis().of(expr).isVolatile()
                        || (scope.visible() != null && !scope.repeats(alone))
                ? null
                : keyedBy(scope, alone, capacity);
    }

    /** A memo for whatever depends only on the dummies that some expressions mention. */
    public static Memo keyedBy(Scope scope, List<Expr> exprs, int capacity) {
        int[] key = scope.slotsOf(exprs);
        return new Memo(scope.context().nextMemo(), key, key.length == 0 ? 1 : capacity, scope.dataSlots());
    }

    MemoTable newTable() {
        MemoTable table = new MemoTable(id, dataSlots == null ? 0 : dataSlots.run());
        resize(table, Math.min(capacity, FIRST_CELLS));
        return table;
    }

    private void resize(MemoTable table, int cells) {
        table.keys = new int[cells * key.length];
        table.values = new Object[cells];
        table.misses = 0;
    }

    public Object get(Frame f, Function<Frame, Object> compute) {
        MemoTable table = f.scratch.table(this);
        if (table.misses > table.values.length / 4 && table.values.length < capacity) {
            resize(table, Math.min(capacity, 8 * table.values.length));
        }
        int hash = 0;
        for (int slot : key) {
            hash = TupleTable.mix(hash, f.slots[slot]);
        }
        int cell = hash & (table.values.length - 1);
        Object value = table.values[cell];
        for (int k = 0; k < key.length && value != null; k++) {
            value = table.keys[cell * key.length + k] == f.slots[key[k]] ? value : null;
        }
        if (value == null) {
            value = compute.apply(f);
            table.misses++;
            // A recursive value may have made the table grow.
            cell = hash & (table.values.length - 1);
            for (int k = 0; k < key.length; k++) {
                table.keys[cell * key.length + k] = f.slots[key[k]];
            }
            table.values[cell] = value;
        }
        return value;
    }
}
