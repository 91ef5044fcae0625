package mipc.solving.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.LongStream;
import mipc.testing.Cli;
import mipc.testing.Tools;

/** One drawn model, solved by mipc's command and held to enumeration. docs/solvers.md says how to run many. */
public record Trial(long seed, Numbers.Style style, Judgement judgement, String record) {
    /** A solver can search for ever among integers without bounds. */
    private static final int SECONDS = 20;

    static Trial of(long seed, String solver, Path folder) {
        Generator generator = new Generator(seed);
        ExactModel model = generator.model();
        Enumeration.Truth truth = Enumeration.of(model);
        try {
            Path file = Files.writeString(folder.resolve(solver + seed + ".mod"), model.text());
            Cli run = Cli.run("solve", file, "--solver", solver, "--time-limit", SECONDS, "--json");
            Files.delete(file);
            return new Trial(
                    seed,
                    generator.style(),
                    Judgement.of(model, truth, (Map<?, ?>) run.json()),
                    model.text() + "end;\nseed " + seed + ", " + generator.style() + ": " + truth + "\n" + run.out());
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    /** Takes a solver, the first seed, how many to try, and a folder for the models that are not answered exactly right. */
    public static void main(String[] arguments) throws IOException {
        long first = Long.parseLong(arguments[1]);
        Path folder = Files.createDirectories(Path.of(arguments[3]));
        Map<Numbers.Style, Map<Judgement, Integer>> counts = new ConcurrentSkipListMap<>();
        LongStream.range(first, first + Long.parseLong(arguments[2])).parallel().forEach(seed -> {
            Trial trial = of(seed, arguments[0], folder);
            synchronized (counts) {
                counts.computeIfAbsent(trial.style, style -> new TreeMap<>()).merge(trial.judgement, 1, Integer::sum);
            }
            if (trial.judgement != Judgement.RIGHT) {
                Tools.write(folder, trial.judgement + "-" + seed + ".mod", trial.record);
            }
        });
        counts.forEach((style, ofStyle) -> System.out.println(style + " " + ofStyle));
    }
}
