package mipc.ground.context;

import java.util.function.Function;
import mipc.ground.context.DummyAnalysis.DummyUsage;
import mipc.ground.context.Scope.VisibleDummy;
import mipc.ir.Expr;
import mipc.sets.TupleTable;
import mipc.support.IntList;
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
public record Memo(int id, int[] key, int capacity) {
    /** One thread's cache; a new value evicts whatever held its cell. */
    record MemoTable(int owner, int[] keys, @Nullable Object[] values) {
        boolean serves(Memo memo) {
            return owner == memo.id;
        }
    }

    /** A memo for an expression, or null if its value changes with every loop. */
    public static @Nullable Memo of(Scope scope, Expr expr, int capacity) {
        DummyUsage use = scope.context().dummyAnalysis().of(expr);
        IntList key = new IntList();
        int visible = 0;
        for (VisibleDummy at = scope.visible(); at != null; at = at.outer()) {
            visible++;
            if (use.mentions(at.dummy())) {
                key.add(at.slot());
            }
        }
        // Outside all loops an expression can still run often: in the index set of a declaration, once for each lookup.
        return use.isVolatile() || (key.size() == visible && visible > 0)
                ? null
                : new Memo(scope.context().nextMemo(), key.toArray(), key.size() == 0 ? 1 : capacity);
    }

    MemoTable newTable() {
        return new MemoTable(id, new int[capacity * key.length], new Object[capacity]);
    }

    public Object get(Frame f, Function<Frame, Object> compute) {
        MemoTable table = f.workspace.table(this);
        int hash = 0;
        for (int slot : key) {
            hash = TupleTable.mix(hash, f.slots[slot]);
        }
        int cell = hash & (capacity - 1);
        Object value = table.values[cell];
        for (int k = 0; k < key.length && value != null; k++) {
            value = table.keys[cell * key.length + k] == f.slots[key[k]] ? value : null;
        }
        if (value == null) {
            value = compute.apply(f);
            for (int k = 0; k < key.length; k++) {
                table.keys[cell * key.length + k] = f.slots[key[k]];
            }
            table.values[cell] = value;
        }
        return value;
    }
}
