package mipc.solver;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mipc.support.Cleanup;
import org.jspecify.annotations.Nullable;

/** Loads the HiGHS that ships in the jar, when it is first needed. */
final class HighsLibrary {
    private static @Nullable Api api;
    private static @Nullable String trouble;

    private HighsLibrary() {}

    /** The part of HiGHS's C interface that mipc uses; each name stands for {@code Highs_name}. A negative result is an error. */
    public interface Api extends Library {
        Pointer create();

        void destroy(Pointer highs);

        String version();

        void resetGlobalScheduler(int blocking);

        int setStringOptionValue(Pointer highs, String option, String value);

        int readModel(Pointer highs, String file);

        int passMip(
                Pointer highs,
                int columns,
                int rows,
                int nonzeros,
                int format,
                int sense,
                double offset,
                double[] costs,
                double[] columnLower,
                double[] columnUpper,
                double[] rowLower,
                double[] rowUpper,
                int[] starts,
                int[] indices,
                double[] values,
                int[] integrality);

        int getNumCol(Pointer highs);

        int getNumRow(Pointer highs);

        int zeroAllClocks(Pointer highs);

        int clearSolver(Pointer highs);

        int run(Pointer highs);

        int getModelStatus(Pointer highs);

        int getIntInfoValue(Pointer highs, String name, int[] value);

        int getDoubleInfoValue(Pointer highs, String name, double[] value);

        int getSolution(Pointer highs, double[] columns, double[] columnDuals, double[] rows, double[] rowDuals);

        int getBasis(Pointer highs, int[] columns, int[] rows);

        int writeSolution(Pointer highs, String file);

        int addRow(Pointer highs, double lower, double upper, int count, int[] columns, double[] values);

        int deleteRowsBySet(Pointer highs, int count, int[] rows);

        int changeRowBounds(Pointer highs, int row, double lower, double upper);

        int changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

        int getIis(
                Pointer highs,
                int[] columnCount,
                int[] rowCount,
                int[] columns,
                int[] rows,
                int[] columnBounds,
                int[] rowBounds,
                int[] columnStatus,
                int[] rowStatus);
    }

    static synchronized Api load() {
        String problem = trouble();
        if (api == null) {
            throw SolverProblem.NO_LIBRARY.systemFailure(
                    String.valueOf(problem), "solve can use --solver highs, cbc or glpk instead");
        }
        return api;
    }

    /** Why the library cannot be used, or null if it can. */
    static synchronized @Nullable String trouble() {
        if (api == null && trouble == null) {
            try {
                api = unpack();
            } catch (IOException | LinkageError e) {
                trouble = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            }
        }
        return trouble;
    }

    private static Api unpack() throws IOException {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        try (InputStream in =
                        HighsLibrary.class.getResourceAsStream("/ortools-" + Platform.RESOURCE_PREFIX + "/" + file);
                Cleanup.Guarded<Path> folder = Cleanup.folder()) {
            if (in == null) {
                throw new IOException("there is none for " + Platform.RESOURCE_PREFIX);
            }
            Files.copy(in, folder.value().resolve(file));
            FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
            return Native.load(
                    folder.value().resolve(file).toString(), Api.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
        }
    }
}
