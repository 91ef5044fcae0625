package mipc.language.ground.code;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicBoolean;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class HotCodeTest {
    @Test
    void aLongLoopIsGeneratedAndAShortOneIsNot() {
        assertTrue(endsInGeneratedCode(2000));
        assertFalse(endsInGeneratedCode(200));
    }

    /** The last step gives a warning, so the stack shows what runs it. */
    private static boolean endsInGeneratedCode(int size) {
        AtomicBoolean generated = new AtomicBoolean();
        Models.compile(
                "param n := %d; printf '%%g', sum{i in 1..n, j in 1..n} (if i + j = 2 * n then Infinity else j) / 2;"
                        .formatted(size),
                printed -> {},
                warning -> generated.set(StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().contains("bytecode.Generated")))));
        return generated.get();
    }
}
