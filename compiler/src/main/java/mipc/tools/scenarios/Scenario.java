package mipc.tools.scenarios;

import java.util.LinkedHashMap;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.language.data.ParameterValue;
import mipc.tools.study.StudyProblem;

/**
 * One case of a study.
 *
 * @param label that of its row in a table of scenarios, or empty
 * @param data the file that it adds, or empty
 * @param settings by the name of a parameter or of one member
 */
public record Scenario(String label, String data, Map<String, ParameterValue> settings) {
    public static final Scenario BASE = new Scenario("", "", Map.of());

    static final int MOST = 100_000;

    Scenario with(String name, ParameterValue value) {
        Map<String, ParameterValue> more = new LinkedHashMap<>(settings);
        more.put(name, value);
        return new Scenario(label, data, more);
    }

    /** A number or a string; NaN if it leaves the name alone. */
    Object value(String name) {
        ParameterValue value = settings.get(name);
        return value == null
                ? (Object) Double.NaN
                : Double.isNaN(value.number()) ? value.string() : (Object) value.number();
    }

    static Failure tooMany() {
        return StudyProblem.TOO_MANY_SCENARIOS.failure(Numerals.count(MOST));
    }
}
