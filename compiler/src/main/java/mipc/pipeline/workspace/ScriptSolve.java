package mipc.pipeline.workspace;

import mipc.base.source.Span;
import mipc.language.ground.SolvedData;
import mipc.pipeline.Outcome;
import mipc.pipeline.solve.Solving;
import org.jspecify.annotations.Nullable;

/**
 * One solve of an open model.
 *
 * @param number counts from 1
 * @param place its command; null for the solve at the end of a script that has none
 * @param problem the label of the one that was current
 * @param data those that it was built from, if it was infeasible
 */
public record ScriptSolve(
        int number,
        @Nullable Span place,
        String problem,
        Solving.Solved solved,
        @Nullable SolvedData data) {
    public Outcome outcome() {
        return solved.outcome();
    }
}
