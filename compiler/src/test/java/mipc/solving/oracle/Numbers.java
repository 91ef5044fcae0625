package mipc.solving.oracle;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** Draws the numbers of one model, all in one style. */
record Numbers(Random random, Style style) {
    enum Style {
        /** Small whole numbers and halves. */
        PLAIN,
        /** Decimals such as 1.1, which doubles cannot hold. */
        DECIMAL,
        /** Decimals, with a power of ten for each row, each continuous variable and the objective. */
        UNITS,
        /** Decimals, of which one in six is anywhere from 1e-9 to 1e18. */
        MIXED
    }

    private static final List<String> LOOSE = List.of("1e9", "1e10", "2147483647");
    private static final List<String> LOOSER = List.of("1e6", "99999999", "1e12", "1e15", "1e18");
    private static final List<String> LEADING = List.of("1", "1", "1", "2", "5", "1.1", "2.5", "3.3", "7");

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    BigDecimal whole(int least, int greatest) {
        return BigDecimal.valueOf(least + random.nextInt(greatest - least + 1));
    }

    BigDecimal positive() {
        if (style == Style.MIXED && oneIn(6)) {
            return new BigDecimal(among(LEADING))
                    .scaleByPowerOfTen(random.nextInt(28) - 9)
                    .min(new BigDecimal("1e18"));
        }
        return style == Style.PLAIN
                ? whole(1, 24).multiply(new BigDecimal(oneIn(6) ? "0.5" : "1"))
                : whole(1, 99).scaleByPowerOfTen(-among(List.of(0, 1, 1, 1, 2)));
    }

    BigDecimal signed() {
        return oneIn(3) ? positive().negate() : positive();
    }

    /** A power of ten within a range, or 1 in the other styles. */
    BigDecimal unit(int least, int greatest) {
        return style == Style.UNITS && !oneIn(3)
                ? BigDecimal.ONE.scaleByPowerOfTen(whole(least, greatest).intValue())
                : BigDecimal.ONE;
    }

    /** A bound that only means "any number". */
    BigDecimal loose() {
        return new BigDecimal(among(style == Style.MIXED && oneIn(2) ? LOOSER : LOOSE));
    }
}
