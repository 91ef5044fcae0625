package mipc.cli.python;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.util.List;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Version;
import mipc.base.system.Interruption;
import mipc.base.system.Memory;
import mipc.base.system.Workers;
import mipc.cli.options.CommandProblem;
import mipc.language.ir.Instruction.Marking;

/** The process behind one model of the Python package. Each call is a list: its name, and then its arguments. */
public final class PythonServer {
    /** What the package starts mipc with. It is no command for users. */
    public static final String WORD = "--for-python";

    private final PythonPipe pipe;
    private final ModelCalls model;
    private final DataCalls data;
    private final QueryCalls queries;

    private PythonServer(PythonPipe pipe, boolean isLikeAmpl, boolean writesAnywhere) {
        this.pipe = pipe;
        this.model = new ModelCalls(pipe, isLikeAmpl, writesAnywhere);
        this.data = new DataCalls(model);
        this.queries = new QueryCalls(model, isLikeAmpl);
    }

    /** Serves on the process's own streams, which nothing else may then use, and ends it when Python has gone. */
    public static void serveAndExit() {
        PythonPipe pipe =
                new PythonPipe(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        Workers.start(() -> {
            pipe.watch();
            System.exit(0);
            return true;
        });
        try {
            serve(pipe);
        } finally {
            System.exit(0);
        }
    }

    /** The call {@code start} comes first. It may come again, and then gives the process another model. */
    static void serve(PythonPipe pipe) {
        Workers.deep(() -> {
            PythonServer server = null;
            for (ByteBuffer frame; (frame = pipe.next()) != null; ) {
                List<?> call = (List<?>) PipeCodec.read(frame);
                if (server != null && !call.get(0).equals("start")) {
                    server.answer(call);
                    continue;
                }
                if (server != null) {
                    server.model.open().close();
                }
                server = new PythonServer(pipe, (Boolean) call.get(1), (Boolean) call.get(2));
                pipe.answer(PipeCodec.frame(List.of("value", Version.text())));
            }
            return true;
        });
    }

    private void answer(List<?> call) {
        ByteBuffer frame;
        try {
            frame = PipeCodec.frame(List.of("value", valueOf(call)));
        } catch (Failure failure) {
            frame = error(failure);
        } catch (InvalidPathException e) {
            frame = error(Problem.CANNOT_READ.failure(e.getInput(), e.getReason()));
        } catch (OutOfMemoryError e) {
            frame = error(Memory.exhausted(null, "answering a call"));
        } catch (RuntimeException | StackOverflowError e) {
            frame = error(CommandProblem.INTERNAL.systemFailure(e));
        }
        pipe.answer(frame);
        Interruption.clear();
    }

    private static ByteBuffer error(Failure failure) {
        return PythonPipe.report("error", failure.diagnostics());
    }

    private Object valueOf(List<?> call) {
        String name = (String) call.get(0);
        String text = call.size() > 1 && call.get(1) instanceof String first ? first : "";
        return switch (name) {
            case "eval" -> model.eval(text);
            case "open" -> model.open(text);
            case "include" -> model.include(text);
            case "read_data" -> model.readData((List<?>) call.get(1));
            case "solve" -> model.solve((Double) call.get(1));
            case "write" -> model.write(text);
            case "option" -> model.option(text);
            case "set_option" -> model.setOption(text, (String) call.get(2));
            case "status", "explain", "routes", "trips", "page" -> new SolveCalls(model).answer(name);
            case "assign" ->
                data.assign(text, (List<?>) call.get(2), (List<?>) call.get(3), (List<?>) call.get(4), (Boolean)
                        call.get(5));
            case "assign_sets" -> data.assignSets(text, (List<?>) call.get(2), (List<?>) call.get(3));
            case "mark" -> data.mark(text, Marking.valueOf((String) call.get(2)), (List<?>) call.get(3));
            case "expand" -> data.expand(text, (List<?>) call.get(2));
            case "names" -> queries.names(text);
            case "snapshot" -> queries.snapshot((Boolean) call.get(1), (Boolean) call.get(2));
            case "describe" -> queries.describe(text);
            case "index" -> queries.index(text);
            case "table" -> queries.table(text);
            case "value" -> queries.value(text, call.get(2));
            case "require" -> queries.require(text, (List<?>) call.get(2));
            case "member" -> queries.member(text, (List<?>) call.get(2));
            default -> throw new IllegalArgumentException("there is no call " + name);
        };
    }
}
