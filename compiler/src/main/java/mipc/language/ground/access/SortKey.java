package mipc.language.ground.access;

import java.util.Arrays;
import mipc.base.sets.Members;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.TupleSlots;
import org.jspecify.annotations.Nullable;

/**
 * What a loop's members are sorted by. Exactly one of {@code number} and {@code symbol} is given.
 *
 * @param compared whether the key is only compared, so that strings may be sorted too
 * @param isDummy whether the key is the member itself
 */
public record SortKey(@Nullable Num number, @Nullable TupleSlots symbol, boolean compared, boolean isDummy) {
    /** Numbers that are in the order of the candidates' keys; null if a key is a string and is computed with. */
    double @Nullable [] ranks(Frame f, Members members, LoopDummies dummies, Candidates scanned) {
        double[] ranks = new double[scanned.count()];
        int[] symbols = new int[symbol == null ? 0 : ranks.length];
        boolean numbers = true;
        for (int k = 0; k < ranks.length; k++) {
            dummies.load(f, scanned.set(), scanned.position(k));
            if (symbol != null) {
                symbol.fill(f);
                symbols[k] = f.slots[symbol.at[0]];
            }
            ranks[k] = number != null ? number.of(f) : members.number(symbols[k]);
            numbers &= !Double.isNaN(ranks[k]);
        }
        if (!numbers && compared) {
            int[] order = members.ranks(symbols, symbols.length);
            Arrays.setAll(ranks, k -> order[k]);
        }
        return numbers || compared ? ranks : null;
    }
}
