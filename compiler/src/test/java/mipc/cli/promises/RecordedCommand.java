package mipc.cli.promises;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mipc.testing.Tools;

/**
 * One command in a release's {@code commands.txt}, with its exit code and standard output. A word that begins with
 * {@code @} names a file beside the recording, and one that begins with {@code %} a file in a scratch folder.
 */
record RecordedCommand(Path release, String line, int exit, String out) {
    static final String FILE = "commands.txt";

    static List<RecordedCommand> readAll(Path release) {
        return Arrays.stream(Tools.read(release.resolve(FILE)).split("(?m)^\\$ "))
                .skip(1)
                .map(entry -> entry.split("\n", 3))
                .map(parts -> new RecordedCommand(
                        release, parts[0], Integer.parseInt(parts[1].substring("exit ".length())), parts[2]))
                .toList();
    }

    List<String> words(Path scratch) {
        return Arrays.stream(line.split(" "))
                .map(word -> word.startsWith("@")
                        ? release + "/" + word.substring(1)
                        : word.startsWith("%") ? scratch + "/" + word.substring(1) : word)
                .toList();
    }

    /** The same command with another outcome, in which the two folders are written short again. */
    RecordedCommand giving(int code, String printed, Path scratch) {
        return new RecordedCommand(
                release, line, code, printed.replace(release + "/", "@").replace(scratch + "/", "%"));
    }

    String entry() {
        return "$ " + line + "\nexit " + exit + "\n" + out;
    }

    @Override
    public String toString() {
        return release.getFileName() + ": " + line;
    }
}
