package mipc.ground.blocks;

import mipc.ir.Entity;
import mipc.ir.Entity.EntityKind;
import mipc.matrix.DeclaredFamily;

/**
 * What became of one constraint or objective, or of a variable that only unbuilt ones mention.
 *
 * @param dropped rows that were left out, as they hold whatever the variables are
 * @param excess how many members it would have had, if it was too large to build; else 0
 */
public record FamilyBuild(Entity entity, long dropped, double excess) {
    public DeclaredFamily declared() {
        boolean ofColumns = entity.kind() == EntityKind.VARIABLE;
        return new DeclaredFamily(Families.of(entity), dropped, ofColumns ? 0 : excess, ofColumns ? excess : 0);
    }
}
