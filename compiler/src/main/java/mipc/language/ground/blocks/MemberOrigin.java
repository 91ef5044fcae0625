package mipc.language.ground.blocks;

import mipc.base.sets.Members;
import mipc.base.source.Span;
import mipc.language.ir.Entity;
import mipc.matrix.formula.Origin;

/** A member of a declaration, as the origin of a formula. */
record MemberOrigin(String family, String stem, int[] subscripts, Span place, Members members) implements Origin {
    /** A definition's rows count under its variable. */
    static Origin of(Entity entity, int[] subscripts, Members members) {
        return new MemberOrigin(entity.owner(), entity.owner(), subscripts, entity.span(), members);
    }

    @Override
    public String label() {
        return members.subscripted(stem, subscripts);
    }
}
