package mipc.tools.study;

import java.util.Map;
import mipc.solving.solver.SolverOptions;

/** What a worker is asked to run. */
public interface StudyRequest {
    /** The format in which its result is stored. */
    int format();

    SolverOptions options();

    Map<String, Object> toJson();

    /** The class whose {@code main} answers it. */
    Class<?> worker();

    /** Whether its worker goes on to the next run. One whose compile time is compared needs a fresh process. */
    boolean sharesWorker();
}
