package mipc.matrix.formula;

import mipc.base.source.Span;

/** The constraint, objective or variable that states a formula. */
public interface Origin {
    /** The name of its family, under which sizes count what is added for it. */
    String family();

    /** What the names of added rows and columns begin with. Origins with the same stem have equally many subscripts. */
    String stem();

    int[] subscripts();

    /** Its name in messages, such as {@code c[3]}. */
    String label();

    Span place();
}
