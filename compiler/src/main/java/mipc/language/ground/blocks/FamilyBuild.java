package mipc.language.ground.blocks;

import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Indexing;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.MatrixSize;

/**
 * What became of one constraint or objective, or of a variable that only unbuilt ones mention.
 *
 * @param absent rows that were counted and let go, and those that were dropped since they hold whatever the variables are
 * @param excess how many members it would have had, if it was too large to build; else 0
 */
public record FamilyBuild(Entity entity, MatrixSize absent, double excess) {
    /** A family of which nothing was built. */
    public static FamilyBuild unbuilt(Entity entity, double excess) {
        return new FamilyBuild(entity, MatrixSize.NONE, excess);
    }

    public DeclaredFamily declared(Indexing domain) {
        boolean ofColumns = entity.kind() == EntityKind.VARIABLE;
        return new DeclaredFamily(
                Families.of(entity),
                ofColumns,
                Families.indices(domain),
                absent,
                ofColumns ? 0 : excess,
                ofColumns ? excess : 0);
    }
}
