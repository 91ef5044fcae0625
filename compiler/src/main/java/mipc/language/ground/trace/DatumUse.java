package mipc.language.ground.trace;

import java.util.Locale;
import java.util.StringJoiner;
import mipc.base.sets.Members;
import mipc.language.ground.trace.DatumUse.Effect;
import mipc.language.ir.Entity;

/**
 * A member of a parameter that some rows and bounds read.
 *
 * @param rate by how much their weighted sum changes for each unit by which the value rises; 0 if that is not known
 * @param linear whether the rate holds for large changes too
 * @param endsRange whether it says how many members a set has
 */
public record DatumUse(
        Entity entity,
        int[] key,
        double value,
        DatumOrigin origin,
        Effect effect,
        double rate,
        boolean linear,
        boolean endsRange) {
    /** What a datum feeds. One that feeds several has the first. */
    public enum Effect {
        /** A bound or a right-hand side. */
        LIMIT,
        COEFFICIENT,
        /** A condition or a subscript, which chooses rows and terms. */
        CONDITION;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Its name as a model spells it, such as {@code most['line',3]}. */
    public String label(Members members) {
        StringJoiner label = new StringJoiner(",", entity.shownName() + "[", "]").setEmptyValue(entity.shownName());
        for (int member : key) {
            label.add(members.isString(member) ? Members.literal(members.text(member)) : members.text(member));
        }
        return label.toString();
    }
}
