package mipc.base.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsReplacedOnlyByACommit() throws IOException {
        Path path = Tools.write(folder, "f", "old");
        try (AtomicFile file = AtomicFile.create(path)) {
            file.stream().write('x');
        }
        assertEquals("old", Tools.read(path));
        AtomicFile.write(path, "new");
        assertEquals("new", Tools.read(path));
        assertEquals(List.of("f"), Tools.names(folder));
    }
}
