package mipc.cli.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.support.Json;
import mipc.base.support.Version;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The first promise: what was written against a release keeps working. A later release may add fields, options and methods,
 * and may reword a message. The recordings come from the releases themselves, and are never made again.
 */
class ReleasedInterfaceTest {
    /** Fields that hold prose, a time or a version. They must keep only their type. */
    private static final Pattern FREE = Pattern.compile(
            ".*\\.(\\w*seconds|rounds|solver|source|claim|evidence|mipc|notes?|errors|violations|tried|finding|details|description)");

    private static final Pattern FLAG = Pattern.compile("(?<=[ ,])--?[a-zA-Z][a-z-]*(?=[=, ])");

    @TempDir
    Path scratch;

    static Stream<Path> releases() {
        return Tools.names(Tools.resource("releases")).stream().map(name -> Tools.resource("releases/" + name));
    }

    static Stream<RecordedCommand> commands() {
        return releases().flatMap(release -> RecordedCommand.readAll(release).stream());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandKeepsItsExitCodeAndWhatItPrints(RecordedCommand then) throws IOException {
        Cli run = Cli.run(then.words(scratch).toArray()).exits(then.exit());
        String now = then.giving(run.exit(), run.out(), scratch).out();
        if (then.line().equals("list --json")) {
            // New formulations follow the released ones, which keep their places.
            List<?> released = (List<?>) Json.read(then.out());
            assertHolds(released, new ArrayList<>(((List<?>) Json.read(now)).subList(0, released.size())), "");
        } else if (then.line().endsWith("--json")) {
            assertHolds(Json.read(then.out()), Json.read(now), "");
        } else if (then.line().endsWith("--help")) {
            assertFalse(flags(then.out()).isEmpty());
            assertTrue(flags(now).containsAll(flags(then.out())), flags(then.out()) + " became " + flags(now));
        } else {
            // glpsol's banner names the release that runs.
            assertEquals(
                    then.out().replaceFirst("(?m)^This is mipc [0-9.]+,", "This is mipc " + Version.text() + ","), now);
        }
    }

    private static List<String> flags(String help) {
        return FLAG.matcher(help).results().map(MatchResult::group).toList();
    }

    private static void assertHolds(Object then, Object now, String field) {
        assertInstanceOf(then.getClass(), now, field);
        if (FREE.matcher(field).matches()) {
            return;
        }
        if (then instanceof Map<?, ?> fields) {
            fields.forEach((name, value) -> assertHolds(value, ((Map<?, ?>) now).get(name), field + "." + name));
        } else if (then instanceof List<?> items) {
            assertEquals(items.size(), ((List<?>) now).size(), field);
            for (int k = 0; k < items.size(); k++) {
                assertHolds(items.get(k), ((List<?>) now).get(k), field + "[" + k + "]");
            }
        } else if (then instanceof Double number && !number.isNaN()) {
            Tools.assertClose(number, (Double) now, field);
        } else {
            assertEquals(then, now, field);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theApiKeepsEverySignature(Path release) throws ClassNotFoundException {
        List<String> present = List.of();
        for (String signature :
                Tools.read(release.resolve(ApiSignatures.FILE)).lines().toList()) {
            Matcher type = Pattern.compile("(?:class|interface|enum) (\\S+)").matcher(signature);
            present = type.find() ? ApiSignatures.of(Class.forName(type.group(1))) : present;
            assertTrue(present.contains(signature), signature);
        }
        assertFalse(present.isEmpty());
    }
}
