package mipc.cli.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.source.Spelling;
import mipc.language.ground.context.GroundingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Reads any command line, by picocli. */
public final class ParsedLine {
    private ParsedLine() {}

    /** Null if the line asks for help. */
    public static @Nullable Arguments read(Command command, List<String> words) {
        ParseResult parsed;
        try {
            parsed = new CommandLine(command.spec()).setExpandAtFiles(false).parseArgs(words.toArray(new String[0]));
        } catch (CommandLine.ParameterException e) {
            throw usage(e).note("see: mipc " + command.spelling() + " --help");
        }
        if (parsed.isUsageHelpRequested()) {
            return null;
        }
        Map<String, List<String>> values = new HashMap<>();
        for (OptionSpec matched : parsed.matchedOptions()) {
            values.put(
                    matched.shortestName(),
                    matched.type() == boolean.class ? List.of() : matched.originalStringValues());
        }
        List<PositionalParamSpec> operands = parsed.matchedPositionals();
        return new Arguments(
                command,
                words,
                values,
                operands.isEmpty() ? List.of() : operands.get(0).originalStringValues(),
                parsed.matchedOptionValue(Option.SEED.flag(), GroundingOptions.DEFAULT_SEED));
    }

    /** Picocli suggests the options that begin with the same two letters, so a near miss anywhere is tried first. */
    private static Failure usage(CommandLine.ParameterException e) {
        // Picocli's own words for this are "is not a long".
        if (e.getValue() != null && e.getArgSpec() instanceof OptionSpec option && option.type() == long.class) {
            return CommandProblem.USAGE.failure(
                    option.longestName() + " needs a whole number, not '" + e.getValue() + "'");
        }
        Failure failure = CommandProblem.USAGE.failure(String.valueOf(e.getMessage()));
        if (!(e instanceof CommandLine.UnmatchedArgumentException unknown)) {
            return failure;
        }
        String nearest = Spelling.nearest(
                unknown.getUnmatched().get(0),
                e.getCommandLine().getCommandSpec().optionsMap().keySet());
        return failure.suggest(nearest != null ? List.of(nearest) : unknown.getSuggestions());
    }
}
