package mipc.base.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void aFinishedJobKeepsNothingThatItsWorkHeld() {
        byte[][] held = {new byte[1000]};
        WeakReference<byte[]> watched = new WeakReference<>(held[0]);
        Workers.Job<Integer> job = measure(held[0]);
        held[0] = null;
        job.join();
        System.gc();
        assertNull(watched.get());
        assertEquals(1000, job.join());
    }

    private static Workers.Job<Integer> measure(byte[] bytes) {
        return Workers.start(() -> bytes.length);
    }

    @Test
    void aHeapThatIsStillFullWhenAResourceClosesIsAFullHeap() {
        OutOfMemoryError full = new OutOfMemoryError();
        AutoCloseable resource = () -> {
            throw full;
        };
        assertSame(
                full,
                assertThrows(
                        OutOfMemoryError.class,
                        () -> Workers.deep(() -> {
                            try (resource) {
                                throw full;
                            }
                        })));
    }

    @Test
    void aFailureStopsTheTasksAndIsThrownOnceAllUnderWayHaveEnded() {
        OutOfMemoryError full = new OutOfMemoryError();
        Thread caller = Thread.currentThread();
        AtomicInteger begun = new AtomicInteger();
        AtomicInteger ended = new AtomicInteger();
        assertSame(
                full,
                assertThrows(
                        OutOfMemoryError.class,
                        () -> Workers.await(100, 2, task -> {
                            begun.incrementAndGet();
                            if (Thread.currentThread().equals(caller)) {
                                while (begun.get() < 2) {
                                    Thread.onSpinWait();
                                }
                                throw full;
                            }
                            while (caller.getState() != Thread.State.WAITING) {
                                Thread.onSpinWait();
                            }
                            ended.incrementAndGet();
                        })));
        assertEquals(List.of(2, 1), List.of(begun.get(), ended.get()));
    }
}
