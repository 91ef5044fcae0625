package mipc.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Failure;
import mipc.base.sql.Connections;
import mipc.base.support.Numerals;
import mipc.language.data.MemberName;
import org.jspecify.annotations.Nullable;

/**
 * The values on a command line, checked as they are asked for. Picocli converts the seed. Its other converters would read
 * released command lines differently: they refuse the counts {@code 5.0} and {@code 1e3}, and take {@code NaN} for a limit.
 *
 * @param words all that follows the command
 * @param values those of each option that is given, by its flag
 */
public record Arguments(
        Command command, List<String> words, Map<String, List<String>> values, List<String> operands, long seed) {
    /** Null if the line asks for help. */
    public static @Nullable Arguments read(Command command, List<String> words) {
        Arguments plain = PlainLine.read(command, words);
        return plain != null ? plain : ParsedLine.read(command, words);
    }

    public boolean has(Option option) {
        return values.containsKey(option.flag());
    }

    public List<String> all(Option option) {
        return values.getOrDefault(option.flag(), List.of());
    }

    public @Nullable String text(Option option) {
        return has(option) ? all(option).get(0) : null;
    }

    public @Nullable Path path(Option option) {
        return has(option) ? Path.of(all(option).get(0)) : null;
    }

    /** What stands outside the options; there must be from {@code least} to {@code most} of them. */
    public List<String> operands(int least, int most) {

        if (operands.size() < least || operands.size() > most) {
            throw usage(command.spelling() + " takes " + command.operands());
        }
        return operands;
    }

    public Failure usage(String complaint) {
        return CommandProblem.USAGE.failure(complaint).note("see: mipc " + command.spelling() + " --help");
    }

    public Failure bad(Option option, String wanted, String found) {
        return usage(option.flag() + " needs " + wanted + ", not '" + found + "'");
    }

    public void exclude(Option one, Option other) {
        if (has(one) && has(other)) {
            throw usage(one.flag() + " and " + other.flag() + " exclude each other");
        }
    }

    public int count(Option option, int fallback, int most) {
        return has(option) ? count(option, all(option).get(0), most) : fallback;
    }

    public List<Integer> counts(Option option, int most) {
        Set<Integer> counts = new LinkedHashSet<>();
        for (String word : has(option) ? all(option).get(0).split(",", -1) : new String[0]) {
            counts.add(count(option, word, most));
        }
        return List.copyOf(counts);
    }

    private int count(Option option, String word, int most) {
        double value = Numerals.parse(word.strip());
        if (value != (int) value || value < 1 || value > most) {
            throw bad(option, "a whole number from 1" + (most == Integer.MAX_VALUE ? " up" : " to " + most), word);
        }
        return (int) value;
    }

    public double amount(Option option, double fallback) {
        double value = has(option) ? Numerals.parse(all(option).get(0)) : fallback;
        if (has(option) && !(value >= 0 && Double.isFinite(value))) {
            throw bad(option, "a number that is not negative", all(option).get(0));
        }
        return value;
    }

    public List<Double> positives(Option option) {
        return Arrays.stream(has(option) ? all(option).get(0).split(",", -1) : new String[0])
                .map(word -> positive(option, word))
                .distinct()
                .toList();
    }

    public double positive(Option option) {
        return positive(option, all(option).get(0));
    }

    private double positive(Option option, String word) {
        double value = Numerals.parse(word.strip());
        if (!(value > 0 && Double.isFinite(value))) {
            throw bad(option, "a number above 0", word);
        }
        return value;
    }

    /** The constant that a word spells, in lower case and with hyphens. */
    public <E extends Enum<E>> E choice(String what, String word, List<E> choices) {
        List<String> spellings = new ArrayList<>();
        for (E choice : choices) {
            spellings.add(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        int found = spellings.indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (found < 0) {
            throw usage(what + " is one of " + String.join(", ", spellings) + ", not '" + word + "'");
        }
        return choices.get(found);
    }

    public Connections connections() {
        if (!has(Option.CONNECTION) && !has(Option.DRIVER)) {
            return Connections.OF_ENVIRONMENT;
        }
        for (String given : all(Option.CONNECTION)) {
            // The message must not repeat what may hold a password.
            if (!given.matches("[^=:]+=jdbc:.*")) {
                throw usage("--connection needs NAME=URL, with a URL that begins with jdbc:");
            }
        }
        return Connections.of(pairs(Option.CONNECTION), all(Option.DRIVER));
    }

    public Map<String, String> pairs(Option option) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : all(option)) {
            int split = option == Option.PARAMETER ? MemberName.end(pair) : pair.indexOf('=');
            if (split < 1 || pair.indexOf('\n') >= 0) {
                throw bad(option, option.label(), pair);
            }
            String name = pair.substring(0, split).strip();
            // One member may be spelt in several ways, and the last setting of it is to count.
            if (name.endsWith("]")) {
                pairs.remove(name);
            }
            pairs.put(name, pair.substring(split + 1));
        }
        return pairs;
    }
}
