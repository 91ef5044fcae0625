package mipc.solving.proof;

import java.util.List;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;

/**
 * What is known of a model after solving it.
 *
 * @param status {@code UNKNOWN} if the solution is one that does not hold
 * @param solution the solver's run, with the values and the bound that were settled on
 * @param evidence what the status rests on
 * @param notes what had to be put right on the way
 */
public record Finding(SolverStatus status, Solution solution, Evidence evidence, List<String> notes) {}
