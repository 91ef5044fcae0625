package mipc.language.ground;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.language.check.ModelChecker;
import mipc.language.ground.context.GroundingOptions;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.routing.InstanceOptions;
import mipc.testing.Cli;
import mipc.testing.GlpkExamples;
import mipc.testing.GlpkMatrix;
import mipc.testing.Tools;
import mipc.tools.inputs.Inputs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class GlpsolAgreementTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> glpkExamplesGiveTheSameMatrix() throws IOException {
        List<Path> models = GlpkExamples.models();
        List<DynamicTest> tests = new ArrayList<>();
        for (Path model : models) {
            String stem = model.getFileName().toString().replace(".mod", "");
            List<Path> data = stem.equals("pbn")
                    ? List.of(model.resolveSibling("dancer.dat"), model.resolveSibling("cat.dat"))
                    : List.of();
            tests.addAll(
                    data.isEmpty()
                            ? List.of(dynamicTest(stem, () -> compare(model, List.of())))
                            : data.stream()
                                    .map(file -> dynamicTest(
                                            stem + " " + file.getFileName(), () -> compare(model, List.of(file))))
                                    .toList());
        }
        return tests.stream();
    }

    private void compare(Path model, List<Path> data) throws IOException {
        Path folder = GlpkExamples.folderFor(model, scratch);
        Object[] arguments = Stream.concat(Stream.of("-m", model), data.stream().flatMap(file -> Stream.of("-d", file)))
                .toArray();
        Inputs inputs =
                Inputs.of(data.stream().map(TextFiles::read).toList(), Map.of(), InstanceOptions.NONE, Monitor.SILENT);
        Matrix ours = Compilation.of(
                        inputs.bind(ModelChecker.parse(TextFiles.read(model))),
                        false,
                        GroundingOptions.quiet(Monitor.SILENT))
                .matrix();
        GlpkMatrix.of(folder, folder, arguments).assertSame(ours);
    }

    @Test
    void theBenchmarkModelsGiveTheSameMatrix() throws IOException {
        Tools.need("glpsol");
        compare(
                Path.of("compiler/bench/circuit.mod").toAbsolutePath(),
                List.of(Tools.write(scratch, "c.dat", "param n := 9; param Q := 4; end;")));
        compare(
                Path.of("compiler/bench/join.mod").toAbsolutePath(),
                List.of(Tools.write(scratch, "j.dat", "param n := 60; end;")));
    }

    @TestFactory
    Stream<DynamicTest> modelsPrintWhatGlpsolPrints() {
        Tools.need("glpsol");
        return Tools.names(Tools.resource("printing")).stream()
                .map(name -> dynamicTest(name, () -> {
                    Path model = Tools.resource("printing/" + name).toAbsolutePath();
                    Tools.exec(scratch, "glpsol", "-m", model, "--display", "printed.txt")
                            .exits(0);
                    String ours = Cli.ok("solve", model).out();
                    assertEquals(
                            Tools.read(scratch.resolve("printed.txt")), ours.substring(0, ours.indexOf("Model:  ")));
                }));
    }
}
