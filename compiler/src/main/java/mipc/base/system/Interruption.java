package mipc.base.system;

import java.lang.reflect.Proxy;

/** Ctrl-C as a request to stop solving. Java has no public way to catch a signal, so its unsupported one is used if it is there. */
public final class Interruption {
    private static final int EXIT_CODE = 130;
    private static volatile boolean requested;

    private Interruption() {}

    public static boolean isRequested() {
        return requested;
    }

    /** Does what Ctrl-C does, for a user whose keyboard another program has. */
    public static void request() {
        requested = true;
    }

    /** Forgets a Ctrl-C that has been answered, so that the next is a first one again. */
    public static void clear() {
        requested = false;
    }

    /** From now on the first Ctrl-C makes every deadline pass, and the second ends the program. */
    public static void catchFirst(Runnable onFirst) {
        handle(handler -> Proxy.newProxyInstance(
                Interruption.class.getClassLoader(), new Class<?>[] {handler}, (proxy, method, arguments) -> {
                    if (wasRequested()) {
                        System.exit(EXIT_CODE);
                    }
                    onFirst.run();
                    return null;
                }));
    }

    private static synchronized boolean wasRequested() {
        boolean before = requested;
        requested = true;
        return before;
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
