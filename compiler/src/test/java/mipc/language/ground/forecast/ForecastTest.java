package mipc.language.ground.forecast;

import java.nio.file.Path;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model runs in a process of its own, whose heap is a known size. */
class ForecastTest {
    @TempDir
    Path folder;

    private Cli compile(String heap, String model) {
        Tools.write(folder, "m.mod", model);
        return Tools.exec(
                folder, Tools.mipc(List.of("-Xmx" + heap, "-XX:+UseSerialGC"), "compile", "m.mod", "-o", "/dev/null"));
    }

    /** The sizes are products of the ranges, and each model needs more than 100 GB. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set I := 1..4000; var x{I,I,I}; minimize z: sum{i in I, j in I, k in I} x[i,j,k];          | 64,000,000,000 non-zeros
            var x{1..1e5}; c{i in 1..1e5}: sum{j in 1..1e5} x[j] >= i;                                 | 100,000 rows and 10,000,000,000 non-zeros
            var x{1..1e5}; c{i in 1..1e5}: sum{j in 1..1e5} Uniform(1,2) * x[j] >= i;                  | 100,000 rows and 10,000,000,000 non-zeros
            var x{1..1e5}; c{i in 1..1e5, j in 1..1e5: i <> j}: x[i] <= x[j];                          | 10,000,000,000 rows and 20,000,000,000 non-zeros
            var x{1..1e5}; minimize z: sum{i in 1..1e5, j in 1..1e5, k in 1..10} x[i];                 | 100,000,000,000 terms to add up
            set S := {i in 1..1e5, j in 1..1e5: i <> j}; var x; c{(i,j) in S}: x >= i;                 | this set would have about 10,000,000,000 members
            set S := {i in 1..1e4, j in 1..1e4: i <> j}; var x{1..1e4}; c{(i,j) in S, k in 1..100}: x[i] <= x[j]; | 10,000,000,000 rows
            var x{1..1e5}; a{i in 1..100}: sum{j in 1..1e5} x[j] >= i; b{i in 1..1e5}: sum{j in 1..1e5} x[j] <= i; | 10,000,000,000 non-zeros
            """)
    void aModelThatCannotFitIsRefusedWithItsSize(String model, String size) {
        compile("2g", model).exits(2).says(size);
    }

    @Test
    void whereALargerHeapWouldDoItSaysSo() {
        compile("400m", "var x{1..1e4}; c{i in 1..6000}: sum{j in 1..1e4} sin(i + j) * x[j] >= 1;")
                .exits(3)
                .says("6,000 rows and 60,000,000 non-zeros", "MIPC_JAVA_OPTS=-Xmx");
    }

    /** Their loops take 30 million steps or more, which as non-zeros would not fit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var x{1..6000}; c{i in 1..6000}: sum{j in 1..6000} (if i = j then 1) * x[j] >= 1;               | 6,000 non-zeros
            var x; c{i in 1..6000}: sum{j in 1..6000} x >= i;                                               | 6,000 non-zeros
            var x{1..4000}; c{i in 1..4000}: sum{j in 1..4000} x[j] >= sum{j in 2..4000} x[j];              | 4,000 non-zeros
            var x{1..6000}; c{i in 1..6000, j in 1..6000: i * j mod 6007 = 1}: x[i] + x[j] >= 1;            | non-zeros
            var x{1..1e5}; c{i in 1..200, k in 1..1e5: i = 1 or k < 2}: x[k] + sum{j in 1..(if i = 7 then 1e5 else 0)} x[j] >= 1; | non-zeros
            var x; c{i in 1..6000, j in 1..6000}: x >= -Infinity * 0 + x - 1;                               | dropped 36,000,000 rows
            """)
    void aModelThatOnlyLooksLargeIsBuilt(String model, String size) {
        compile("100m", model).exits(0).says(size);
    }
}
