package mipc.language.ground.context;

/** How much is done to make loops cheap. Models are run as {@link #INDEXED}; the others serve the tests. */
public enum Planning {
    /** Nested loops as they are written, with the whole condition tested in the innermost. */
    PLAIN,
    /** Each part of a condition is tested as early as it can be. That can spare a later part from failing. */
    FILTERED,
    /** Indexes also choose the members to try. That changes no result and no error. */
    INDEXED,
    /** The same even for loops that are too short to repay their planning. */
    EAGER,
    /** Besides, every loop is generated after its first steps. Only this and {@link #INDEXED} ever generate code. */
    GENERATED
}
