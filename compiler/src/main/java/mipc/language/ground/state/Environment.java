package mipc.language.ground.state;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.language.ir.ScriptOption;
import mipc.language.syntax.AmplProblem;
import mipc.matrix.formula.Formulas;
import org.jspecify.annotations.Nullable;

/** The options of a problem. Each is a text. */
public final class Environment {
    /** A value, and the command that gave it. */
    public record OptionValue(String text, Span place) {}

    private final Map<String, OptionValue> values = new TreeMap<>();

    /** What a reset leaves. */
    private final Map<String, OptionValue> presets = new TreeMap<>();

    public Environment copy() {
        Environment copy = new Environment();
        copy.takeOver(this);
        return copy;
    }

    public void takeOver(Environment other) {
        values.putAll(other.values);
        presets.putAll(other.presets);
    }

    public void preset(ScriptOption option, String text, Span place) {
        presets.put(option.spelling(), new OptionValue(text, place));
        values.putAll(presets);
    }

    public void set(String name, String text, Span place) {
        ScriptOption option = ScriptOption.named(name);
        double number = Numerals.parse(text.strip());
        if (option != null
                && option.needsNumber()
                && Double.isNaN(number)
                && !(option == ScriptOption.RANDSEED && text.isEmpty())) {
            throw AmplProblem.BAD_OPTION_VALUE.at(place, name, "a number", text);
        }
        if (option == ScriptOption.STRICT_TOLERANCE && number != 0 && number < Formulas.LEAST_STRICT_TOLERANCE) {
            throw AmplProblem.BAD_OPTION_VALUE.at(
                    place, name, "a number from " + Numerals.brief(Formulas.LEAST_STRICT_TOLERANCE) + " up", text);
        }
        values.put(name, new OptionValue(text, place));
    }

    public void reset() {
        values.clear();
        values.putAll(presets);
    }

    /** Null unless a command has set it. */
    public @Nullable OptionValue given(String name) {
        return values.get(name);
    }

    /** Empty if it has no value. */
    public String text(String name) {
        OptionValue value = values.get(name);
        ScriptOption option = value == null ? ScriptOption.named(name) : null;
        return value != null ? value.text : option != null ? option.first() : "";
    }

    /** NaN if it is no number. */
    public double number(ScriptOption option) {
        OptionValue value = values.get(option.spelling());
        return Numerals.parse(value == null ? option.first() : value.text.strip());
    }

    /** The names that have an effect or a value. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(values.keySet());
        for (ScriptOption option : ScriptOption.values()) {
            names.add(option.spelling());
        }
        return names;
    }
}
