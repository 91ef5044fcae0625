package mipc.cli.glpsol;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.cli.glpsol.dialect.GlpsolProblem;
import mipc.cli.options.CommandProblem;
import org.jspecify.annotations.Nullable;

/** A command line of glpsol. Flags and the one input file come in any order, and of flags that exclude each other the last counts. */
final class GlpsolLine {
    private final Map<Flag, String> given = new EnumMap<>(Flag.class);
    private final List<Path> data = new ArrayList<>();
    private Flag format = Flag.FREE_MPS;
    private @Nullable String input;

    /** Stops at a request for help or for the version. */
    GlpsolLine(List<String> words) {
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty() && !has(Flag.HELP) && !has(Flag.VERSION)) {
            String word = rest.remove();
            if (word.startsWith("-")) {
                flag(word, rest);
            } else if (input == null) {
                input = word;
            } else {
                throw usage("there can be only one input file, not both " + input + " and " + word);
            }
        }
        if (input == null && !has(Flag.HELP) && !has(Flag.VERSION)) {
            throw usage("no input file is named");
        }
    }

    private static Failure usage(String text) {
        return CommandProblem.USAGE.failure(text).note("see: glpsol --help");
    }

    private void flag(String word, Deque<String> rest) {
        Flag flag = Flag.named(word);
        if (flag == null) {
            throw usage("Invalid option '" + word + "'")
                    .suggest(
                            word,
                            Stream.of(Flag.values())
                                    .flatMap(each -> each.spellings().stream())
                                    .toList());
        }
        if (flag == Flag.REFUSED) {
            throw GlpsolProblem.UNSUPPORTED.failure(
                    word, "this is mipc in the place of glpsol, and it has nothing like it");
        }
        String value = flag.value().isEmpty() ? word : rest.poll();
        if (value == null || !admits(flag, value)) {
            throw usage(word + " needs " + flag.value() + (value == null ? "" : ", not '" + value + "'"));
        }
        if (flag == Flag.DATA) {
            data.add(Path.of(value));
        } else if (given.put(flag, value) != null && flag.namesFile()) {
            throw usage(word + " is given twice");
        }
        format = flag.namesFormat() ? flag : format;
        switch (flag) {
            case MIN, MAX -> given.remove(flag == Flag.MIN ? Flag.MAX : Flag.MIN);
            case SIMPLEX -> given.remove(Flag.INTERIOR);
            case PRESOL -> given.remove(Flag.NOPRESOL);
            case PROXY -> {
                if (!rest.isEmpty() && Numerals.parse(rest.element()) >= 0) {
                    rest.remove();
                }
            }
            default -> {}
        }
    }

    private static boolean admits(Flag flag, String value) {
        double number = Numerals.parse(value);
        return switch (flag) {
            case SEED -> value.equals("?") || number == (long) number;
            case TMLIM, MIPGAP, MEMLIM -> number >= 0 && Double.isFinite(number);
            default -> flag.value().isEmpty() || !(value.isEmpty() || value.startsWith("-"));
        };
    }

    boolean has(Flag flag) {
        return given.containsKey(flag);
    }

    /** What follows a flag, or else the flag as it was spelt; null if it is not given. */
    @Nullable
    String text(Flag flag) {
        return given.get(flag);
    }

    double number(Flag flag, double otherwise) {
        String text = given.get(flag);
        return text == null ? otherwise : Numerals.parse(text);
    }

    Flag format() {
        return format;
    }

    Path input() {
        return Path.of(requireNonNull(input));
    }

    List<Path> data() {
        return data;
    }

    /** Whether glpsol would run its presolver before the simplex method. */
    boolean presolves() {
        return !has(Flag.NOPRESOL) && !has(Flag.INI) && !"--exact".equals(text(Flag.EXACT));
    }
}
