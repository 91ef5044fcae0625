package mipc.base.system;

import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;

/** Ctrl-C as a request to stop solving. Java has no public way to catch a signal, so its unsupported one is used if it is there. */
public final class Interruption {
    private static final int EXIT_CODE = 130;
    private static volatile boolean requested;

    private Interruption() {}

    public static boolean isRequested() {
        return requested;
    }

    /** From now on the first Ctrl-C makes every deadline pass, and the second ends the program. */
    public static void catchFirst(Runnable onFirst) {
        AtomicBoolean caught = new AtomicBoolean();
        handle(handler -> Proxy.newProxyInstance(
                Interruption.class.getClassLoader(), new Class<?>[] {handler}, (proxy, method, arguments) -> {
                    if (caught.getAndSet(true)) {
                        System.exit(EXIT_CODE);
                    }
                    requested = true;
                    onFirst.run();
                    return null;
                }));
    }

    /** For a child process, which must not act on a Ctrl-C of its own accord. */
    public static void ignore() {
        handle(handler -> handler.getField("SIG_IGN").get(null));
    }

    private interface HandlerMaker {
        Object make(Class<?> handler) throws ReflectiveOperationException;
    }

    @SuppressWarnings("EmptyCatch")
    private static void handle(HandlerMaker maker) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), maker.make(handler));
        } catch (ReflectiveOperationException unsupported) {
            // Ctrl-C then ends the program, as it does outside a solve.
        }
    }
}
