package mipc.base.support;

import java.util.Random;

/** Random numbers that are the same on every platform. */
public final class Seeds {
    private Seeds() {}

    /** Java specifies this generator. Its first draws from close seeds are alike, so the seed is scrambled first. */
    public static Random random(long seed) {
        long spread = (seed + 1) * 0x9E3779B97F4A7C15L;
        return new Random(spread ^ (spread >>> 29));
    }
}
