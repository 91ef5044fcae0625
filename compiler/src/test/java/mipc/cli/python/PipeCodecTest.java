package mipc.cli.python;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The calls themselves are tested from their other end, by the tests in Python that {@code PythonIT} runs. */
class PipeCodecTest {
    private static Object sentAndRead(Object value) {
        ByteBuffer frame = PipeCodec.frame(value);
        assertEquals(frame.limit() - Integer.BYTES, frame.getInt());
        Object read = PipeCodec.read(frame);
        assertFalse(frame.hasRemaining());
        return read;
    }

    @Test
    void valuesComeBackAsTheyWere() {
        List<Object> values = List.of(
                0.1,
                "007",
                true,
                PipeCodec.NONE,
                List.of(),
                List.of(""),
                List.of("a", "", "caf\u00e9"),
                List.of("a\0b", "c"),
                "x".repeat(5000));
        assertEquals(values, sentAndRead(values));
    }

    @Test
    void columnsComeBackAsTheyWere() {
        double[] numbers = new Random(1).doubles(3000).toArray();
        int[] codes = new Random(1).ints(5000, -1, numbers.length).toArray();
        PipeCodec.CodedColumn read = (PipeCodec.CodedColumn) sentAndRead(new PipeCodec.CodedColumn(numbers, codes));
        assertArrayEquals(numbers, (double[]) read.levels());
        assertArrayEquals(codes, read.codes());
    }

    @Test
    void aCtrlCThatComesTooLateIsPassedOver() throws IOException {
        ByteArrayOutputStream calls = new ByteArrayOutputStream();
        calls.write(new byte[Integer.BYTES]);
        ByteBuffer call = PipeCodec.frame("status");
        calls.write(call.array(), 0, call.limit());
        PythonPipe pipe = new PythonPipe(new ByteArrayInputStream(calls.toByteArray()), new ByteArrayOutputStream());
        assertEquals("status", PipeCodec.read(pipe.next()));
        assertNull(pipe.next());
    }
}
