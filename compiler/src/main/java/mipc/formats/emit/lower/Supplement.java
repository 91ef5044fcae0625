package mipc.formats.emit.lower;

import java.util.BitSet;
import mipc.formats.emit.spell.ByteOutput;

/** The texts that glpsol's files give a row or a column beyond what a matrix knows, such as its value in a solution. */
public interface Supplement {
    /** For a file that asks for none. */
    Supplement NONE = (field, index, out) -> {
        throw new IllegalArgumentException(field.name());
    };

    /** The indices for which the flag {@code listed} is false. */
    default BitSet unlisted() {
        return new BitSet();
    }

    /** Several threads may ask at once. */
    void write(TemplateField field, int index, ByteOutput out);
}
