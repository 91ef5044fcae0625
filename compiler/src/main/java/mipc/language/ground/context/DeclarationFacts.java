package mipc.language.ground.context;

import mipc.base.sets.TupleSet;
import mipc.language.ir.Entity;
import org.jspecify.annotations.Nullable;

/** What the planner may know about the declarations that an expression mentions. */
public interface DeclarationFacts {
    /**
     * Whether a declaration's members may be asked for in any order, or not at all. That is not so for one that draws
     * random numbers as it is asked, nor for one that is being defined.
     */
    boolean isSettled(Entity entity);

    /** The value of a settled set or parameter wherever its data give none, if that is a constant; else NaN. */
    double fallback(Entity entity);

    /** Whether a settled parameter may have this value, whatever its subscripts. */
    boolean admits(Entity entity, double value);

    /** The subscripts at which a parameter differs from its fallback; null if they fill much of its domain. */
    @Nullable
    TupleSet support(Entity entity);
}
