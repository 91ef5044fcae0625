package mipc.base.startup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference is Java's own linking of the same classes. All other tests run on the rewritten classes of mipc. */
class LambdaRewriterTest {
    private static final String SAMPLE = """
            import java.util.*;
            import java.util.function.*;

            public class Sample implements Supplier<List<Object>> {
                private final long own = 7;

                private Sample(int unused) {}
                public Sample() {}
                private double half(double x) { return x / 2; }
                private static <T> T same(T value) { return value; }
                private static Runnable idle() { return () -> {}; }
                @Override public String toString() { return "sample"; }

                interface Named {
                    default Supplier<String> name() { return () -> "named" + (this != null); }
                }

                class Inner {
                    DoubleSupplier quarter(double x, long y, byte z) { return () -> half(half(x)) + y + z + own; }
                    IntToDoubleFunction widening() { return Sample.this::half; }
                }

                @SuppressWarnings({"unchecked", "rawtypes"})
                public List<Object> get() {
                    List<Object> all = new ArrayList<>();
                    all.add(new Inner().quarter(6, 1L << 40, (byte) -3).getAsDouble());
                    all.add(new Inner().widening().applyAsDouble(5));
                    all.add(new Named() {}.name().get());
                    all.add(((Function<Integer, Sample>) Sample::new).apply(1).toString());
                    all.add(((IntFunction<int[]>) int[]::new).apply(3).length);
                    all.add(((Function<Integer, Double>) this::half).apply(3));
                    all.add(((Function<Character, Double>) this::half).apply('a'));
                    all.add(((Function<String, Object>) String::length).apply("four"));
                    all.add(((ToLongFunction<String>) String::length).applyAsLong("four"));
                    all.add(((ToIntFunction<Character>) Character::valueOf).applyAsInt('b'));
                    all.add(((ToDoubleFunction<Integer>) Sample::same).applyAsDouble(2));
                    all.add(((Predicate<Boolean>) Sample::same).test(true));
                    all.add(((IntFunction<Object>) Sample::same).apply(9));
                    all.add(((Predicate<List<?>>) List::isEmpty).test(all));
                    ((Consumer<Object>) all::add).accept("dropped result");
                    ((DoubleConsumer) this::half).accept(1);
                    all.add(idle() == idle());
                    try {
                        ((Function) (Function<String, Object>) Sample::same).apply(1);
                    } catch (ClassCastException e) {
                        all.add("refused");
                    }
                    return all;
                }
            }
            """;

    @TempDir
    Path folder;

    private void compile(String source) {
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                Tools.write(folder, "Sample.java", source).toString()));
    }

    private void rewrite() throws IOException {
        LambdaRewriter.main(new String[] {folder.toString()});
    }

    private Object results() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return ((Supplier<?>) loader.loadClass("Sample").getConstructor().newInstance()).get();
        }
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String name : Tools.names(folder)) {
            files.put(name, Files.readString(folder.resolve(name), ISO_8859_1));
        }
        return files;
    }

    private boolean links() throws IOException {
        return files().values().stream().anyMatch(bytes -> bytes.contains("LambdaMetafactory"));
    }

    @Test
    void everyKindOfLambdaDoesWhatJavaMakesItDoAndNoneIsLinked() throws Exception {
        compile(SAMPLE);
        Object expected = results();
        assertTrue(links());
        rewrite();
        assertFalse(links());
        assertEquals(expected, results());
    }

    @Test
    void aSecondRunChangesNothing() throws IOException {
        compile(SAMPLE);
        rewrite();
        Map<String, String> once = files();
        rewrite();
        assertEquals(once, files());
    }

    @Test
    void theClassesOfLambdasThatAreGoneAreRemoved() throws IOException {
        compile("class Sample { Runnable a = () -> {}, b = () -> {}; }");
        rewrite();
        compile("class Sample { Runnable a = () -> {}; }");
        rewrite();
        assertEquals(List.of("Sample$$1.class", "Sample.class", "Sample.java"), Tools.names(folder));
    }
}
