package mipc.base.source;

/** The sizes past which input is refused; docs/language.md states them for users. */
public final class Limits {
    public static final int ERRORS = 20;
    public static final int NESTING = 10_000;
    public static final int RECURSION = 250_000;
    public static final int INCLUDE_DEPTH = 100;
    public static final int DIMENSION = 20;
    public static final int STRING_LENGTH = 1_000_000;
    public static final int SET_SIZE = 500_000_000;
    public static final int SUBSETS = 10_000_000;
    public static final long LOOP_STEPS = 100_000_000_000L;
    public static final int NONZEROS = 2_000_000_000;
    public static final int INPUT_BYTES = 1_000_000_000;

    /** An MPS or LP file is read as a stream, and so may be larger than other input. */
    public static final long STREAMED_BYTES = 100_000_000_000L;

    /** The rows, and the columns, that the first line of a file may announce. */
    public static final int ANNOUNCED = 100_000_000;

    public static final int LINE_BYTES = 1 << 28;

    private Limits() {}
}
