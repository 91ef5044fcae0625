package mipc.solving.highs;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.base.system.Interruption;
import org.jspecify.annotations.Nullable;

/** The child process: it passes each request on to the library. Arrays go straight to native memory, so its heap stays small. */
public final class HostMain {
    /** HiGHS's numbers for the callbacks at a better solution and at a line of the log. */
    private static final int IMPROVING = 4;

    private static final int LOGGING = 5;

    private static final int REMEMBERED = 1000;
    private static final long STACK_BYTES = 1 << 27;

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), WireProtocol.CHUNK));
    private final DataOutputStream out = new DataOutputStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.err), WireProtocol.CHUNK));
    private final Map<Integer, Pointer> models = new HashMap<>();
    private final Map<Integer, Listener> listeners = new HashMap<>();
    private final Map<String, Function> functions = new HashMap<>();
    private final Map<String, Pointer> strings = new HashMap<>();
    private final byte[] chunk = new byte[WireProtocol.CHUNK];

    private HostMain() {}

    /** HiGHS's callback. */
    public interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer report, Pointer answer, Pointer own);
    }

    /**
     * Takes the process number of mipc, and whether the working directory holds the unpacked libraries. Otherwise that is an empty
     * folder of its own.
     */
    public static void main(String[] arguments) throws InterruptedException {

        new Thread(
                        null,
                        () -> {
                            try {
                                new HostMain().serve(Boolean.parseBoolean(arguments[1]));
                            } catch (IOException parentIsGone) {
                                Runtime.getRuntime().halt(0);
                            } finally {
                                Runtime.getRuntime().halt(1);
                            }
                        },
                        "highs",
                        STACK_BYTES)
                .start();
        // A terminal sends Ctrl-C to all its processes, and mipc decides what it means.
        Interruption.ignore();
        // A solve reads no requests, and so would not notice that mipc was killed.
        do {
            Thread.sleep(500);
        } while (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(-1L) == Long.parseLong(arguments[0]));
        Runtime.getRuntime().halt(0);
    }

    /** Loads the classes that a child needs, so that the launcher can archive them. The library itself stays out of this process. */
    public static void rehearse() {
        prepareCallbacks();
        NativeLibrary.getProcess().getFunction("atoi").invokeInt(new Object[] {"0"});
    }

    /** libffi makes a temporary file for its first callback. That must happen while the working directory is there. */
    private static void prepareCallbacks() {
        Listener listener = (type, message, report, answer, own) -> {};
        CallbackReference.getFunctionPointer(listener);
    }

    private void serve(boolean unpacked) throws IOException {
        NativeLibrary library = null;
        String trouble = "";
        try {
            // JNA starts Java's logging, which searches the whole jar for its settings unless it finds no standard
            // output.
            PrintStream discarded = System.out;
            System.setOut(null);
            try {
                library = HighsLibrary.load(Path.of(""), unpacked);
            } finally {
                System.setOut(discarded);
            }
            if (!unpacked) {
                prepareCallbacks();
            }
        } catch (IOException | LinkageError e) {
            trouble = HighsLibrary.cause(e);
        }
        begin(WireProtocol.LOADED);
        out.writeUTF(trouble);
        out.flush();
        while (library != null) {
            request(library);
        }
    }

    private void begin(int kind) throws IOException {
        out.write(0);
        out.writeInt(WireProtocol.MARK);
        out.write(kind);
    }

    private record NativeBlock(Pointer address, long size, boolean filled) {}

    private void request(NativeLibrary library) throws IOException {
        String name = in.readUTF();
        int replies = in.read();
        int model = in.readInt();
        List<@Nullable Object> arguments = new ArrayList<>();
        List<NativeBlock> blocks = new ArrayList<>();
        if (models.containsKey(model)) {
            arguments.add(models.get(model));
        }
        for (int count = in.read(); count > 0; count--) {
            arguments.add(argument(blocks));
        }
        int result = 0;
        if (name.equals(WireProtocol.CREATE)) {
            models.put(model, function(library, name).invokePointer(new Object[0]));
        } else if (name.equals(WireProtocol.WATCH)) {
            watch(library, model, (Integer) requireNonNull(arguments.get(1)));
        } else {
            result = function(library, name).invokeInt(arguments.toArray());
        }
        if (name.equals("destroy")) {
            models.remove(model);
            listeners.remove(model);
        }
        if (replies != WireProtocol.SILENT) {
            reply(result, blocks, replies == WireProtocol.REPLY_NOW);
        }
        for (NativeBlock block : blocks) {
            Native.free(Pointer.nativeValue(block.address));
        }
    }

    private Function function(NativeLibrary library, String name) {
        Function function = functions.get(name);
        if (function == null) {
            function = library.getFunction("Highs_" + name);
            functions.put(name, function);
        }
        return function;
    }

    /** The same few names come with every solve. */
    private Pointer string(String text) {
        Pointer known = strings.get(text);
        if (known == null) {
            if (strings.size() > REMEMBERED) {
                strings.clear();
            }
            byte[] bytes = Native.toByteArray(text);
            known = new com.sun.jna.Memory(bytes.length);
            known.write(0, bytes, 0, bytes.length);
            strings.put(text, known);
        }
        return known;
    }

    private @Nullable Object argument(List<NativeBlock> blocks) throws IOException {
        int tag = in.read();
        if (tag == WireProtocol.INT) {
            return in.readInt();
        }
        if (tag == WireProtocol.DOUBLE) {
            return in.readDouble();
        }
        if (tag == WireProtocol.STRING) {
            return string(in.readUTF());
        }
        long size = in.readLong();
        if (size == 0) {
            return null;
        }
        long address = Native.malloc(size);
        if (address == 0) {
            throw new OutOfMemoryError("no memory for the model");
        }
        NativeBlock block = new NativeBlock(new Pointer(address), size, tag == WireProtocol.FILLED);
        blocks.add(block);
        if (block.filled) {
            block.address.clear(size);
        }
        for (long at = 0; !block.filled && at < size; at += chunk.length) {
            int length = (int) Math.min(chunk.length, size - at);
            in.readFully(chunk, 0, length);
            block.address.write(at, chunk, 0, length);
        }
        return block.address;
    }

    private synchronized void reply(int result, List<NativeBlock> blocks, boolean now) throws IOException {
        begin(WireProtocol.RESULT);
        out.writeInt(result);
        for (NativeBlock block : blocks) {
            if (block.filled) {
                send(block.address, block.size);
            }
        }
        if (now) {
            out.flush();
        }
    }

    private void send(Pointer address, long size) throws IOException {
        for (long at = 0; at < size; at += chunk.length) {
            int length = (int) Math.min(chunk.length, size - at);
            address.read(at, chunk, 0, length);
            out.write(chunk, 0, length);
        }
    }

    /** Has every better solution and bound sent at once, so that this process can be killed at any time without loss. */
    private void watch(NativeLibrary library, int model, int columns) {
        Function item = function(library, "getCallbackDataOutItem");
        Listener listener = (type, message, report, answer, own) -> progress(
                item.invokePointer(new Object[] {report, "mip_dual_bound"}).getDouble(0),
                type == IMPROVING ? item.invokePointer(new Object[] {report, "mip_solution"}) : null,
                columns);
        listeners.put(model, listener);
        function(library, "setCallback").invokeInt(new Object[] {models.get(model), listener, Pointer.NULL});
        for (int type : List.of(IMPROVING, LOGGING)) {
            function(library, "startCallback").invokeInt(new Object[] {models.get(model), type});
        }
    }

    private synchronized void progress(double bound, @Nullable Pointer values, int columns) {
        try {
            begin(values == null ? WireProtocol.BOUND : WireProtocol.INCUMBENT);
            out.writeDouble(bound);
            if (values != null) {
                out.writeInt(columns);
                send(values, (long) Double.BYTES * columns);
            }
            out.flush();
        } catch (IOException parentIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }
}
