package mipc.formats.emit.spell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;
import mipc.base.sets.TupleTable;
import mipc.base.support.Numerals;

/** Appends numbers: exactly, or as well as the twelve characters of fixed MPS allow. */
public final class NumberWriter {
    /** The most bytes that a number touches. */
    public static final int ROOM = PlainDecimal.ROOM;

    private static final int REMEMBERED = 512;

    private static final int FIELD = 12;

    private final double[] keys = new double[REMEMBERED];
    private final byte[][] texts = new byte[REMEMBERED][];
    private final DoubleConsumer lossy;

    public NumberWriter(DoubleConsumer lossy) {
        this.lossy = lossy;
    }

    public void write(double value, boolean fixed, ByteOutput out) {
        out.reserve(ROOM);
        int end = fixed && value != (int) value ? -1 : writePlainly(value, out.array, out.size);
        if (end >= 0) {
            out.size = end;
        } else {
            fraction(value, fixed, out);
        }
    }

    /** Writes a number of an ordinary size exactly, and gives the offset after it; otherwise -1. */
    public static int writePlainly(double value, byte[] target, int at) {
        int whole = (int) value;
        if (whole != value || whole == Integer.MIN_VALUE) {
            return PlainDecimal.write(value, target, at);
        }
        target[at] = '-';
        return whole < 0 ? ByteOutput.digits(-whole, target, at + 1) : ByteOutput.digits(whole, target, at);
    }

    private void fraction(double value, boolean fixed, ByteOutput out) {
        int cell = TupleTable.mix(0, Double.hashCode(value)) & (REMEMBERED - 1);
        if (keys[cell] != value) {
            texts[cell] = Numerals.exact(value).getBytes(ISO_8859_1);
            keys[cell] = value;
        }
        if (!fixed || texts[cell].length <= FIELD) {
            out.put(texts[cell]);
            return;
        }
        String text = shortened(value);
        if (Double.parseDouble(text) != value) {
            lossy.accept(value);
        }
        out.put(text);
    }

    public static String shortened(double value) {
        for (int digits = FIELD; ; digits--) {
            BigDecimal rounded = new BigDecimal(value)
                    .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                    .stripTrailingZeros();
            String plain = rounded.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
            String scaled = rounded.unscaledValue() + "e" + -rounded.scale();
            if (plain.length() <= FIELD || scaled.length() <= FIELD) {
                return plain.length() <= FIELD ? plain : scaled;
            }
        }
    }
}
