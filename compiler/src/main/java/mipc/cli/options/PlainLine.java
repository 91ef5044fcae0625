package mipc.cli.options;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.language.ground.context.GroundingOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that can mean only one thing: operands, and options spelt in full, each apart from its value.
 * Picocli reads all others, and words every fault. Starting it takes a fifth of the time of a small model.
 */
final class PlainLine {
    private PlainLine() {}

    /** Null for a line that is not plain. */
    static @Nullable Arguments read(Command command, List<String> words) {
        Map<String, List<String>> values = new HashMap<>();
        List<String> operands = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            if (isValue(word) && !command.operands().isEmpty()) {
                operands.add(word);
                continue;
            }
            Option option = command.option(word);
            if (option == null || option == Option.SEED || (values.containsKey(word) && !option.repeats())) {
                return null;
            }
            values.putIfAbsent(word, new ArrayList<>());
            if (!option.label().isEmpty()) {
                if (++at == words.size() || !isValue(words.get(at))) {
                    return null;
                }
                requireNonNull(values.get(word)).add(words.get(at));
            }
        }
        return new Arguments(command, words, values, operands, GroundingOptions.DEFAULT_SEED);
    }

    private static boolean isValue(String word) {
        return !word.isEmpty() && !word.startsWith("-");
    }
}
