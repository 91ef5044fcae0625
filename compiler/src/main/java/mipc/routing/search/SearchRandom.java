package mipc.routing.search;

import mipc.base.support.Seeds;

/** The search's random numbers. They are the same on every machine, and cheaper than those of {@link java.util.Random}. */
final class SearchRandom {
    private static final double BLINK = 0.01;

    private long state;

    SearchRandom(long seed) {
        state = Seeds.random(seed).nextLong();
    }

    /** From 0 up to 1: the high bits of a linear congruential generator. */
    double fraction() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (state >>> 33) * 0x1p-31;
    }

    int below(int bound) {
        return (int) (fraction() * bound);
    }

    /** Whether to overlook something, which happens once in a hundred times. */
    boolean blinks() {
        return fraction() < BLINK;
    }
}
