package mipc.cli.glpsol.dialect;

import mipc.base.sets.Members;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.NameStyle;
import mipc.matrix.Block;
import mipc.matrix.Family;

/** Each row or column goes by its number, from 1. Every name is spelt whole, so no part of one is ever asked for. */
final class NumberedNames implements NameStyle {
    @Override
    public boolean spellsWhole(Block block) {
        return true;
    }

    @Override
    public void spellWhole(Block block, int offset, int index, ByteOutput out) {
        out.putDigits(index + 1);
    }

    @Override
    public String start(Family family) {
        throw new UnsupportedOperationException();
    }

    @Override
    public byte[] member(Members members, int member) {
        throw new UnsupportedOperationException();
    }

    @Override
    public char closing() {
        return ' ';
    }

    @Override
    public int longest() {
        return ROOM;
    }

    @Override
    public void shorten(int index, ByteOutput out, int start) {
        throw new UnsupportedOperationException();
    }
}
