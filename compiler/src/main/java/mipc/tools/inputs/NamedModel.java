package mipc.tools.inputs;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.StreamedFile;
import mipc.base.system.FileLedger;
import mipc.formats.load.MatrixFile;
import mipc.language.check.ModelChecker;
import mipc.pipeline.Compilable;
import mipc.routing.cuts.CutFamily;

/** What a user names where a command takes a model. */
public sealed interface NamedModel permits Variant, FileModel {
    /** What reports call it. */
    String name();

    /** What the names of files that are made from it begin with. */
    String stem();

    Set<CutFamily> cuts();

    /** Notes the files that it is made of. */
    void noteInputs(FileLedger files);

    Compilable bind(Inputs inputs);

    /** The model in MathProg, for a command or an option that cannot do with a matrix. */
    Variant variant(String user);

    /** A file, or else a built-in model by our name or the thesis's. Either may be followed by cuts. */
    static NamedModel parse(String spelling, Set<CutFamily> more, Conventions conventions) {
        Set<CutFamily> cuts = new TreeSet<>(more);
        String name = Variant.withoutCuts(spelling, cuts, true);
        File file = new File(name);
        return file.exists() && !file.isDirectory()
                ? of(name, StreamedFile.of(file.toPath(), conventions), cuts)
                : Variant.builtIn(name, cuts);
    }

    /** The content of a file tells whether it is MathProg, MPS or LP. */
    static NamedModel of(String name, StreamedFile file, Set<CutFamily> cuts) {
        MatrixFile matrix = MatrixFile.recognise(file);
        if (matrix == null) {
            try {
                return new Variant(name, ModelChecker.parse(file.text()), cuts);
            } catch (Failure failure) {
                throw OtherKinds.explained(failure, file);
            }
        }
        FileModel model = new FileModel(name, matrix);
        return cuts.isEmpty() ? model : model.variant("--cuts");
    }

    /** The models of a list with commas, in which {@code all} stands for some built-in ones. */
    static List<NamedModel> parseAll(String list, List<String> all, Set<CutFamily> more, Conventions conventions) {
        List<String> names = new File(list).isFile()
                ? List.of(list)
                : Arrays.stream(list.split(",", -1)).map(String::strip).toList();
        return names.stream()
                .flatMap(name -> name.equals("all") ? all.stream() : Stream.of(name))
                .distinct()
                .map(name -> names.contains(name) ? parse(name, more, conventions) : Variant.builtIn(name, more))
                .toList();
    }
}
