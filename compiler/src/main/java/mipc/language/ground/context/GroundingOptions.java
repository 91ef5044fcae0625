package mipc.language.ground.context;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mipc.base.sql.Connections;
import mipc.base.support.Monitor;
import mipc.base.system.FileLedger;
import mipc.language.ir.Entity;
import org.jspecify.annotations.Nullable;

/**
 * How a model is run.
 *
 * @param output takes what {@code printf} and {@code display} print; null skips them and all files that the model writes
 * @param writeAnywhere whether the model may write outside the working directory
 * @param files what the run reads and writes besides
 * @param skipped the constraints to leave out
 * @param purpose what the matrix is for
 * @param layout how the rows will be held
 * @param strictTolerance as for {@link Formulas}
 * @param textColumns the headings of the columns whose cells are strings in every table that is read
 * @param connections the databases that tables may name
 * @param profile takes the time and the steps of each statement, if they are wanted
 * @param terminal is there only if mipc stands in for glpsol: see {@link #asGlpsol}
 */
public record GroundingOptions(
        long seed,
        @Nullable Consumer<String> output,
        boolean writeAnywhere,
        FileLedger files,
        Predicate<Entity> skipped,
        MatrixPurpose purpose,
        RowLayout layout,
        Planning planning,
        double strictTolerance,
        List<String> textColumns,
        Connections connections,
        @Nullable Profile profile,
        @Nullable Terminal terminal,
        Monitor monitor) {
    public static final long DEFAULT_SEED = 1;

    /** What a matrix is made for. */
    public enum MatrixPurpose {
        /** Every condition must become rows. */
        SOLVING,

        /** A condition may lack the big-M that its rows would need. */
        SHOWING,

        /** Besides, a family that is too large is only counted. */
        COUNTING
    }

    /** Prints nothing and writes nothing. */
    public static GroundingOptions quiet(Monitor monitor) {
        return of(DEFAULT_SEED, null, false, new FileLedger(), monitor);
    }

    public static GroundingOptions of(
            long seed, @Nullable Consumer<String> output, boolean writeAnywhere, FileLedger files, Monitor monitor) {
        return new GroundingOptions(
                seed,
                output,
                writeAnywhere,
                files,
                entity -> false,
                MatrixPurpose.SOLVING,
                RowLayout.BY_ROWS,
                Planning.INDEXED,
                0,
                List.of(),
                Connections.OF_ENVIRONMENT,
                null,
                null,
                monitor);
    }

    public GroundingOptions laidOut(RowLayout other) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.layout = other;
        return draft.finish();
    }

    public GroundingOptions planned(Planning other) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.planning = other;
        return draft.finish();
    }

    public GroundingOptions withStrictTolerance(double tolerance) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.strictTolerance = tolerance;
        return draft.finish();
    }

    public GroundingOptions withTextColumns(List<String> headings) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.textColumns = headings;
        return draft.finish();
    }

    public GroundingOptions connected(Connections given) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.connections = given;
        return draft.finish();
    }

    public GroundingOptions profiled(@Nullable Profile kept) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.profile = kept;
        return draft.finish();
    }

    public GroundingOptions skipping(Predicate<Entity> constraints) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.skipped = constraints;
        return draft.finish();
    }

    /**
     * The matrix then holds what the model states: a free row for each objective, every empty or free row, and all bounds as
     * they are. It is for glpsol's dialects alone, which can hold all that. The model may write wherever a folder exists.
     */
    public GroundingOptions asGlpsol(Terminal own) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.writeAnywhere = true;
        draft.terminal = own;
        return draft.finish();
    }

    /** For a matrix that is only shown or checked. Its warnings go to {@code hearing}. */
    public GroundingOptions withoutBigM(Monitor hearing) {
        MatrixPurpose shown = census() ? purpose : MatrixPurpose.SHOWING;
        OptionsDraft draft = new OptionsDraft(this);
        draft.purpose = shown;
        draft.monitor = hearing;
        return draft.finish();
    }

    public boolean needsBigM() {
        return purpose == MatrixPurpose.SOLVING;
    }

    public boolean census() {
        return purpose == MatrixPurpose.COUNTING;
    }

    public boolean isGlpsol() {
        return terminal != null;
    }

    /** The model then prints nothing and writes no file. */
    public GroundingOptions withoutOutput() {
        OptionsDraft draft = new OptionsDraft(this);
        draft.output = null;
        return draft.finish();
    }

    /** For building the same matrix again, without a word to the user. */
    public GroundingOptions silenced() {
        OptionsDraft draft = new OptionsDraft(this);
        draft.output = null;
        draft.profile = null;
        draft.monitor = Monitor.SILENT;
        return draft.finish();
    }

    /** The same, but nothing is printed and nothing is warned of for a while. */
    public GroundingOptions quietWhile(BooleanSupplier quiet) {
        OptionsDraft draft = new OptionsDraft(this);
        draft.profile = null;
        draft.output = output == null
                ? null
                : text -> {
                    if (!quiet.getAsBoolean()) {
                        output.accept(text);
                    }
                };
        draft.monitor = warning -> {
            if (!quiet.getAsBoolean()) {
                monitor.warn(warning);
            }
        };
        return draft.finish();
    }

    public GroundingOptions counting() {
        OptionsDraft draft = new OptionsDraft(this);
        draft.output = null;
        draft.writeAnywhere = false;
        draft.purpose = MatrixPurpose.COUNTING;
        return draft.finish();
    }

    /** A copy of some options, in which a few are changed. */
    private static final class OptionsDraft {
        private final GroundingOptions base;
        private @Nullable Consumer<String> output;
        private boolean writeAnywhere;
        private Predicate<Entity> skipped;
        private MatrixPurpose purpose;
        private RowLayout layout;
        private Planning planning;
        private double strictTolerance;
        private List<String> textColumns;
        private Connections connections;
        private @Nullable Profile profile;
        private @Nullable Terminal terminal;
        private Monitor monitor;

        OptionsDraft(GroundingOptions base) {
            this.base = base;
            output = base.output;
            writeAnywhere = base.writeAnywhere;
            skipped = base.skipped;
            purpose = base.purpose;
            layout = base.layout;
            planning = base.planning;
            strictTolerance = base.strictTolerance;
            textColumns = base.textColumns;
            connections = base.connections;
            profile = base.profile;
            terminal = base.terminal;
            monitor = base.monitor;
        }

        GroundingOptions finish() {
            return new GroundingOptions(
                    base.seed,
                    output,
                    writeAnywhere,
                    base.files,
                    skipped,
                    purpose,
                    layout,
                    planning,
                    strictTolerance,
                    textColumns,
                    connections,
                    profile,
                    terminal,
                    monitor);
        }
    }
}
