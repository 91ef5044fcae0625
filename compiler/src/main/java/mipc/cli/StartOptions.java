package mipc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import mipc.cli.options.Arguments;
import mipc.cli.options.Command;
import mipc.cli.options.Option;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.MipStrategy.Reducing;
import mipc.pipeline.solve.Preparation;
import mipc.pipeline.solve.Reduced;
import mipc.tools.inputs.GivenSolutionFile;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --start} and {@code --reduce} ask for.
 *
 * @param file the solution to begin from, if one is named
 */
record StartOptions(SharedOptions shared, @Nullable GivenSolutionFile file, boolean searches) {
    private static final Path NONE = Path.of("none");

    /** Reads the file now, so that a missing one is reported before a long compile. */
    static StartOptions of(SharedOptions shared) {
        Arguments arguments = shared.arguments();
        arguments.exclude(Option.REDUCE, Option.RELAX);
        if (arguments.command() != Command.SOLVE && arguments.has(Option.START) && !arguments.has(Option.REDUCE)) {
            throw arguments.usage("--start needs --reduce");
        }
        Path path = arguments.path(Option.START);
        boolean off = NONE.equals(path) && !Files.isRegularFile(NONE);
        return new StartOptions(shared, path == null || off ? null : shared.solution(path), !off);
    }

    StartOptions withoutFile() {
        return new StartOptions(shared, null, searches);
    }

    MipStrategy strategy(Compilation compilation) {
        Outcome given = file == null ? null : file.asStart(compilation, shared.console());
        long seed = shared.arguments().seed();
        return new MipStrategy(
                given,
                searches ? OptionalLong.of(seed) : OptionalLong.empty(),
                shared.arguments().has(Option.REDUCE) ? Reducing.ALWAYS : Reducing.IF_WORTHWHILE);
    }

    /** Reduces a model as {@code compile} does. */
    Reduced shrink(Compilation plain) {
        return Preparation.reduceForFile(
                plain,
                strategy(plain),
                shared.arguments().amount(Option.TIME_LIMIT, Double.POSITIVE_INFINITY),
                shared.console());
    }
}
