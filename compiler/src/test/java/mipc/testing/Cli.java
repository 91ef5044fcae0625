package mipc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.support.Json;
import mipc.cli.Main;

/** Runs a command in this process. */
public record Cli(int exit, String out, String err) {
    public static Cli run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), out, err);
        return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... arguments) {
        return run(arguments).exits(0);
    }

    public Cli exits(int code) {
        assertEquals(code, exit, out + err);
        return this;
    }

    /** Checks that either stream holds each text, in whole words and numbers. */
    public Cli says(String... texts) {
        for (String text : texts) {
            Texts.assertHolds(out + err, text);
        }
        return this;
    }

    public Object json() {
        try {
            return Json.read(out);
        } catch (IOException e) {
            throw new AssertionError(out + err, e);
        }
    }

    public Object field(String name) {
        return ((Map<?, ?>) json()).get(name);
    }

    public double number(String name) {
        return (Double) field(name);
    }

    /** Runs a command line whose words name files of a folder of {@link Tools#fault faults} where there are such. */
    public static Cli in(String folder, String line, Object... more) {
        return run(Stream.concat(
                        Arrays.stream(line.split(" "))
                                .map(word -> Files.exists(Tools.fault(folder + "/" + word))
                                        ? Tools.fault(folder + "/" + word)
                                        : word),
                        Arrays.stream(more))
                .toArray());
    }

    /** Checks that a command with {@code --json} succeeded with a status and an objective. */
    public Cli gives(String status, double objective) {
        exits(0);
        assertEquals(status, field("status"), out + err);
        Tools.assertClose(objective, number("objective"), out + err);
        return this;
    }

    public Cli warnsOfNothing() {
        assertFalse(err.contains("warning"), err);
        return this;
    }
}
