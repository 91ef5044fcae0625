package mipc.pipeline;

import mipc.language.ground.context.GroundingOptions;

/** What needs nothing more to give a matrix: a model with its data, or a file that states one. */
public interface Compilable {
    Plugin plugin();

    /** Builds the matrix. The cuts are not looked for yet. */
    Compilation compile(boolean relax, GroundingOptions options);
}
