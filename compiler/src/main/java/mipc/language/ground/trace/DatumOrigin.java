package mipc.language.ground.trace;

import java.util.Locale;
import mipc.base.sets.TupleSet;
import mipc.base.source.Span;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Where a member of a parameter has its value from.
 *
 * @param place null for a setting and for an instance
 */
public record DatumOrigin(Provenance kind, @Nullable Span place) {
    /** The ways in which a member gets a value. */
    public enum Provenance {
        /** From a data statement, a table or a command. */
        DATA,
        DEFAULT,
        /** From its declaration, which reads no other parameter. */
        STATED,
        /** From its declaration, out of other parameters. */
        COMPUTED,
        SETTING,
        INSTANCE;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static DatumOrigin of(Data data, Entity entity, int[] key) {
        GivenData given = data.given(entity);
        Statement.Datum datum = (Statement.Datum) data.model().declaration(entity);
        int entry = given == null ? -1 : given.find(key, TupleSet.inOrder());
        if (given != null && entry >= 0) {
            Span place = given.span(entry);
            return new DatumOrigin(place == null ? Provenance.SETTING : Provenance.DATA, place);
        }
        if (given != null
                && given.offered() != null
                && !Double.isNaN(given.offered().applyAsDouble(key))) {
            return new DatumOrigin(Provenance.INSTANCE, null);
        }
        if (given != null && given.fallbackPlace() != null) {
            return new DatumOrigin(Provenance.DEFAULT, given.fallbackPlace());
        }
        Expr formula = datum.formula();
        return new DatumOrigin(
                !datum.computed() && !datum.isEquated()
                        ? Provenance.DEFAULT
                        : formula != null && Derivatives.readsData(formula) ? Provenance.COMPUTED : Provenance.STATED,
                entity.span());
    }

    /** Such as {@code plan.dat:12} or {@code default, plan.mod:3}. */
    public String describe() {
        String line = place == null ? "" : place.fileAndLine();
        return switch (kind) {
            case DATA, STATED -> line;
            case DEFAULT -> "default, " + line;
            case COMPUTED -> "computed, " + line;
            case SETTING -> "a setting";
            case INSTANCE -> "the instance";
        };
    }
}
