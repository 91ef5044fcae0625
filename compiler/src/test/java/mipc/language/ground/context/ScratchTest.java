package mipc.language.ground.context;

import static org.junit.jupiter.api.Assertions.assertEquals;

import mipc.matrix.Matrix;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class ScratchTest {
    /** Each share enters the frames of both parameters thousands of times, and one of them holds a running total. */
    @Test
    void framesKeepTheirStateFromShareToShare() {
        Matrix matrix = Models.matrix("""
                param c{k in 1..2, 0..1} := k; param half{i in 1..400000} := i / c[2, i mod 2];
                param sofar{t in 1..400000} := sum{s in 1..t} 2 * half[s];
                var x; r{t in 1..400000}: x <= sofar[t];""");
        for (int t = 1; t <= 400_000; t += 997) {
            assertEquals(t * (t + 1.0) / 2, matrix.rows().upper(t - 1));
        }
    }
}
