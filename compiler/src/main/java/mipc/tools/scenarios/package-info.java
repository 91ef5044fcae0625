/**
 * Studies of any model over scenarios: other values of its parameters, or other data files.
 *
 * <p>In: models, data, what to vary and what to report.
 *
 * <p>Out: runs for the study's runner, and from their results tables and a page.
 *
 * <p>Read {@link mipc.tools.scenarios.ScenarioPlan} first, then {@link mipc.tools.scenarios.ScenarioWorker}.
 */
@NullMarked
package mipc.tools.scenarios;

import org.jspecify.annotations.NullMarked;
