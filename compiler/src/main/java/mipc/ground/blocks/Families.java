package mipc.ground.blocks;

import mipc.ir.Entity;
import mipc.matrix.Family;

/** Where the language's declarations become the matrix's families. */
final class Families {
    private Families() {}

    static Family of(Entity entity) {
        return new Family(entity.name(), entity.alias(), entity.arity(), entity.span());
    }
}
