package mipc.solving.highs;

/**
 * What passes between mipc and the child. A request is a function of HiGHS's C interface, the number of a model, and
 * tagged arguments. Replies come on the child's standard error, since HiGHS prints on its standard output whatever it
 * is told. Each follows a mark, so that a last word of Java or of the C library is not taken for one.
 */
final class WireProtocol {
    /** It follows a zero byte. */
    static final int MARK = 0x6D697063;

    /** Requests that the child serves itself. */
    static final String CREATE = "create";

    static final String WATCH = "watch";

    static final int NO_MODEL = -1;

    /** When a request wants its reply. Waking the other process costs more than a small solve, so replies travel together. */
    static final int SILENT = 0;

    static final int REPLY_LATER = 1;
    static final int REPLY_NOW = 2;

    /** The tags of arguments. An array is in the machine's byte order; one to be filled is sent as its size alone. */
    static final int INT = 'i';

    static final int DOUBLE = 'd';
    static final int STRING = 's';
    static final int ARRAY = 'a';
    static final int FILLED = 'f';

    /** The kinds of reply. */
    static final int LOADED = 'L';

    static final int RESULT = 'R';
    static final int INCUMBENT = 'I';
    static final int BOUND = 'B';

    static final int CHUNK = 1 << 16;

    private WireProtocol() {}
}
