package mipc.language.ground.code;

import java.util.function.Consumer;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Planning;
import mipc.language.ground.context.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The method that takes over from some closures, once their frames have taken enough steps. The first thread to get there
 * generates it, and the others go on with the closures meanwhile.
 *
 * <p>A loop waits a little longer than the one around it. So the outermost loop that comes to a step in that time is generated,
 * with all that is inside it.
 */
public final class HotCode<T> {
    /** Closures take about as long for so many steps as generating and compiling a method does. */
    private static final long LONG = 500_000;

    private static final long STEPS_PER_DEPTH = 50_000;

    /** The tests switch after a few steps, and so in the middle of a loop. */
    private static final long SOON = 2;

    private final Scope scope;
    private final Class<T> shape;
    private final Consumer<LoopCode> statements;
    private volatile @Nullable T generated;
    private boolean begun;

    /** A frame that has taken so many steps asks for the method. A stale value only costs or spares a question. */
    private long due;

    /** The method is that of the interface {@code shape}, and runs inside so many loops. */
    public HotCode(Scope scope, int depth, Class<T> shape, Consumer<LoopCode> statements) {
        this.scope = scope;
        this.shape = shape;
        this.statements = statements;
        long least = threshold(scope);
        this.due = least == Long.MAX_VALUE ? least : least + depth * (least == SOON ? SOON : STEPS_PER_DEPTH);
    }

    /** The steps after which the outermost loop of a statement is generated. */
    public static long threshold(Scope scope) {
        Planning planning = scope.context().options().planning();
        return planning == Planning.INDEXED ? LONG : planning == Planning.GENERATED ? SOON : Long.MAX_VALUE;
    }

    /** Counts some steps, and says whether it is time to {@link #get} the method. */
    public boolean isDue(Frame f, int steps) {
        return (f.steps += steps) >= due;
    }

    /** Null while the closures must go on. */
    public @Nullable T get() {
        T known = generated;
        return known == null && begin() ? generate() : known;
    }

    private synchronized boolean begin() {
        boolean first = !begun;
        begun = true;
        due = first ? Long.MAX_VALUE : due;
        return first;
    }

    private @Nullable T generate() {
        LoopCode code = new LoopCode(scope, shape);
        statements.accept(code);
        T made = code.method.load(shape);
        synchronized (this) {
            generated = made;
            due = made == null ? Long.MAX_VALUE : 0;
        }
        return made;
    }
}
