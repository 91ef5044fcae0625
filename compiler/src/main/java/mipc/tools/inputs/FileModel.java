package mipc.tools.inputs;

import java.nio.file.Path;
import java.util.Set;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.system.FileLedger;
import mipc.formats.load.MatrixFile;
import mipc.formats.load.draft.FileProblem;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Plugin;
import mipc.routing.cuts.CutFamily;

/** An MPS or LP file in the place of a model. It holds its own data, so those of a run are for the models beside it. */
public record FileModel(String name, MatrixFile file) implements NamedModel, Compilable {
    @Override
    public String stem() {
        return Source.of(name, "").stem();
    }

    @Override
    public Set<CutFamily> cuts() {
        return Set.of();
    }

    @Override
    public void noteInputs(FileLedger files) {
        Path path = file.path();
        if (path != null) {
            files.reads(path);
        }
    }

    @Override
    public Compilable bind(Inputs inputs) {
        return this;
    }

    @Override
    public Variant variant(String user) {
        throw FileProblem.NO_MODEL.failure(name, user + " needs a model in MathProg");
    }

    /** The failure of data or settings that no other model could take. */
    public Failure takesNoData() {
        return FileProblem.NO_MODEL.failure(name, "takes no data or settings");
    }

    @Override
    public Plugin plugin() {
        return Plugin.NONE;
    }

    @Override
    public Compilation compile(boolean relax, GroundingOptions options) {
        noteInputs(options.files());
        return new Compilation(file.read(relax, options.needsBigM(), options.monitor()), relax, Plugin.NONE, null);
    }
}
