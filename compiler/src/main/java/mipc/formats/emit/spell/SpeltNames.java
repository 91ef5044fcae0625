package mipc.formats.emit.spell;

/**
 * Where a {@link NameSpeller} puts some consecutive names.
 *
 * @param ends from {@code firstEnd} on, where in the bytes each name ends
 * @param steps a bit for each name, counted from the index {@code origin}, that is the name before it with its last
 *     character but one raised by 1, as {@code x(3,8)} is after {@code x(3,7)}
 */
record SpeltNames(ByteOutput bytes, char[] ends, int firstEnd, long[] steps, int origin) {}
