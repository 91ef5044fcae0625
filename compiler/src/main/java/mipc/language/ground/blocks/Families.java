package mipc.language.ground.blocks;

import java.util.ArrayList;
import java.util.List;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.matrix.Family;

/** Where the language's declarations become the matrix's families. */
final class Families {
    private Families() {}

    static Family of(Entity entity) {
        return new Family(
                entity.name(), entity.alias(), entity.arity(), entity.span(), entity.isHidden() ? entity.owner() : "");
    }

    /** What each subscript is called: by its dummy, or else by the set that it alone runs over. */
    static List<String> indices(Indexing domain) {
        List<String> indices = new ArrayList<>();
        for (Indexing.Entry entry : domain.entries()) {
            String set = entry.components().size() == 1 && entry.set() instanceof Expr.Reference reference
                    ? reference.entity().name()
                    : "";
            for (Dummy dummy : entry.dummies()) {
                indices.add(dummy.name().isEmpty() ? set : dummy.name());
            }
        }
        return indices;
    }
}
